import type { Block } from '../../content/rich/model.ts';
import type { RichReader } from '../../content/rich/read-html.ts';
import { ContentError } from '../../content/resources.ts';
import type { Run } from '../../evaluate/program.ts';
import type { Report, SlotContent } from '../docx/from-rich.ts';
import type { Package } from '../docx/package/package.ts';
import { draftOf, warnAt, type NativeContent } from './draft/draft.ts';
import { withBlocks, withInlines } from './draft/finish.ts';

/** Reports at the picture's source, where the template itself has it, or else at the template's start. */
function reporter(template: string, { interpreter }: Run): Report {
  return ({ code, message, severity }, source = '') => {
    const start = template.indexOf(source);
    const span = start < 0 ? { start: 0, end: 0 } : { start, end: start + source.length };
    const explain = (): string => `The document ${message}`;
    interpreter.reportAt(span, code, explain, { severity, topic: message });
  };
}

/** Markup from the data may hold any name, so the attribute of slots gets one that the text doesn't have. */
function unusedName(text: string): string {
  const taken = new Set(text.toLowerCase().match(/galley-slot-\d+/g));
  let count = 0;
  while (taken.has(`galley-slot-${count}`)) count++;
  return `galley-slot-${count}`;
}

function slotMarkup({ kind }: NativeContent, attribute: string): string {
  if (kind === 'cell') return ` ${attribute}`;
  // A picture stays an <img>, for the style sheet. Alone on a line of Markdown, that would start a block of HTML.
  return kind === 'picture' || kind === 'chart'
    ? `<galley-slot><img ${attribute}></galley-slot>`
    : `<galley-slot ${attribute}></galley-slot>`;
}

/** Word's pages share one watermark, so the last is kept. */
function warnOfWatermarks(slots: SlotContent[]): void {
  const marks = slots.filter(({ content }) => content.kind === 'watermark');
  const kept = JSON.stringify(marks.at(-1)?.content);
  for (const { content, context } of marks) {
    if (JSON.stringify(content) !== kept)
      warnAt(
        context,
        'gives one of several watermarks, and the Word file has the last only. Keep one of them.',
      );
  }
}

/**
 * What a run has filled in, as a Word file, by the writer that the rich text tags use. It is read from the
 * draft, where notes, pictures and the like are not yet markup, so that each gets Word's own form.
 */
export async function toWord(read: RichReader, template: string, run: Run): Promise<Package> {
  const report = reporter(template, run);
  const draft = draftOf(run);
  const marked = withInlines(withBlocks(draft.text, draft), draft, ({ content }) => !content);
  const slotAttribute = unusedName(marked);
  const slots: SlotContent[] = [];
  const text = withInlines(
    marked,
    draft,
    () => true,
    ({ content, context }, isInLink) => {
      if (!content) return '';
      const own =
        content.kind === 'picture' && isInLink ? { ...content, link: undefined } : content;
      return slotMarkup(content, `${slotAttribute}="${slots.push({ content: own, context }) - 1}"`);
    },
  );
  warnOfWatermarks(slots);

  let blocks: Block[] = [];
  try {
    ({ blocks } = read(text, { report, slotAttribute }));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    report(error);
  }
  const { richToWord } = await import('../docx/from-rich.ts');
  return richToWord(blocks, run, report, slots);
}
