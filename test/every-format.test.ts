/** What a value does in one format, it does in all. */
import { describe, expect, it } from 'vitest';
import { readTemplate } from '../src/engine/formats/index.ts';
import { compile } from '../src/engine/index.ts';
import { rtfFile } from './rtf.ts';
import { textFile } from './text.ts';
import { p, r, wordFile } from './word.ts';

function fileOf(ending, line) {
  if (ending === 'docx') return wordFile(p(r(line)));
  if (ending !== 'rtf') return textFile(`a.${ending}`, line);
  const escape = (character) => `\\u${character.charCodeAt(0)}?`;
  return rtfFile(line.replace(/[{}]/g, '\\$&').replace(/[^ -~]/g, escape));
}

describe.each(['docx', 'rtf', 'md', 'html', 'txt', 'csv'])('in .%s', (ending) => {
  async function fill(line, data) {
    const template = await compile(await fileOf(ending, line));
    const { bytes, diagnostics } = await template.render(data);
    const { text } = await readTemplate({ name: `a.${ending}`, bytes });
    return { text: text.trim(), codes: diagnostics.map(({ code }) => code), diagnostics };
  }

  it.each([
    ['zero and false print', '{a} {b}{#a}!{/a}', { a: 0, b: false }, '0 false'],
    [
      'a long number keeps its digits',
      '{a}',
      '{"a": 12345678901234567891}',
      '12345678901234567891',
    ],
    ['sums are decimal', '{a * 3} {b.toFixed(2)}', { a: 0.7, b: 8.345 }, '2.1 8.35'],
    ['a postcode keeps its zeros', '{a}', { a: '00184' }, '00184'],
    ['a day stays its day', '{a|formatDate:"D MMMM"}', { a: '2027-01-01' }, '1 January'],
    ['braces in a value are text', '{#b}{a}{/b}', { a: 'use {b}', b: true }, 'use {b}'],
    ['curly quotes are quotes', '{a == “it’s” && b == „x“ ? ‘y’ : 0}', { a: 'it’s', b: 'x' }, 'y'],
    ['a no-break space is a space', '{#a\u00A0==\u00A02}y{/}', { a: 2 }, 'y'],
    ['names take any letter', '{größe}{住所}{this["a b"]}', { größe: 1, 住所: 2, 'a b': 3 }, '123'],
  ])('%s', async (_title, line, data, text) => {
    expect(await fill(line, data)).toMatchObject({ text, codes: [] });
  });

  it('a control character is dropped, and its place is named', async () => {
    const { text, diagnostics } = await fill('{a.b}', { a: { b: 'pa\u001Fs\ft\ve' } });
    expect(text).toBe('paste');
    expect(diagnostics).toMatchObject([
      { code: 'control-character', message: expect.stringContaining('a.b') },
    ]);
  });

  it('null and a missing key print nothing, and only the key is a warning', async () => {
    const rows = [{ a: 'x' }, { a: null }, {}];
    expect(await fill('all {#rows}({a}){/}', { rows })).toMatchObject({
      text: 'all (x)()()',
      codes: ['missing-field'],
    });
  });

  it('an item that takes an outer value is a warning', async () => {
    expect(await fill('all {#rows}{a}{/}', { a: 9, rows: [{ a: 1 }, {}] })).toMatchObject({
      text: 'all 19',
      codes: ['outer-value'],
    });
  });

  it('each slip has its own finding, and the rest is filled', async () => {
    const { text, diagnostics } = await fill('{town} {twon} {} {{town}} {town', { town: 'Ghent' });
    expect(text).toMatch(/^Ghent /);
    expect(diagnostics).toHaveLength(4);
    expect(diagnostics.map(({ message }) => message).join()).toMatch(/mean "?town/);
  });
});
