import type { TextEdit } from '../../../types.ts';
import {
  childrenThroughWrappers,
  PARAGRAPH_PROPERTY_ORDER,
  RANGE_MARK,
} from '../../docx/markup.ts';
import { findMainPart } from '../../docx/package/open.ts';
import { Part, type Package } from '../../docx/package/package.ts';
import {
  innerXml,
  replacement,
  splice,
  withContent,
  type XmlElement,
} from '../../docx/package/xml.ts';

/** How many pages a picture of this description stands for, if any. */
export type CountOf = (description: string | undefined) => number | undefined;

const NEW_PAGE = '<w:pageBreakBefore/>';
const THIN_START = `<w:p><w:pPr>${NEW_PAGE}<w:spacing w:before="0" w:after="0" w:line="1" w:lineRule="exact"/></w:pPr></w:p>`;
const SILENT = /^w:(pPr|rPr|proofErr|lastRenderedPageBreak|tab|br)$/;

function isBlank(element: XmlElement): boolean {
  if (element.name === 'w:t') return element.text.trim() === '';
  if (element.name === 'w:p' || element.name === 'w:r') return element.children.every(isBlank);
  return SILENT.test(element.name) || RANGE_MARK.test(element.name);
}

function isPageBreak(element: XmlElement): boolean {
  return element.name === 'w:br' && element.attribute('w:type') === 'page';
}

/** A blank paragraph beside the pages would make a blank page. Its section break and bookmarks stay. */
function removal(blank: XmlElement): TextEdit {
  const marks = blank.children.filter(({ name }) => RANGE_MARK.test(name));
  const xml = marks.map((mark) => mark.xml).join('');
  const section = blank.child('w:pPr')?.child('w:sectPr');
  return replacement(blank, section ? `<w:p><w:pPr>${section.xml}</w:pPr>${xml}</w:p>` : xml);
}

function onNewPage(block: XmlElement): TextEdit {
  if (block.name !== 'w:p') return { start: block.start, end: block.start, text: THIN_START };
  const properties = block.child('w:pPr');
  if (!properties)
    return { start: block.innerStart, end: block.innerStart, text: `<w:pPr>${NEW_PAGE}</w:pPr>` };
  const rank = (name: string): number => PARAGRAPH_PROPERTY_ORDER.indexOf(name);
  const kept = properties.children.filter(({ name }) => name !== 'w:pageBreakBefore');
  const ordered = [...kept, { name: 'w:pageBreakBefore', xml: NEW_PAGE }].sort(
    (a, b) => rank(a.name) - rank(b.name),
  );
  return withContent(properties, ordered.map(({ xml }) => xml).join(''));
}

/** The page break at a paragraph's start (0) or end (-1), which the pages make needless. */
function needlessBreak(block: XmlElement | undefined, side: 0 | -1): TextEdit[] {
  const runs = block?.name === 'w:p' ? block.children : [];
  const inlines = runs.flatMap((child) => (child.name === 'w:r' ? child.children : child));
  const outermost = inlines.filter((inline) => !isBlank(inline) || isPageBreak(inline)).at(side);
  return outermost && isPageBreak(outermost) ? [replacement(outermost, '')] : [];
}

/** Out of a table's cell, which has to end with a paragraph. */
function lifted(marker: XmlElement): TextEdit {
  const siblings = marker.parent?.children ?? [];
  const isNeeded = siblings.at(-1) === marker;
  return replacement(marker, isNeeded ? '<w:p/>' : '');
}

/**
 * Gives each included page a page of the Word document, so that page numbers and contents count it.
 * Nothing else is on such a page. Pages that a table's cell asks for follow the table.
 */
export function makeRoom(container: Package, countOf: CountOf): Package {
  const main = findMainPart(container);
  const body = main?.root.child('w:body');
  if (!main || !body) return container;
  const blocks = childrenThroughWrappers(body, ['w:p', 'w:tbl']);
  const edits: TextEdit[] = [];
  let blanks: XmlElement[] = [];
  let shown: XmlElement | undefined;
  let isAfterPages = false;

  for (const block of blocks) {
    if (isBlank(block)) {
      if (isAfterPages) edits.push(removal(block));
      else blanks.push(block);
      continue;
    }
    const markers = block.all('wp:docPr').flatMap((properties) => {
      const count = countOf(properties.attribute('descr'));
      const paragraph = properties.ancestors().find(({ name }) => name === 'w:p');
      return count && paragraph ? { paragraph, count } : [];
    });
    const pages = markers.map(({ paragraph, count }) =>
      `<w:p><w:pPr>${NEW_PAGE}</w:pPr>${innerXml(paragraph)}</w:p>`.repeat(count),
    );
    if (markers[0]?.paragraph === block) {
      edits.push(
        ...needlessBreak(shown, -1),
        ...blanks.map(removal),
        replacement(block, pages.join('')),
      );
    } else {
      if (isAfterPages) edits.push(onNewPage(block), ...needlessBreak(block, 0));
      edits.push(...markers.map(({ paragraph }) => lifted(paragraph)));
      if (pages.length > 0) edits.push({ start: block.end, end: block.end, text: pages.join('') });
    }
    isAfterPages = pages.length > 0;
    shown = isAfterPages ? undefined : block;
    blanks = [];
  }
  const last = blocks.at(-1);
  if (last && isAfterPages && main.includes('<w:endnoteReference '))
    edits.push({ start: last.end, end: last.end, text: THIN_START });
  return container.plus([new Part(main.path, splice(main.text, edits))]);
}
