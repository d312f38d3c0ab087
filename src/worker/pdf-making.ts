import { limits } from '../engine/limits.ts';
import type { Diagnostic } from '../engine/types.ts';
import type { Workbench } from './workbench.ts';

/** In milliseconds, between looks at the worker's messages. */
const BREATH_INTERVAL = 100;

/** In pages. */
export interface PdfProgress {
  done: number;
  total: number;
}

export interface MadePdf {
  bytes: Uint8Array;
  /** What the PDF lacks, or shows otherwise than the template asks. */
  warnings: Diagnostic[];
}

/** Makes one PDF at a time, and can be stopped between its pages. */
export class PdfMaking {
  private readonly bench: Workbench;
  private readonly warningCodes: readonly string[];
  private making: AbortController | undefined;

  constructor(bench: Workbench, warningCodes: readonly string[]) {
    this.bench = bench;
    this.warningCodes = warningCodes;
  }

  async make(record: number, onProgress: (progress: PdfProgress) => void): Promise<MadePdf> {
    this.making = new AbortController();
    let breathedAt = performance.now();
    async function onPage(done: number, total: number): Promise<void> {
      if (performance.now() - breathedAt < BREATH_INTERVAL) return;
      onProgress({ done, total });
      await new Promise((resolve) => setTimeout(resolve));
      breathedAt = performance.now();
    }

    const { template, data } = this.bench;
    const { bytes, diagnostics } = await template.render(data, {
      ...this.bench.options(record, limits.fillSeconds.file),
      output: 'pdf',
      paging: { onPage, signal: this.making.signal },
    });
    return { bytes, warnings: diagnostics.filter(({ code }) => this.warningCodes.includes(code)) };
  }

  cancel(): void {
    this.making?.abort(new Error('The PDF was cancelled.'));
  }
}
