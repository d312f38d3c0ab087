/**
 * Generates the outline of a word processor's document, which `write-word.ts` and `write-rtf.ts` make into files.
 *
 * A block is `{ inlines, look }`, `{ rows }` with a list of blocks for each cell, or `{ control }` with blocks.
 * An inline is `{ text, frame }`, `{ mark }`, or `{ story, inlines }` for a footnote or a text box.
 */
import fc from 'fast-check';
import { weighted } from './texts.ts';

const FRAMES = ['bold', 'link', 'field', 'simple field', 'bookmark', 'inserted', 'control'];
const MARKS = ['picture', 'tab', 'line break', 'page break', 'page number', 'deleted'];
const LOOKS = ['heading', 'item', 'justified', 'tracked'];
const RANGES = ['bookmark', 'comment', 'field'];

const mostly = (usual, others) =>
  weighted([3, fc.constant(usual)], [2, fc.constantFrom(...others)]);
const list = (item, maxLength) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.flat());
const insertAt = (items, index, item) => items.toSpliced(index % (items.length + 1), 0, item);

/** The blocks between two new paragraphs, which hold the ends of a section or a range among other things. */
function between([[open, close], first, blocks, last, from, to]) {
  return [
    { ...first, inlines: insertAt(first.inlines, from, open) },
    ...blocks,
    { ...last, inlines: insertAt(last.inlines, to, close) },
  ];
}

/** The rows, with the ends of a section in their first and last cell. */
function acrossCells([[open, close], rows]) {
  const changed = structuredClone(rows);
  changed[0][0][0].inlines.unshift(open);
  changed.at(-1).at(-1).at(-1).inlines.push(close);
  return changed;
}

/**
 * `text` generates words and tags that stand alone, and `section` the two tags of a section.
 * A plain document has only paragraphs and tables.
 */
export function documents({ text, section, isPlain = false }) {
  const unlessPlain = (...choices) => (isPlain ? [] : choices);
  const frame = isPlain ? fc.constant('plain') : mostly('plain', FRAMES);
  const look = isPlain ? fc.constant('plain') : mostly('plain', LOOKS);
  const sectionEnds = fc
    .tuple(section, frame, frame)
    .map(([tags, ...frames]) => tags.map((tag, index) => ({ text: tag, frame: frames[index] })));
  const rangeEnds = fc
    .constantFrom(...RANGES)
    .map((range) => [{ mark: `${range} start` }, { mark: `${range} end` }]);
  const ends = weighted([4, sectionEnds], ...unlessPlain([1, rangeEnds]));

  const words = fc.record({ text, frame });
  const story = fc.record({
    story: fc.constantFrom('footnote', 'text box'),
    inlines: list(words, 2),
  });
  const mark = fc.record({ mark: fc.constantFrom(...MARKS) });
  const single = weighted([8, words], ...unlessPlain([2, mark], [1, story]));
  const enclosed = (inner) =>
    fc.tuple(ends, list(inner, 2)).map(([[open, close], inlines]) => [open, inlines, close].flat());
  const inline = weighted([6, single], [1, enclosed(weighted([3, single], [1, enclosed(single)]))]);
  const paragraphOf = (item) =>
    fc.record({ inlines: fc.array(item, { maxLength: 3 }).map((items) => items.flat()), look });
  const paragraph = paragraphOf(inline);

  function tableOf(inner) {
    const cell = weighted(
      [5, fc.tuple(paragraph)],
      [1, fc.tuple(paragraph, inner, paragraph).map((blocks) => blocks.flat())],
    );
    const row = fc.tuple(cell, cell);
    const repeated = (rows) => fc.tuple(sectionEnds, rows).map(acrossCells);
    const rows = fc.array(row, { minLength: 1, maxLength: 2 });
    const group = weighted([2, rows], [3, repeated(rows)], [1, repeated(repeated(rows))]);
    return fc.record({ rows: list(group, 2) });
  }

  function blocksOf(depth) {
    if (depth === 0) return list(paragraph, 2);
    const inner = blocksOf(depth - 1);
    const edge = paragraphOf(single);
    const spanning = fc.tuple(ends, edge, inner, edge, fc.nat(3), fc.nat(3)).map(between);
    return list(
      weighted(
        [4, paragraph],
        [2, spanning],
        // Word needs a paragraph after a table.
        [2, fc.tuple(tableOf(inner), edge)],
        ...unlessPlain([1, fc.record({ control: inner })]),
      ),
      depth + 1,
    );
  }

  const sectionBreak = paragraph.map((last) => [{ ...last, look: 'section break' }]);
  const body = fc
    .tuple(blocksOf(2), weighted([3, fc.constant([])], ...unlessPlain([1, sectionBreak])))
    .map(([blocks, first]) => [...first, ...blocks]);
  return fc.record({ body, header: weighted([3, blocksOf(0)], [1, blocksOf(1)]) });
}
