import fc from 'fast-check';
import { anyText, weighted, words } from './texts.ts';

/** Words with their backslash, numbers, white space and single characters. */
const TOKEN = /\\?[a-z_]+|\d+|\s+|[^]/giu;
const NUMBERS = '0 1 -1 255 65536 2147483648 99999999999999999999';

function mutate(text, { kind, at, length, piece, number }) {
  const tokens = kind === 'cut a word' ? Array.from(text) : (text.match(TOKEN) ?? []);
  const start = at % (tokens.length + 1);
  const splice = (count, ...added) => tokens.toSpliced(start, count, ...added).join('');
  const stretch = tokens.slice(start, start + length).join('');
  switch (kind) {
    case 'insert':
      return splice(0, piece);
    case 'replace':
      return splice(1, piece);
    case 'replace all':
      return piece;
    case 'double':
      return splice(0, stretch);
    case 'pile up':
      return splice(0, stretch.repeat(150));
    case 'end early':
      return splice(Infinity);
    case 'renumber':
      return tokens.slice(0, start).join('') + tokens.slice(start).join('').replace(/\d+/, number);
    default:
      return splice(length);
  }
}

/** One of the sound `seeds`, with a few changes. `pieces` are words of its language, with spaces between. */
export function mutated(seeds, pieces) {
  const mutation = fc.record({
    kind: weighted(
      [8, fc.constantFrom('insert', 'replace', 'delete', 'double', 'renumber', 'cut a word')],
      [1, fc.constantFrom('pile up', 'end early', 'replace all')],
    ),
    at: fc.noBias(fc.nat(9999)),
    length: fc.integer({ min: 1, max: 4 }),
    piece: weighted([4, words(pieces)], [4, words(pieces).map((word) => `${word} `)], [1, anyText]),
    number: words(NUMBERS),
  });
  const mutations = weighted(
    [1, fc.tuple(mutation)],
    [1, fc.array(mutation, { minLength: 2, maxLength: 6 })],
  );
  return fc
    .tuple(fc.constantFrom(...seeds), mutations)
    .map(([seed, changes]) => changes.reduce(mutate, seed));
}
