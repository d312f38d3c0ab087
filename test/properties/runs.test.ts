import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../../src/engine/index.ts';
import { readWord } from '../read-word.ts';
import { rtf } from '../rtf.ts';
import { BOLD, bookmarkEnd, bookmarkStart, ITALIC, r } from '../word.ts';
import { check } from './check.ts';
import { documents } from './documents.ts';
import { rtfText } from './read-rtf.ts';
import { escapeRtf, writeRtf } from './write-rtf.ts';
import { writeWord } from './write-word.ts';

const data = {
  name: 'Ada <&> Co',
  größe: 1.5,
  no: false,
  rows: [{ name: 'Tea', tags: ['a', 'b'] }, { tags: [] }],
  tags: ['x'],
  site: 'https://example.com/a',
  html: '<p>one</p><p><b>two</b></p>',
};

/** Written with « and » for the delimiters. */
const template = documents({
  text: fc.constantFrom(
    ...['word ', ' ', 'é😀 & ', '«name»', '« name »«größe»', 'a«größe * 2»b', '«"}" + “😀”»'],
    ...['«größe|format:"990D00"»', '«*site»', '«_html»', '«style name»', '«?no»', '«absent»'],
    '«name +»',
  ),
  section: fc.constantFrom(
    ['«#rows»', '«/rows»'],
    ['«#tags»', '«/»'],
    ['«^no»', '«/no»'],
    ['«#no?»', '«/»'],
    ['«#größe == 1.5»', '«/»'],
  ),
});
const settings = fc.record({
  delimiters: fc.constantFrom('{ }', '{{ }}', '<< >>'),
  dropTagLines: fc.boolean(),
});
/** The length of each piece, and which way of writing it gets. They are used in a circle. */
const cuts = fc.array(fc.tuple(fc.integer({ min: 1, max: 5 }), fc.nat(20)), { minLength: 1 });

/** What Word leaves in the middle of a tag. */
const WORD_PIECES = [
  (text, properties) => r(text, properties),
  (text) => r(text, BOLD + ITALIC),
  (text) => r(text, '<w:lang w:val="de-DE"/>').replace('<w:r>', '<w:r w:rsidR="00A1B2C3">'),
  (text) => `<w:proofErr w:type="spellStart"/>${r(text)}<w:proofErr w:type="spellEnd"/>`,
  (text) => r(text).replace('<w:t ', '<w:lastRenderedPageBreak/><w:t '),
  (text) => r(text).replace('</w:r>', '<w:t/></w:r><w:r/>'),
  (text, _, id) => bookmarkStart(id, `_Hlk${id}`) + r(text) + bookmarkEnd(id),
  (text, _, id) => `<w:ins w:id="${id}" w:author="B">${r(text)}</w:ins>`,
  (text) => `<w:smartTag w:element="place">${r(text)}</w:smartTag>`,
];
const RTF_PIECES = [
  (text) => `{${text}}`,
  (text) => rtf`{\rtlch\fcs1 \af0 \ltrch\fcs0 \insrsid123 ${text}}`,
  (text) => rtf`\i ${text}\i0 `,
  (text) => `${text}\r\n`,
  (text) => rtf`\hich\af0\dbch\af0\loch\f0 ${text}{}`,
  (text) => rtf`{\*\bkmkstart c}${text}{\*\bkmkend c}`,
];

/** Gives a writer of runs that cuts each text into pieces. */
function cutter(steps, ways) {
  let count = 0;
  return (text, properties, nextId) => {
    const characters = Array.from(text);
    let written = '';
    while (characters.length > 0) {
      const [length, way] = steps[count++ % steps.length];
      const piece = characters.splice(0, length).join('');
      written += ways[way % ways.length](piece, properties, nextId?.());
    }
    return written;
  };
}

async function wordText(bytes) {
  const document = await readWord(bytes);
  expect(document.faults()).toEqual([]);
  return [
    document.blocks,
    document.textBoxes(),
    ...['header1', 'footnotes'].map(document.blocksOf),
  ];
}

const FORMATS = [
  { name: 'Word', write: writeWord, whole: r, ways: WORD_PIECES, read: wordText, count: 30 },
  {
    name: 'RTF',
    write: writeRtf,
    whole: escapeRtf,
    ways: RTF_PIECES.map((way) => (text) => way(escapeRtf(text))),
    read: rtfText,
    count: 60,
  },
];

describe('however the text is cut into runs, the output text is the same', () => {
  it.each(FORMATS.map((format) => [format.name, format]))('in %s', async (_name, format) => {
    async function outcome(outline, options, runs) {
      const [open, close] = options.delimiters.split(' ');
      const file = await format.write(outline, (text, ...rest) =>
        runs(text.replaceAll('«', open).replaceAll('»', close), ...rest),
      );
      const { bytes, diagnostics } = await (await compile(file, options)).render(data);
      return { text: await format.read(bytes), codes: diagnostics.map(({ code }) => code) };
    }
    await check(
      fc.asyncProperty(template, settings, cuts, async (outline, options, steps) => {
        expect(await outcome(outline, options, cutter(steps, format.ways))).toEqual(
          await outcome(outline, options, format.whole),
        );
      }),
      format.count,
    );
  });
});
