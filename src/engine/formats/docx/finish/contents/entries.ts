import type { Contents } from '../../../../content/content.ts';
import { textElement } from '../../markup.ts';
import { escapeXml, escapeXmlAttribute } from '../../package/xml.ts';
import type { Additions } from '../additions.ts';
import type { Heading } from './headings.ts';

const INDENT = 240;
const NO_NUMBER = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="0"/></w:numPr>';
const TAB = '<w:r><w:tab/></w:r>';

function fieldCharacter(type: string, more = ''): string {
  return `<w:r><w:fldChar w:fldCharType="${type}"${more}/></w:r>`;
}

export const FIELD_END = fieldCharacter('end');

/** A dirty field is one that Word offers to update when it opens the file. */
export function fieldStart(instruction: string, isDirty = false): string {
  const code = `<w:r><w:instrText xml:space="preserve">${escapeXml(instruction)}</w:instrText></w:r>`;
  return (
    fieldCharacter('begin', isDirty ? ' w:dirty="true"' : '') + code + fieldCharacter('separate')
  );
}

/** The properties of an entry. `width` is in points. */
export function entryProperties(
  { styles }: Additions,
  level: number,
  width: number,
  leader: Contents['leader'],
): string {
  const look = `<w:pPr><w:spacing w:after="80"/><w:ind w:left="${(level - 1) * INDENT}"/></w:pPr>`;
  const style = styles.ensure('paragraph', `toc ${level}`, styles.basedOnDefault() + look);
  const tab = `<w:tab w:val="right" w:leader="${leader}" w:pos="${Math.round(width * 20)}"/>`;
  return `<w:pPr><w:pStyle w:val="${escapeXmlAttribute(style)}"/><w:tabs>${tab}</w:tabs></w:pPr>`;
}

/** A link to a heading, with a field for its page number that is still blank. */
export function entryRuns(
  { number, text }: Heading,
  bookmark: string,
  hasPageNumber: boolean,
): string {
  const page = hasPageNumber ? TAB + fieldStart(` PAGEREF ${bookmark} \\h `) + FIELD_END : '';
  const words = `<w:r>${textElement(number ? `${number}\u2002${text}` : text)}</w:r>`;
  return `<w:hyperlink w:anchor="${bookmark}">${words}${page}</w:hyperlink>`;
}

/** A table of contents with no entries yet, as Word's gallery makes one. */
export function emptyContents(
  additions: Additions,
  { title, levels, leader }: Contents,
  width: number,
): string {
  const { styles } = additions;
  const look =
    '<w:pPr><w:keepNext/><w:spacing w:before="240" w:after="120"/><w:outlineLvl w:val="9"/></w:pPr><w:rPr><w:b/><w:bCs/><w:sz w:val="28"/><w:szCs w:val="28"/></w:rPr>';
  const headingStyle = styles.find('paragraph', 'heading 1');
  const basedOn =
    headingStyle === undefined
      ? styles.basedOnDefault()
      : `<w:basedOn w:val="${escapeXmlAttribute(headingStyle)}"/>`;
  const unnumbered = `<w:pPr>${NO_NUMBER}<w:outlineLvl w:val="9"/></w:pPr>`;
  const titleStyle = styles.ensure(
    'paragraph',
    'TOC Heading',
    basedOn + (headingStyle === undefined ? look : unnumbered),
  );

  const heading = `<w:p><w:pPr><w:pStyle w:val="${escapeXmlAttribute(titleStyle)}"/>${NO_NUMBER}</w:pPr><w:r>${textElement(title)}</w:r></w:p>`;
  const field = `<w:p>${entryProperties(additions, 1, width, leader)}${fieldStart(` TOC \\o "1-${levels}" \\h \\z \\u `)}${FIELD_END}</w:p>`;
  const gallery =
    '<w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/></w:docPartObj>';
  return `<w:sdt><w:sdtPr>${gallery}</w:sdtPr><w:sdtContent>${heading}${field}</w:sdtContent></w:sdt>`;
}
