/** Builds a TrueType font in which each of some characters is a block, an em wide. */

const words = (...values) => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
const longs = (...values) => values.flatMap((value) => words(value >>> 16, value));
const zeros = (count) => Array(count).fill(0);

/** One contour of four points, as differences. */
const block = (height) => [
  ...words(1, 100, 0, 900, height, 3, 0),
  ...[1, 1, 1, 1],
  ...words(100, 0, 800, 0, 0, height, 0, -height),
  ...[0, 0],
];

function names(family, style) {
  const texts = {
    1: family,
    2: style,
    4: `${family} ${style}`,
    6: `${family.replaceAll(' ', '')}-${style}`,
  };
  const records = [];
  const storage = [];
  for (const [id, text] of Object.entries(texts)) {
    records.push(...words(3, 1, 0x409, Number(id), text.length * 2, storage.length));
    storage.push(...words(...Array.from(text, (letter) => letter.charCodeAt(0))));
  }
  return [...words(0, 4, 6 + records.length), ...records, ...storage];
}

/** `embedding` is the licence's flags: 2 forbids putting the font into documents. */
export function fontFile(family, characters, { isBold = false, embedding = 0 } = {}) {
  const codes = Array.from(characters, (character) => character.codePointAt(0)).sort(
    (a, b) => a - b,
  );
  const glyphs = [0, ...codes].map((_, index) => block(300 + ((index * 100) % 500)));
  const count = glyphs.length;
  const groups = codes.flatMap((code, index) => longs(code, code, index + 1));
  const tables = {
    'OS/2': [...words(0, 1000, isBold ? 700 : 400, 5, embedding), ...zeros(68)],
    cmap: [
      ...words(0, 1, 3, 10),
      ...longs(12),
      ...words(12, 0),
      ...longs(16 + groups.length, 0, codes.length),
      ...groups,
    ],
    glyf: glyphs.flat(),
    head: [
      ...longs(0x10000, 0, 0, 0x5f0f3cf5),
      ...words(0, 1000),
      ...zeros(16),
      ...words(0, 0, 1000, 800, 0, 8, 2, 1, 0),
    ],
    hhea: [...longs(0x10000), ...words(1100, -300, 0, 1000), ...zeros(22), ...words(count)],
    hmtx: glyphs.flatMap(() => words(1000, 100)),
    loca: longs(...Array.from({ length: count + 1 }, (_, index) => index * glyphs[0].length)),
    maxp: [...longs(0x10000), ...words(count, 4, 1, 0, 0, 2), ...zeros(16)],
    name: names(family, isBold ? 'Bold' : 'Regular'),
    post: [...longs(0x30000), ...zeros(28)],
  };
  const entries = Object.entries(tables);
  const directory = [...longs(0x10000), ...words(entries.length, 0, 0, 0)];
  const content = [];
  for (const [tag, table] of entries) {
    directory.push(
      ...Buffer.from(tag),
      ...longs(0, 12 + entries.length * 16 + content.length, table.length),
    );
    content.push(...table, ...zeros(-table.length & 3));
  }
  return {
    name: `${family}${isBold ? ' Bold' : ''}.ttf`,
    bytes: new Uint8Array([...directory, ...content]),
  };
}
