/** Makes the RTF of one file fit into another. */
import type { Span } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import { splice } from '../edit/splice.ts';
import { valueOf } from '../read/formatting.ts';
import { Labels } from '../read/labels.ts';
import { paragraphsOf, type RtfFile } from '../read/model.ts';
import { delimited, parseGroup, type Group, type Word } from '../read/tree.ts';
import type { Palette } from './palette.ts';
import { escapeText } from './text.ts';

const COLOUR_WORD = /^(a?cf|cb|highlight|ulc|brdrcf|pncf|(ch|cl|tr)?c[bf]pat(raw)?)$/;
const FONT_WORD = /^(a?f|pnf)$/;

/** What a word or a group becomes, or nothing if it stays. */
export type Rewrite = (node: Word | Group) => string | undefined;

/** A word with the number that its font or colour has in `palette`. Nothing for any other word. */
export function renumbered(
  { name, value = 0 }: Word,
  { header }: RtfFile,
  palette: Palette,
): string | undefined {
  let number = value;
  if (COLOUR_WORD.test(name)) {
    const colour = header.colours[value];
    number = colour && value > 0 ? palette.colour(colour) : 0;
  } else if (FONT_WORD.test(name)) {
    const font = header.fonts.get(value);
    if (font) number = palette.font(font.name, font.codePage);
  }
  return number === value ? undefined : `\\${name}${number} `;
}

/** `rtf` is any piece whose braces pair up. */
export function rewritten(rtf: string, rewrite: Rewrite): string {
  const source = `{${rtf}}`;
  const edits: TextEdit[] = [];
  function visit(group: Group): void {
    for (const node of group.children) {
      const text = node.kind === 'word' || node.kind === 'group' ? rewrite(node) : undefined;
      if (text !== undefined) edits.push({ start: node.start, end: node.end, text });
      else if (node.kind === 'group') visit(node);
    }
  }
  visit(parseGroup(source, 0));
  return delimited(splice(source, edits).slice(1, -1));
}

/** A stretch of a file's body in which each list item starts with its number or bullet as text, for where its list is not. */
export function frozenLists(file: RtfFile, { start, end }: Span): string {
  const edits = frozenLabels(file).map((edit) => ({
    ...edit,
    start: edit.start - start,
    end: edit.end - start,
  }));
  return delimited(splice(file.source.slice(start, end), edits));
}

function frozenLabels(file: RtfFile): TextEdit[] {
  const labels = new Labels(file);
  return paragraphsOf(file.body.blocks).flatMap((paragraph) => {
    const label = labels.next(paragraph);
    if (!valueOf(paragraph.mark.formatting.paragraph, 'ls')) return [];
    const first = paragraph.inlines[0] ?? paragraph.mark;
    const { field, fallbacks } = first.formatting;
    const at = field && field.start >= paragraph.start.at ? field.start : first.start;
    const look =
      valueOf(paragraph.mark.formatting.paragraph, 'outlinelevel') === undefined
        ? '\\b0\\i0\\ul0 '
        : '';
    return [
      ...paragraph.labels.map((group) => ({ start: group.start, end: group.end, text: '' })),
      { start: at, end: at, text: `{${look}${escapeText(label, fallbacks)}}` },
    ];
  });
}
