import type { TextEdit } from '../../../types.ts';
import type { DocumentState } from '../compile/document-state.ts';
import { RANGE_MARK } from '../markup.ts';
import type { Package } from '../package/package.ts';
import { replacement, type XmlElement } from '../package/xml.ts';
import { Marks, type FoundMark } from './marks.ts';

/** Paragraphs and tables that a tag yields. `document.feature(BlockMarks).xml(blocks)` stands for them in the tag's paragraph. */
export class BlockMarks extends Marks<string> {
  constructor(document: DocumentState) {
    super(document, 'blocks');
  }
}

/** It splits the paragraph, and puts nothing between the halves. */
export const NO_BLOCKS = ' ';

const SILENT = /^w:(rPr|smartTagPr|proofErr|lastRenderedPageBreak)$/;
/** These show nothing but what they hold. */
const HOLDER = /^w:(r|ins|moveTo|smartTag|hyperlink)$/;

function isVisible(element: XmlElement): boolean {
  if (element.name === 'w:t') return element.text.trim() !== '';
  if (HOLDER.test(element.name)) return element.children.some(isVisible);
  return !SILENT.test(element.name) && !RANGE_MARK.test(element.name) && element.name !== 'w:tab';
}

function rangeMarksOf(element: XmlElement): XmlElement[] {
  return RANGE_MARK.test(element.name) ? [element] : element.children.flatMap(rangeMarksOf);
}

const startsWithTable = (xml: string): boolean =>
  /^(<w:bookmark\w+ [^>]*>)*<\w+:tbl[ >]/.test(xml.slice(0, 2000));
const endsWithTable = (xml: string): boolean =>
  /:tbl>(<w:bookmark\w+ [^>]*>)*$/.test(xml.slice(-2000));

/** The paragraph's start tag and properties. Its id goes to the first piece, and its section break to the last. */
function headOf(paragraph: XmlElement, isFirst: boolean, isLast: boolean): string {
  const startTag = isFirst
    ? paragraph.startTag
    : paragraph.startTagWith({ 'w14:paraId': undefined, 'w14:textId': undefined });
  const isKept = (child: XmlElement): boolean => {
    if (child.name === 'w:sectPr') return isLast;
    const isTracked =
      child.name === 'w:pPrChange' ||
      child.find((inner) => inner.attribute('w:id') !== undefined).length > 0;
    return isFirst || !(isTracked || child.name === 'w:pageBreakBefore');
  };
  const properties = paragraph.child('w:pPr')?.children.filter(isKept) ?? [];
  return `${startTag}<w:pPr>${properties.map(({ xml }) => xml).join('')}</w:pPr>`;
}

function neighbour(paragraph: XmlElement, step: 1 | -1): XmlElement | undefined {
  const siblings = paragraph.parent?.children ?? [];
  let index = siblings.indexOf(paragraph) + step;
  while (RANGE_MARK.test(siblings[index]?.name ?? '')) index += step;
  return siblings[index];
}

/** The text on either side of a mark stays, as a paragraph of its own. */
function splitParagraph(paragraph: XmlElement, blocksOf: Map<XmlElement, string>): string {
  const pieces: string[] = [];
  let inlines: XmlElement[] = [];
  let isFirst = true;
  let isAfterTable = neighbour(paragraph, -1)?.name === 'w:tbl';

  function flush(isNeeded: boolean, isLast: boolean): void {
    const isShown = isNeeded || inlines.some(isVisible);
    const kept = isShown ? inlines : inlines.flatMap(rangeMarksOf);
    const xml = kept.map((inline) => inline.xml).join('');
    pieces.push(isShown ? headOf(paragraph, isFirst, isLast) + xml + paragraph.endTag : xml);
    isFirst &&= !isShown;
    inlines = [];
  }

  for (const child of paragraph.children.filter(({ name }) => name !== 'w:pPr')) {
    const blocks = blocksOf.get(child);
    if (blocks === undefined) inlines.push(child);
    if (!blocks) continue;
    // Word joins tables that touch.
    flush(isAfterTable && startsWithTable(blocks), false);
    pieces.push(blocks);
    isAfterTable = endsWithTable(blocks);
  }
  const next = neighbour(paragraph, 1);
  const hasSectionBreak = paragraph.child('w:pPr')?.child('w:sectPr') !== undefined;
  // The next paragraph may turn into a table too.
  const isFollowed = next?.name === 'w:p' && !next.children.some((child) => blocksOf.has(child));
  flush(hasSectionBreak || pieces.length === 0 || (isAfterTable && !isFollowed), true);
  return pieces.join('');
}

function editsFor(marks: FoundMark<string>[]): TextEdit[] {
  const blocksOf = new Map(marks.map(({ element, value }) => [element, value]));
  const paragraphs = new Set(marks.flatMap(({ element }) => element.parent ?? []));
  // A paragraph in a text box of another waits for the next round.
  const outermost = [...paragraphs].filter(
    (paragraph) => !paragraph.ancestors().some((outer) => paragraphs.has(outer)),
  );
  return outermost.map((paragraph) => replacement(paragraph, splitParagraph(paragraph, blocksOf)));
}

export function placeBlocks(filled: Package, document: DocumentState): Package {
  return document.usedFeature(BlockMarks)?.resolve(filled, editsFor) ?? filled;
}
