import type { XmlElement } from '../../package/xml.ts';
import type { Styles } from '../../styles.ts';

/** A table of contents that is made from headings: a TOC field, from its first run to its last. */
export interface ContentsField {
  instruction: string;
  begin: XmlElement;
  end: XmlElement;
}

/** Tables of figures, of marked entries or of a part of the document are not made from all headings. */
const FROM_HEADINGS = /^\s*TOC\b(?!.*\\[abcf]\b)/is;

export function findContentsFields(root: XmlElement): ContentsField[] {
  const fields: ContentsField[] = [];
  const open: { instruction: string; begin: XmlElement }[] = [];
  for (const node of root.find(({ name }) => name === 'w:fldChar' || name === 'w:instrText')) {
    const [run, innermost, type] = [node.parent, open.at(-1), node.attribute('w:fldCharType')];
    if (!run) continue;
    if (node.name === 'w:instrText' && innermost) innermost.instruction += node.text;
    if (type === 'begin') open.push({ instruction: '', begin: run });
    if (type !== 'end' || !innermost) continue;
    open.pop();
    if (FROM_HEADINGS.test(innermost.instruction)) fields.push({ ...innermost, end: run });
  }
  return fields;
}

/** The level that the field's switches give a paragraph, or 0 if they leave it out. */
export function levelsOf(
  { instruction }: ContentsField,
  styles: Styles,
): (paragraph: XmlElement) => number {
  const [, least = '1', most = '9'] = /\\o\s*"(\d)-(\d)"/.exec(instruction) ?? [];
  const listed = /\\t\s*"([^"]*)"/.exec(instruction)?.[1]?.split(/\s*[,;]\s*/) ?? [];
  const takesHeadings = listed.length === 0 || /\\[ou]\b/.test(instruction);
  return (paragraph) => {
    const name = styles.paragraphStyleName(paragraph)?.toLowerCase();
    const index = listed.findIndex(
      (other, place) => place % 2 === 0 && other.toLowerCase() === name,
    );
    if (index >= 0) return Math.min(9, Number(listed[index + 1]) || 1);
    const level = takesHeadings ? styles.headingLevel(paragraph) : 0;
    return level >= Number(least) && level <= Number(most) ? level : 0;
  };
}
