import type { DataRecord, DataSet } from '../data/records.ts';
import type { Finding } from '../diagnostics/finding.ts';
import type { FilledDocument } from '../formats/format.ts';
import type { CompiledTemplate, Options } from '../template.ts';
import type { Diagnostic } from '../types.ts';
import { isError } from './check/record-problems.ts';
import { Watcher } from './check/watcher.ts';

export interface FilledRecord {
  filled: FilledDocument;
  watcher: Watcher;
}

function messagesOf(findings: Finding[]): Set<string> {
  return new Set(findings.map(({ message }) => message));
}

/** Fills one template with many records, and tells the mistakes of a record from those of the template. */
export class Filler {
  readonly template: CompiledTemplate;
  readonly options: Options;
  /** The errors that every document has, whatever its data. */
  templateErrors: Diagnostic[] = [];
  /** Their messages, as a run gives them. */
  private ofTemplate = new Set<string>();

  private constructor(template: CompiledTemplate, options: Options) {
    this.template = template;
    this.options = options;
  }

  static async start(template: CompiledTemplate, data: DataSet, options: Options): Promise<Filler> {
    const filler = new Filler(template, options);
    filler.ofTemplate = messagesOf((await template.ownFindings(options)).filter(isError));
    if (filler.ofTemplate.size === 0) return filler;
    // With a record's help, the linter words some mistakes better.
    const [first] = data.records;
    const { watcher } = await filler.fill(first);
    const ofRecord = messagesOf(filler.findingsOf(watcher));
    filler.templateErrors = template
      .diagnose(first, data, watcher)
      .filter(({ severity, message }) => severity === 'error' && !ofRecord.has(message));
    return filler;
  }

  async fill(record: DataRecord): Promise<FilledRecord> {
    const { template, options } = this;
    const { filled, interpreter } = await template.fill(
      record,
      options,
      (regional) => new Watcher(regional),
    );
    return { filled, watcher: interpreter };
  }

  /** What the record's own values caused. */
  findingsOf(watcher: Watcher): Finding[] {
    return watcher.findings().filter(({ message }) => !this.ofTemplate.has(message));
  }
}
