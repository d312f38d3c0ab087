import type { TextEdit } from '../../../types.ts';
import { EditRefusal } from '../../format.ts';
import type { WordSource } from '../compile/plan.ts';
import { CONTROL_BINDINGS } from '../markup.ts';
import { escapeXmlAttribute, replacement, type XmlElement } from '../package/xml.ts';
import type { Paragraph, TextView } from '../view/model.ts';
import { newRun, placeCaret, type Caret } from './caret.ts';
import { withDistinctChangeIds } from './change-ids.ts';
import { cutParagraph, hiddenPiece, isTyped, writePieces, type Piece } from './pieces.ts';
import { checkUnprotected, findParagraph, sectionBreakOf, siblingsBetween } from './reach.ts';

const UNSPLITTABLE = ['w:sdt', 'w:fldSimple'];

/** The paragraph that an offset lies in or at the end of. */
export function paragraphAt(view: TextView, offset: number): Paragraph {
  const paragraph = findParagraph(view, offset);
  if (paragraph) return paragraph;
  const decoration = view.decorations.find(({ start, end }) => start <= offset && offset <= end);
  if (decoration?.kind === 'border')
    throw new EditRefusal("Type inside a cell. A table's rows and columns are changed in Word.");
  if (decoration?.kind === 'mark')
    throw new EditRefusal('A section break ends its paragraph. Type before it.');
  throw new EditRefusal('This line is a label. Type on the lines below it.');
}

/** The siblings from one paragraph to another, if they can all be joined into one. */
function joinable(first: Paragraph, last: Paragraph): XmlElement[] {
  const elements = siblingsBetween(first, last);
  if (!elements) {
    throw new EditRefusal(
      "An edit can't reach across a table, a cell border, a content control or a label.",
    );
  }
  if (elements.slice(0, -1).some(sectionBreakOf)) {
    throw new EditRefusal('A section break is protected. Remove it in Word.');
  }
  return elements;
}

/** Word would put the stored text back into the content controls around an edited paragraph. */
export function unbindControls(paragraph: XmlElement): TextEdit[] {
  return paragraph
    .ancestors()
    .flatMap((ancestor) => ancestor.child('w:sdtPr')?.children ?? [])
    .filter(({ name }) => CONTROL_BINDINGS.has(name))
    .map((binding) => replacement(binding, ''));
}

function copyOfStartTag(model: XmlElement): string {
  return model.startTagWith({ 'w14:paraId': undefined, 'w14:textId': undefined });
}

function properties(
  model: XmlElement,
  sectionBreak: XmlElement | undefined,
  isCopy: boolean,
): string {
  const original = model.child('w:pPr');
  if (original?.child('w:sectPr') === sectionBreak && !isCopy) return original?.xml ?? '';
  const children =
    original?.children.filter(({ name }) => name !== 'w:sectPr' && name !== 'w:pPrChange') ?? [];
  // A tracked change has an id, which a second paragraph must not share.
  const isTracked = (child: XmlElement): boolean =>
    child.find((inner) => inner.attribute('w:id') !== undefined).length > 0;
  const xml =
    children
      .filter((child) => !isCopy || !isTracked(child))
      .map((child) => child.xml)
      .join('') + (sectionBreak?.xml ?? '');
  return xml && `<w:pPr>${xml}</w:pPr>`;
}

/** The pieces of each paragraph that results from typing `lines` at the caret. */
function typeLines({ before, after, format }: Caret, lines: string[]): Piece[][] {
  if (lines.length > 1 && format.wrappers.some(({ name }) => UNSPLITTABLE.includes(name))) {
    throw new EditRefusal("A content control or field inside a line can't be split in two.");
  }
  return lines.map((line, index) => {
    const typed = { ...format, content: line };
    const pieces = [
      ...(index === 0 ? before : []),
      typed,
      ...(index === lines.length - 1 ? after : []),
    ];
    const hasText = pieces.some((piece) => isTyped(piece) && piece.content !== '');
    // An empty paragraph keeps one empty run, so that typing there again has the same formatting.
    return pieces.filter(
      (piece) => !isTyped(piece) || piece.content !== '' || (!hasText && piece === typed),
    );
  });
}

/** Whole lines go in as paragraphs that look like the one below them, which stays as it is. */
function insertLines(below: XmlElement, pieces: Piece[], lines: string[]): TextEdit[] {
  const format = newRun(pieces, below);
  const start = copyOfStartTag(below) + properties(below, undefined, true);
  const paragraphs = lines.map(
    (content) => start + writePieces([{ ...format, content }], []) + below.endTag,
  );
  return [
    { start: below.start, end: below.start, text: paragraphs.join('') },
    ...unbindControls(below),
  ];
}

/** The changes to a part's XML that make an edit of its paragraphs. */
export function editParagraphs({ view, styles }: WordSource, edit: TextEdit): TextEdit[] {
  const first = paragraphAt(view, edit.start);
  const last = paragraphAt(view, edit.end);
  const sides: Record<'before' | 'inside' | 'after', Piece[]> = {
    before: [],
    inside: [],
    after: [],
  };
  for (const element of joinable(first, last)) {
    const paragraph = view.paragraphOf.get(element);
    if (paragraph) checkUnprotected(paragraph, edit, view.text);
    const cut = paragraph
      ? cutParagraph(paragraph, view.text, edit)
      : { before: [], inside: [hiddenPiece(element)], after: [] };
    for (const side of ['before', 'inside', 'after'] as const) sides[side].push(...cut[side]);
  }

  if (edit.end === first.start && first.start < first.end && edit.text.endsWith('\n'))
    return insertLines(first.element, sides.after, edit.text.split('\n').slice(0, -1));

  // Deleting whole lines leaves the next line as it was.
  const keepsLast =
    first !== last &&
    edit.start === first.start &&
    edit.text === '' &&
    (edit.end < last.end || edit.end === last.start);
  const model = keepsLast ? last.element : first.element;
  const caret = placeCaret(sides, model);
  const lines = typeLines(caret, edit.text.split('\n'));
  const sectionBreak = sectionBreakOf(last.element);
  const nextStyle =
    edit.text === '\n' && edit.end === last.end && edit.start > first.start && !sectionBreak
      ? styles.nextStyle(model)
      : undefined;

  const paragraphs = lines.map((pieces, index) => {
    const startTag = index === 0 ? model.startTag : copyOfStartTag(model);
    const startsNextStyle = index > 0 && nextStyle !== undefined;
    const head = startsNextStyle
      ? `<w:pPr><w:pStyle w:val="${escapeXmlAttribute(nextStyle)}"/></w:pPr>`
      : properties(model, index === lines.length - 1 ? sectionBreak : undefined, index > 0);
    const content = startsNextStyle ? pieces.filter((piece) => !isTyped(piece)) : pieces;
    return startTag + head + writePieces(content, caret.format.wrappers) + model.endTag;
  });

  return [
    replacement(
      { start: first.element.start, end: last.element.end },
      withDistinctChangeIds(paragraphs.join(''), view),
    ),
    ...unbindControls(model),
  ];
}
