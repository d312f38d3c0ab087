import type { TextEdit } from '../../../../types.ts';
import { textElement } from '../../markup.ts';
import { findMainPart } from '../../package/open.ts';
import { Part, type Package } from '../../package/package.ts';
import { replacement, splice, type XmlElement } from '../../package/xml.ts';

/** The number that the page of a bookmark shows. */
export type PageOf = (bookmark: string) => string | undefined;

interface Field {
  instruction: string;
  begin: XmlElement;
  separator?: XmlElement;
  /** The texts of its result. */
  shown: XmlElement[];
  end?: XmlElement;
}

const CONTENTS = /^\s*TOC\b/i;
/** Other switches ask for more than the page's own number. */
const PAGE_REFERENCE = /^\s*PAGEREF\s+(\S+)(\s+(\\h|\\\*\s*MERGEFORMAT))*\s*$/i;

function fieldsIn(root: XmlElement): Field[] {
  const fields: Field[] = [];
  const open: Field[] = [];
  for (const node of root.find(({ name }) => /^w:(fldChar|instrText|t)$/.test(name))) {
    const [field, type] = [open.at(-1), node.attribute('w:fldCharType')];
    if (type === 'begin') open.push({ instruction: '', begin: node, shown: [] });
    else if (!field) continue;
    else if (type === 'separate') field.separator = node;
    else if (node.name === 'w:instrText') field.instruction += node.text;
    else if (node.name === 'w:t') field.shown.push(node);
    else if (open.pop()) fields.push({ ...field, end: node });
  }
  return fields;
}

/** Whether the document has a table of contents with page numbers. Most are told apart without being parsed. */
export function hasNumberedContents(container: Package): boolean {
  const main = findMainPart(container);
  if (!main?.includes('PAGEREF') || !main.includes('TOC')) return false;
  return fieldsIn(main.root).some(({ instruction }) => CONTENTS.test(instruction));
}

function numberEdits({ separator, shown, end }: Field, number: string): TextEdit[] {
  if (shown.map(({ text }) => text).join('') === number || !end) return [];
  if (shown.length > 0)
    return shown.map((text, index) => replacement(text, index === 0 ? textElement(number) : ''));
  const run = end.parent;
  const nextRun = `${run?.endTag ?? ''}${run?.startTag ?? ''}${run?.child('w:rPr')?.xml ?? ''}`;
  const start = separator ? '' : `<w:fldChar w:fldCharType="separate"/>${nextRun}`;
  return [{ start: end.start, end: end.start, text: start + textElement(number) + nextRun }];
}

/**
 * Writes page numbers into the tables of contents and the other references to pages. With `isFinal`, Word no
 * longer offers to update the tables. Gives the same package if nothing has to change.
 */
export function withPageNumbers(container: Package, pageOf: PageOf, isFinal: boolean): Package {
  const main = findMainPart(container);
  if (!main) return container;
  const edits = fieldsIn(main.root).flatMap((field): TextEdit[] => {
    const { instruction, begin } = field;
    if (isFinal && CONTENTS.test(instruction) && begin.attribute('w:dirty'))
      return [replacement(begin, '<w:fldChar w:fldCharType="begin"/>')];
    const bookmark = PAGE_REFERENCE.exec(instruction)?.[1];
    const number = bookmark === undefined ? undefined : pageOf(bookmark);
    return number === undefined ? [] : numberEdits(field, number);
  });
  if (edits.length === 0) return container;
  return container.plus([new Part(main.path, splice(main.text, edits))]);
}
