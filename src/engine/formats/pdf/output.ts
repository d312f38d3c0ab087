import type { Run } from '../../evaluate/program.ts';
import type { Package } from '../docx/package/package.ts';
import type { Paging } from '../format.ts';

/**
 * What a run has filled in, as a PDF. Its warnings go among the run's findings: at the text that they
 * are about, where `template` has it, or else at the start.
 */
export async function toPdf(
  container: Package,
  template: string,
  { interpreter, resources }: Run,
  paging: Paging = {},
): Promise<Uint8Array> {
  const { writePdf } = await import('./write-pdf.ts');
  const { files } = resources.surroundings;
  const { bytes, warnings } = await writePdf(container, {
    ...paging,
    files,
    locale: interpreter.locale,
  });
  for (const { code, message, quote = '' } of warnings) {
    const start = template.indexOf(quote);
    const span = start < 0 ? { start: 0, end: 0 } : { start, end: start + quote.length };
    interpreter.reportAt(span, code, () => message, { topic: message });
  }
  return bytes;
}
