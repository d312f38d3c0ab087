import { childrenThroughWrappers, RANGE_MARK } from '../markup.ts';
import type { Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import { sectionsOf } from '../view/stories.ts';

const SHOWN =
  /^(w:(tbl|drawing|pict|object|sym|altChunk|fldChar|fldSimple|(foot|end)noteReference)|m:oMath)$/;

/** What of a letter's body goes into the merged document: all but what would make an empty page at its end. */
export interface Extent {
  blocks: XmlElement[];
  /** The paragraph that takes the last section's properties, if the last block can. */
  closing: XmlElement | undefined;
  /** A body may have no properties at all. */
  sections: (XmlElement | undefined)[];
  /** The page breaks after which nothing is shown. */
  idleBreaks: Set<XmlElement>;
  /** The ends of bookmarks and the like that stand after the last block. */
  lastMarks: XmlElement[];
  /** The first block is a floating table or a frame. */
  startsAfloat: boolean;
}

function isShown({ name, text }: XmlElement): boolean {
  return name === 'w:t' ? text.trim() !== '' : SHOWN.test(name);
}

function isPageBreak(element: XmlElement): boolean {
  return (
    element.name === 'w:pageBreakBefore' ||
    (element.name === 'w:br' && element.attribute('w:type') === 'page')
  );
}

function startsPage(section: XmlElement | undefined): boolean {
  return !/^(continuous|nextColumn)$/.test(section?.value('w:type') ?? '');
}

export function extentOf(main: Part, body: XmlElement): Extent {
  const shownEnd = body.find(isShown).reduce((last, { end }) => Math.max(last, end), 0);
  const all: (XmlElement | undefined)[] = sectionsOf(main);
  if (!body.child('w:sectPr')) all.push(undefined);

  // A loop that ends each item with a section break leaves an empty section.
  const paragraphOf = (section: XmlElement | undefined): XmlElement | undefined =>
    section?.parent?.parent;
  const last = all.findIndex((section, index) => {
    const paragraph = paragraphOf(section);
    return paragraph?.parent === body && paragraph.end >= shownEnd && startsPage(all[index + 1]);
  });
  const early = paragraphOf(all[last]);
  const lastBlock =
    early ?? body.children.findLast(({ name }) => name !== 'w:sectPr' && !RANGE_MARK.test(name));
  const end = lastBlock?.end ?? 0;
  const properties = lastBlock?.child('w:pPr');
  const canClose =
    lastBlock?.name === 'w:p' && !properties?.child('w:sectPr') && !properties?.child('w:framePr');
  const [first] = childrenThroughWrappers(body, ['w:p', 'w:tbl']);
  const position =
    first?.child('w:tblPr')?.child('w:tblpPr') ?? first?.child('w:pPr')?.child('w:framePr');
  return {
    startsAfloat: position !== undefined,
    blocks: body.children.filter((block) => block.end <= end),
    closing: early ?? (canClose ? lastBlock : undefined),
    sections: early ? all.slice(0, last + 1) : all,
    idleBreaks: new Set(body.find((element) => element.start >= shownEnd && isPageBreak(element))),
    lastMarks: body.find(({ name, start }) => start >= end && RANGE_MARK.test(name)),
  };
}
