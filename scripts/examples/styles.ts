import { border, spacing, TEXT_WIDTH } from './markup.ts';

const INK = '1F2630';
const MUTED = '5F6975';
export const RULE = 'D5DAE0';

function font(halfPoints: number, colour: string, isBold = false): string {
  return `${isBold ? '<w:b/><w:bCs/>' : ''}<w:color w:val="${colour}"/><w:sz w:val="${halfPoints}"/><w:szCs w:val="${halfPoints}"/>`;
}

function paragraphStyle(name: string, paragraph: string, run = '', next = ''): string {
  const id = name.replace(/(?:^| )(\w)/g, (_match, letter: string) => letter.toUpperCase());
  return `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/><w:basedOn w:val="Normal"/>${next && `<w:next w:val="${next}"/>`}<w:qFormat/><w:pPr>${paragraph}</w:pPr><w:rPr>${run}</w:rPr></w:style>`;
}

const HEADING_LIST = 3;

function heading(level: number, run: string, isNumbered = false): string {
  const number = isNumbered
    ? `<w:numPr><w:ilvl w:val="${level - 1}"/><w:numId w:val="${HEADING_LIST}"/></w:numPr>`
    : '';
  const paragraph = `<w:keepNext/>${number}${spacing(360 - level * 40, 100)}<w:outlineLvl w:val="${level - 1}"/>`;
  return paragraphStyle(`heading ${level}`, paragraph, run, 'Normal');
}

function listStyle(name: string, listId: number): string {
  return paragraphStyle(name, `<w:numPr><w:numId w:val="${listId}"/></w:numPr>${spacing(0, 60)}`);
}

export function styles(accent: string, numbersHeadings = false): string {
  const rightTab = `<w:tabs><w:tab w:val="right" w:pos="${TEXT_WIDTH}"/></w:tabs>`;
  return [
    `<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/>${font(22, INK)}<w:lang w:val="en-US"/></w:rPr></w:rPrDefault>`,
    '<w:pPrDefault><w:pPr><w:spacing w:after="150" w:line="269" w:lineRule="auto"/></w:pPr></w:pPrDefault></w:docDefaults>',
    '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>',
    paragraphStyle('Title', spacing(0, 200), font(52, accent, true), 'Normal'),
    heading(1, font(30, accent, true), numbersHeadings),
    heading(2, font(24, accent, true), numbersHeadings),
    heading(3, font(22, INK, true)),
    paragraphStyle('No Spacing', spacing(0, 0)),
    paragraphStyle('Label', spacing(0, 0), font(18, MUTED)),
    paragraphStyle('Letterhead', spacing(0, 0), font(36, accent, true)),
    listStyle('List Bullet', 1),
    listStyle('List Number', 2),
    paragraphStyle('header', rightTab + spacing(0, 0), font(18, MUTED)),
    paragraphStyle(
      'footer',
      `<w:pBdr>${border('top', 4, RULE, 8)}</w:pBdr>${rightTab}${spacing(0, 0)}`,
      font(17, MUTED),
    ),
    '<w:style w:type="character" w:styleId="Strong"><w:name w:val="Strong"/><w:qFormat/><w:rPr><w:b/><w:bCs/></w:rPr></w:style>',
  ].join('');
}

function list(id: number, style: string, format: string, text: string, accent: string): string {
  const level = `<w:start w:val="1"/><w:numFmt w:val="${format}"/><w:pStyle w:val="${style}"/><w:lvlText w:val="${text}"/><w:lvlJc w:val="left"/>`;
  const look = `<w:pPr><w:ind w:left="400" w:hanging="280"/></w:pPr><w:rPr><w:color w:val="${accent}"/></w:rPr>`;
  return `<w:abstractNum w:abstractNumId="${id}"><w:lvl w:ilvl="0">${level}${look}</w:lvl></w:abstractNum>`;
}

function headingList(): string {
  const levels = ['%1', '%1.%2'].map((text, index) => {
    const look = '<w:lvlJc w:val="left"/><w:pPr><w:ind w:left="520" w:hanging="520"/></w:pPr>';
    return `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:pStyle w:val="Heading${index + 1}"/><w:lvlText w:val="${text}"/>${look}</w:lvl>`;
  });
  return `<w:abstractNum w:abstractNumId="${HEADING_LIST}"><w:multiLevelType w:val="multilevel"/>${levels.join('')}</w:abstractNum>`;
}

export function numbering(accent: string, numbersHeadings = false): string {
  const instances = [1, 2, ...(numbersHeadings ? [HEADING_LIST] : [])].map(
    (id) => `<w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>`,
  );
  return (
    list(1, 'ListBullet', 'bullet', '•', accent) +
    list(2, 'ListNumber', 'decimal', '%1.', accent) +
    (numbersHeadings ? headingList() : '') +
    instances.join('')
  );
}
