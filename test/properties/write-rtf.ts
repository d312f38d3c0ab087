/** Makes an RTF file of an outline from `documents.ts`. What RTF lacks is written as a plain group. */
import { rtf, rtfFile } from '../rtf.ts';

const LINK = rtf`{\field{\*\fldinst HYPERLINK "https://example.com"}{\fldrslt `;
const FRAMES = {
  plain: ['', ''],
  bold: [rtf`\b `, rtf`\b0 `],
  link: [LINK, '}}'],
  field: [`${LINK}{\\ul `, '}}}'],
  bookmark: [rtf`{\*\bkmkstart a}`, rtf`{\*\bkmkend a}`],
  inserted: [rtf`{\revised\revauth1 `, '}'],
};
const MARKS = {
  picture: rtf`{\pict\wmetafile8 00}`,
  tab: rtf`\tab `,
  'line break': rtf`\line `,
  'page break': rtf`\page `,
  'page number': rtf`{\field{\*\fldinst PAGE}{\fldrslt 1}}`,
  deleted: rtf`{\deleted «gone}`,
  'bookmark start': rtf`{\*\bkmkstart b}`,
  'bookmark end': rtf`{\*\bkmkend b}`,
};
const LOOKS = { heading: rtf`\outlinelevel0`, item: rtf`\li720`, justified: rtf`\qj` };

export function escapeRtf(text) {
  return text
    .replace(/[\\{}]/g, '\\$&')
    .replace(/[à-ÿ]/g, (letter) => `\\'${letter.charCodeAt(0).toString(16)}`)
    .replace(/[^ -~]/g, (unit) => `\\u${(unit.charCodeAt(0) << 16) >> 16}?`);
}

/** `runs` writes a text. */
export function writeRtf({ body, header }, runs = escapeRtf) {
  function writeInline({ text, frame, mark, story, inlines }) {
    if (mark) return MARKS[mark] ?? '';
    if (story === 'footnote')
      return rtf`{\super\chftn}{\footnote\pard\plain ${writeInlines(inlines)}}`;
    if (story) return rtf`{\shp{\*\shpinst{\shptxt\pard ${writeInlines(inlines)}\par}}}`;
    const [before, after] = FRAMES[frame] ?? ['{', '}'];
    return before + runs(text) + after;
  }
  const writeInlines = (inlines) => inlines.map(writeInline).join('');

  function writeRow(cells, depth) {
    const definition = rtf`\trowd\cellx3000\cellx6000`;
    const content = cells.map((cell) => writeBlocks(cell, depth, depth > 1 ? 'nestcell' : 'cell'));
    return depth > 1
      ? rtf`${content.join('')}{\*\nesttableprops${definition}\nestrow}{\nonesttables\par}`
      : rtf`${definition}${content.join('')}\row`;
  }

  function writeBlocks(blocks, depth = 0, lastMark = 'par') {
    const written = blocks.map(({ rows, control, inlines, look }, index) => {
      if (rows) return rows.map((row) => writeRow(row, depth + 1)).join('\n');
      if (control) return `{${writeBlocks(control, depth)}}`;
      const place = depth > 0 ? rtf`\intbl\itap${depth}` : '';
      const mark = index === blocks.length - 1 ? lastMark : 'par';
      const ending = look === 'section break' ? 'sect' : mark;
      return `\\pard${place}${LOOKS[look] ?? ''} ${writeInlines(inlines)}\\${ending}`;
    });
    return written.join('\n');
  }

  return rtfFile(rtf`{\header ${writeBlocks(header)}}${writeBlocks(body)}`);
}
