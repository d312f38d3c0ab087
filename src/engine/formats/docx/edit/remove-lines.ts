import type { Span } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import { EditRefusal } from '../../format.ts';
import { BLOCK_WRAPPERS, childrenThroughWrappers, RANGE_MARK } from '../markup.ts';
import { replacement, type XmlElement } from '../package/xml.ts';
import type { Paragraph, TextView } from '../view/model.ts';
import { unbindControls } from './edit-paragraphs.ts';
import {
  checkUnprotected,
  cutsField,
  findParagraph,
  sectionBreakOf,
  siblingsBetween,
} from './reach.ts';

const BLOCKS = ['w:p', 'w:tbl'];

export interface WholeLines {
  first: Paragraph;
  last: Paragraph;
  elements: XmlElement[];
}

function linesAt(view: TextView, { start, end }: Span): WholeLines | undefined {
  const [first, last] = [findParagraph(view, start), findParagraph(view, end)];
  if (first?.start !== start || last?.end !== end) return undefined;
  const elements = siblingsBetween(first, last);
  return elements && { first, last, elements };
}

/**
 * The paragraphs that an edit deletes whole, with the line break after or before them, where that
 * break leads to something that they can't be joined with: a table, a label, a content control.
 */
export function linesToRemove(
  view: TextView,
  { start, end, text }: TextEdit,
): WholeLines | undefined {
  if (text !== '') return undefined;
  const [from, to] = [findParagraph(view, start), findParagraph(view, end)];
  if (from && to && siblingsBetween(from, to)) return undefined;
  return (
    (view.text[end - 1] === '\n' ? linesAt(view, { start, end: end - 1 }) : undefined) ??
    (view.text[start] === '\n' ? linesAt(view, { start: start + 1, end }) : undefined)
  );
}

/** Word's rules for what is left: a body, cell or note ends with a paragraph, and tables don't touch. */
function checkRemainder({ first, last, elements }: WholeLines): void {
  const ancestors = first.element.ancestors();
  const container = ancestors.find(({ name }) => !BLOCK_WRAPPERS.has(name));
  const blocks = container ? childrenThroughWrappers(container, BLOCKS) : [];
  const before = blocks[blocks.indexOf(first.element) - 1];
  const after = blocks[blocks.indexOf(last.element) + 1];
  if (before?.name === 'w:tbl' && after?.name !== 'w:p') {
    throw new EditRefusal(
      after
        ? 'This line keeps two tables apart. Without it, Word would join them.'
        : 'Word needs a paragraph after a table, so this line has to stay.',
    );
  }
  const siblings = childrenThroughWrappers(first.element.parent ?? first.element, BLOCKS);
  if (siblings.every((sibling) => elements.includes(sibling)))
    throw new EditRefusal('Word needs at least one paragraph here. Delete only its text.');
}

/** The changes to a part's XML that remove paragraphs and leave their neighbours as they are. */
export function removeLines(view: TextView, lines: WholeLines): TextEdit[] {
  const { first, last, elements } = lines;
  for (const paragraph of elements.flatMap((element) => view.paragraphOf.get(element) ?? []))
    checkUnprotected(paragraph, paragraph, view.text);
  if (elements.some(sectionBreakOf))
    throw new EditRefusal('A section break is protected. Remove it in Word.');
  if (cutsField(elements))
    throw new EditRefusal('A field starts or ends on this line. Delete only its text.');
  const all = elements.flatMap((element) => [element, ...element.find(() => true)]);
  if (all.some(({ name }) => name === 'w:commentReference'))
    throw new EditRefusal('This line has a comment. Remove that in Word first.');
  checkRemainder(lines);

  // The other end of a bookmark or the like may lie elsewhere.
  const marks = all.filter(({ name }) => RANGE_MARK.test(name)).map(({ xml }) => xml);
  return [
    replacement({ start: first.element.start, end: last.element.end }, marks.join('')),
    ...unbindControls(first.element),
  ];
}
