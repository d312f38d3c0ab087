import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTemplate } from '../../src/engine/formats/index.ts';
import { EditHistory } from '../../src/worker/edit-history.ts';
import { readWord } from '../read-word.ts';
import { textFile } from '../text.ts';
import { check } from './check.ts';
import { documents } from './documents.ts';
import { rtfText } from './read-rtf.ts';
import { structuralFaults, withoutFallbacks } from './soundness.ts';
import { several, weighted, words } from './texts.ts';
import { writeRtf } from './write-rtf.ts';
import { writeWord } from './write-word.ts';

const outline = documents({
  text: fc.constantFrom('word', ' ', 'é😀<&', '{name}'),
  section: fc.constant(['{#a}', '{/a}']),
});
/** Ж is in no template, so it can be counted in a saved file. */
const typed = several(
  weighted(
    [4, fc.constantFrom('Ж', 'Ж', ' ', '\n', '\n', '\t')],
    [2, words(String.raw`7 { } \ \par < &amp; " | é 😀 שלום $& ]]>`)],
  ),
  3,
);
const place = { at: fc.noBias(fc.nat(9999)), length: weighted([4, fc.nat(3)], [1, fc.nat(40)]) };
const step = weighted(
  [8, fc.record({ kind: fc.constant('type'), ...place, text: typed })],
  [2, fc.record({ kind: fc.constant('delete lines'), ...place })],
  [1, fc.record({ kind: fc.constant('move'), ...place, direction: fc.constantFrom(1, -1) })],
  [1, fc.record({ kind: fc.constant('table'), ...place })],
  [1, fc.record({ kind: fc.constantFrom('undo', 'redo') })],
);
const steps = fc.array(step, { minLength: 1, maxLength: 12, size: 'max' });

/** An editor never puts the caret inside a character. */
function selection(text, { kind, at, length }) {
  const pieces = kind === 'delete lines' ? text.split(/(?<=\n)/) : Array.from(text);
  const first = at % (pieces.length + 1);
  const count = kind === 'delete lines' ? 1 + (length % 3) : length;
  const offset = (index) => pieces.slice(0, index).join('').length;
  return { start: offset(first), end: offset(first + count) };
}

/** A link that is deleted takes its address with it, and one that is cut in two may show it twice. */
const withoutAddresses = (text) => text.replace(/\n── Link address[^]*?(?=\n── |$)/g, '');

/** A step does what it says, or is refused with a reason and changes nothing. */
function take(history, step) {
  const before = history.document;
  if (step.kind === 'undo' || step.kind === 'redo') {
    history.run([step]);
    return;
  }
  const { start, end } = selection(before.text, step);
  if (step.kind === 'table') {
    const { refusal } = history.run([{ kind: 'table', offset: start, rows: [['new', 'row']] }]);
    if (refusal || !before.insertTable) expect(history.document).toBe(before);
    else expect(history.document.text).toContain('| new | row |');
    return;
  }
  const { text = '', direction } = step;
  const { refusal } = history.run([
    direction
      ? { kind: 'move', selection: { start, end }, direction }
      : { kind: 'edit', edits: [{ start, end, text }] },
  ]);
  const after = history.document.text;
  const shown = JSON.stringify(
    `${before.text.slice(0, start)}‹${before.text.slice(start, end)}›${before.text.slice(end)}`,
  );
  if (refusal) {
    expect(history.document).toBe(before);
    // RTF's last resort, for an edit that came out wrong.
    expect(refusal, shown).not.toContain('as it is written');
  } else if (direction) {
    const lines = (view) =>
      view
        .replace(/\d/g, '')
        .split(/[|\n]/)
        .map((line) => line.trim())
        .sort();
    expect(lines(after), shown).toEqual(lines(before.text));
  } else {
    const expected = before.text.slice(0, start) + text + before.text.slice(end);
    expect(withoutAddresses(after), shown).toBe(withoutAddresses(expected));
  }
}

const typedLetters = (text) => withoutAddresses(text).split('Ж').length;

async function checkWord(bytes, view) {
  expect(await structuralFaults(bytes)).toEqual([]);
  const { parts } = await readWord(bytes);
  const stories = ['document', 'header1', 'footnotes', 'comments'].map(
    (name) => parts[`word/${name}.xml`],
  );
  expect(
    typedLetters(withoutFallbacks(stories.join()).replace(/<w:instrText[^]*?<\/|<[^>]*>/g, '')),
  ).toBe(typedLetters(view));
}

function checkRtf(bytes, view) {
  expect(typedLetters(rtfText(bytes))).toBe(typedLetters(view));
}

function checkText(bytes, view) {
  expect(new TextDecoder().decode(bytes)).toBe(view);
}

const plainFile = ([ending, text]) => textFile(`a.${ending}`, `a${text}`);
const plain = fc.tuple(words('md html txt csv'), several(typed, 8));

describe('any series of edits reads back as typed, and undoes to the original', () => {
  it.each([
    ['Word', outline, writeWord, checkWord, 40],
    ['RTF', outline, writeRtf, checkRtf, 100],
    ['text formats', plain, plainFile, checkText, 100],
  ])('in %s', async (_name, templates, write, checkSaved, count) => {
    await check(
      fc.asyncProperty(templates, steps, async (template, series) => {
        const file = await write(template);
        const history = new EditHistory(await readTemplate(file));
        for (const step of series) take(history, step);

        const { text } = history.document;
        const bytes = history.document.save();
        expect((await readTemplate({ name: file.name, bytes })).text).toBe(text);
        await checkSaved(bytes, text);

        let undone = 0;
        for (let last; last !== history.document; undone++) {
          last = history.document;
          history.run([{ kind: 'undo' }]);
        }
        expect(Buffer.compare(history.document.save(), file.bytes)).toBe(0);
        history.run(Array(undone - 1).fill({ kind: 'redo' }));
        expect(Buffer.compare(history.document.save(), bytes)).toBe(0);
      }),
      count,
    );
  });
});
