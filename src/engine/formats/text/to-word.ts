import type { Block } from '../../content/rich/model.ts';
import type { RichReader } from '../../content/rich/read-html.ts';
import { ContentError } from '../../content/resources.ts';
import type { Run } from '../../evaluate/program.ts';
import type { Report } from '../docx/from-rich.ts';

/** Reports at the picture's source, where the template itself has it, or else at the template's start. */
function reporter(template: string, { interpreter }: Run): Report {
  return ({ code, message, severity }, source = '') => {
    const start = template.indexOf(source);
    const span = start < 0 ? { start: 0, end: 0 } : { start, end: start + source.length };
    const explain = (): string => `The document ${message}`;
    interpreter.reportAt(span, code, explain, { severity, topic: message });
  };
}

/** A filled Markdown or HTML template as a Word file, by the writer that the rich text tags use. */
export async function toWord(
  read: RichReader,
  filled: string,
  template: string,
  run: Run,
): Promise<Uint8Array> {
  const report = reporter(template, run);
  let blocks: Block[] = [];
  try {
    ({ blocks } = read(filled, { report }));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    report(error);
  }
  const { richToWord } = await import('../docx/from-rich.ts');
  return richToWord(blocks, run, report);
}
