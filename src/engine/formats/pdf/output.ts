import { library } from '../../content/assets/library.ts';
import { extrasOf } from '../../content/pages/extras.ts';
import { ContentError } from '../../content/resources.ts';
import { GalleyError } from '../../galley-error.ts';
import type { FilledWord, Paging } from '../format.ts';
import type { PdfOptions } from './book.ts';
import type { PdfWarning } from './warnings.ts';

const pdfWriter = library(() => import('./write-pdf.ts'));

export function pdfOptionsOf({ run }: FilledWord): PdfOptions {
  const { resources, interpreter } = run;
  const { files } = resources.surroundings;
  return { files, resources, locale: interpreter.locale, extras: extrasOf(run) };
}

/** They go among the run's findings: at the text that they are about, where the template has it, or else at the start. */
export function reportWarnings({ template, run }: FilledWord, warnings: PdfWarning[]): void {
  for (const { code, message, quote = '' } of warnings) {
    const start = template.indexOf(quote);
    const span = start < 0 ? { start: 0, end: 0 } : { start, end: start + quote.length };
    run.interpreter.reportAt(span, code, () => message, { topic: message });
  }
}

/** A part of Galley that can't be loaded ends the PDF. */
export function refuse(error: unknown): never {
  throw error instanceof ContentError ? new GalleyError('no-pdf', `A PDF ${error.message}`) : error;
}

/** What a run has filled in, as a PDF. */
export async function toPdf(word: FilledWord, paging: Paging = {}): Promise<Uint8Array> {
  const { writePdf } = await pdfWriter().catch(refuse);
  const { bytes, warnings } = await writePdf(word.container, { ...paging, ...pdfOptionsOf(word) });
  reportWarnings(word, warnings);
  return bytes;
}
