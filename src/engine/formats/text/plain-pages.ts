import type { Block } from '../../content/rich/model.ts';
import type { Run } from '../../evaluate/program.ts';
import { richToWord } from '../docx/from-rich.ts';
import type { Package } from '../docx/package/package.ts';

/** At this size, 80 characters fit between the margins of A4. */
const STYLE = { font: 'Courier New', size: 9.5 };
const TAB_WIDTH = 8;

function withoutTabs(line: string): string {
  const fill = (start: string): string =>
    start + ' '.repeat(TAB_WIDTH - (start.length % TAB_WIDTH));
  return line.split('\t').reduce((start, next) => fill(start) + next);
}

function lineBlock(line: string): Block {
  const text = withoutTabs(line) || ' ';
  return {
    kind: 'paragraph',
    inlines: [{ kind: 'text', text, style: STYLE }],
    format: { spaceAfter: 0 },
  };
}

/** Plain text as a Word document in which its columns still line up. A form feed starts a page. */
export function plainToWord(text: string, run: Run): Promise<Package> {
  const blocks = text.split('\f').flatMap((page, index): Block[] => {
    const lines = page
      .replace(/\r?\n$/, '')
      .split(/\r\n?|\n/)
      .map(lineBlock);
    if (index === 0) return lines;
    return page.trim() === '' ? [] : [{ kind: 'page-break' }, ...lines];
  });
  return richToWord(blocks, run, () => undefined, []);
}
