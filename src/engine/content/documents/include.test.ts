import { describe, expect, it } from 'vitest';
import { readWord } from '../../../../test/read-word.ts';
import { renderText, textFile } from '../../../../test/text.ts';
import { footnote, footnoteReference, p, table, wordFile } from '../../../../test/word.ts';
import { readData } from '../../data/records.ts';
import { readTemplate } from '../../formats/index.ts';
import { compile } from '../../index.ts';
import { CompiledTemplate } from '../../template.ts';
import { TRACE_MARK } from '../trace.ts';

const filesOf = (texts) => Object.entries(texts).map(([name, text]) => textFile(name, text));
const render = (template, texts, data = {}, ending = 'txt', options = {}) =>
  renderText(ending, template, data, { files: filesOf(texts), ...options });
const lint = async (template, texts) =>
  (await compile(textFile('main.txt', template), { files: filesOf(texts) })).lint();

async function renderWord(body, files, data = {}) {
  const template = await compile(await wordFile(body), { files: await Promise.all(files) });
  const { bytes, diagnostics } = await template.render(data);
  const document = await readWord(bytes);
  expect(document.faults()).toEqual([]);
  return { ...document, diagnostics };
}

describe('{?include name}', () => {
  it('fills the sub-template in the scope of the tag', async () => {
    const data = { unit: 'kg', items: [{ weight: 2 }, { weight: 5 }] };
    const texts = { 'line.txt': '{items_position}: {weight} {unit}\n' };
    const { text, codes } = await render('{#items}\n{?include line}\n{/items}\n', texts, data);
    expect([text, codes]).toEqual(['1: 2 kg\n2: 5 kg\n', []]);
  });

  it.each(['Small print', '"small print"', '“Small print.txt”'])('finds it as %s', async (name) => {
    const texts = { 'Small print.png': 'no', 'parts/Small print.txt': 'yes' };
    expect((await render(`{?include ${name}}`, texts)).text).toBe('yes');
  });

  it("uses the template's delimiters", async () => {
    const options = { delimiters: '{{ }}' };
    const { text } = await render(
      '{{?include a}}',
      { 'a.txt': '{x} {{x}}' },
      { x: 1 },
      'txt',
      options,
    );
    expect(text).toBe('{x} 1');
  });

  it.each([
    [
      'html',
      '<div>{?include a}</div>',
      'a.html',
      '<html><body>\n<b>{x}</b>\n</body></html>',
      '<div><b>&lt;*</b></div>',
    ],
    ['html', '<p title="{?include a}">', 'a.txt', '"{x}', '<p title="&quot;&lt;*">'],
    ['md', '> {?include a}', 'a.md', '# a\n\nb\n', '> # a\n> \n> b'],
    ['md', '| h |\n|-|\n| {?include a} |', 'a.md', '*a*|b', '| h |\n|-|\n| *a*\\|b |'],
    ['csv', '{?include a}\n1,2\n', 'a.csv', 'a,"b,{x}"\n', 'a,"b,<*"\n1,2\n'],
  ])('works in %s: %j', async (ending, template, name, sub, expected) => {
    const { text, codes } = await render(template, { [name]: sub }, { x: '<*' }, ending);
    expect([text, codes]).toEqual([expected, []]);
  });

  it.each([
    ['html', '<a href="{?include a}">', 'a.html', 'misplaced-tag', /running text only/],
    ['md', '# {?include a}', 'a.md', 'misplaced-tag', /several lines/],
    ['html', '{?include a}', 'a.md', 'bad-content', /can't be included in a .html/],
    ['txt', '{?include a}', 'a.docx', 'bad-content', /not a Word document/],
  ])('refuses in %s %j of %s', async (ending, template, name, code, message) => {
    const { diagnostics } = await render(template, { [name]: 'a\nb' }, {}, ending);
    expect(diagnostics).toMatchObject([
      { code, severity: 'error', message: expect.stringMatching(message) },
    ]);
  });

  it('reports a missing one with the closest name, with no data and in a branch that never runs', async () => {
    const texts = { 'footer.txt': '' };
    const expected = [
      { code: 'missing-file', severity: 'error', message: expect.stringMatching('"footer"') },
    ];
    expect(await lint('{?include foter}', texts)).toMatchObject(expected);
    expect(
      (await render('{#no}{?include foter}{/}', texts, { no: false })).diagnostics,
    ).toMatchObject(expected);
    expect(await render('a{?include foter}', texts)).toMatchObject({
      text: 'a{?include foter}',
      diagnostics: expected,
    });
  });

  it('reports what is wrong further down at the tag, with the file and the place', async () => {
    const texts = {
      'a.txt': '{?include b}{?include gone}',
      'b.txt': '\n{1/zero} {totl} {total|nope}',
    };
    const { diagnostics } = await render('Hi {?include a}', texts, { zero: 0, total: 1 });
    expect(new Set(diagnostics.map(({ location }) => location.excerpt))).toEqual(
      new Set(['{?include a}']),
    );
    expect(diagnostics.map(({ code, message }) => `${code} ${message}`)).toEqual([
      expect.stringMatching(/^unknown-filter In b.txt \(line 2\), at nope/),
      expect.stringMatching(/^missing-file In a.txt \(line 1\), at \{\?include gone\}/),
      expect.stringMatching(/^division-by-zero In b.txt/),
      expect.stringMatching(/^missing-field In b.txt.*Did you mean "total"/),
    ]);
  });

  it('nests ten deep, and then shows the chain', async () => {
    const nest = (depth) => ({ inner: depth > 1 && nest(depth - 1) });
    const texts = { 'node.txt': '.{#inner}{?include node}{/inner}' };
    expect(await render('{?include node}', texts, nest(10))).toMatchObject({
      text: '.'.repeat(10),
      codes: [],
    });
    const { diagnostics } = await render('{?include node}', texts, nest(11));
    expect(diagnostics).toMatchObject([{ code: 'limit-exceeded' }]);
    expect(diagnostics[0].message).toContain(Array(11).fill('node.txt').join(' → '));
  });

  it('stops at once where sub-templates include each other many times over', async () => {
    const texts = { 'a.txt': '{?include b}'.repeat(9), 'b.txt': '{?include a}'.repeat(9) };
    const { text, codes } = await render('{?include a}', texts);
    expect(codes).toEqual(['limit-exceeded']);
    expect(text.length).toBeLessThan(2000);
    expect((await lint('{?include a}', texts))[0].message).toContain('a.txt → b.txt → a.txt');
  });

  it('traces its output to the include tag in a preview', async () => {
    const document = await readTemplate(textFile('main.html', '<p>{?include a}</p>'));
    const template = new CompiledTemplate(document, {
      files: filesOf({ 'a.html': 'Dear Mx {name}' }),
    });
    const { html } = await template.preview(readData({ name: 'Ida' }), {}, true);
    expect(Array.from(html.matchAll(TRACE_MARK), ([, origin]) => origin)).toEqual(['3', undefined]);
  });
});

describe('{?include name} in Word', () => {
  it('nests, in a loop and in a cell, with the notes of each pass', async () => {
    const files = [
      wordFile([p('{name}', footnoteReference(1)), '{?include sign}'], {
        name: 'party.docx',
        parts: { footnotes: footnote(1, 'On {name}') },
      }),
      wordFile([table(['Signed: {name}'])], { name: 'sign.docx' }),
    ];
    const data = { parties: [{ name: 'Ida' }, { name: 'Bo' }] };
    const result = await renderWord(
      [table(['{#parties}{?include party}', '{/parties}']), ''],
      files,
      data,
    );
    expect(result.blocks[0].map(([cell]) => cell)).toEqual([
      'Ida¶[["Signed: Ida"]]¶',
      'Bo¶[["Signed: Bo"]]¶',
    ]);
    expect(result.blocksOf('footnotes').filter(Boolean)).toEqual(['On Ida', 'On Bo']);
    expect(result.diagnostics).toEqual([]);
  });

  it('takes a text file as text', async () => {
    const { blocks } = await renderWord(
      'From {?include city}.',
      [textFile('city.txt', '{x} & co\n')],
      { x: 'Oslo' },
    );
    expect(blocks).toEqual(['From Oslo & co.']);
  });

  it('names the part and the paragraph of a mistake', async () => {
    const { diagnostics } = await renderWord('{?include a}', [
      wordFile(['x', '{#open}'], { name: 'a.docx' }),
    ]);
    expect(diagnostics[0].message).toMatch(
      /^In a.docx \(word\/document.xml, paragraph 2\), at \{#open\}: /,
    );
  });

  it('reports a damaged part that only the import reads', async () => {
    const files = [wordFile('x', { name: 'a.docx', files: { 'word/_rels/other.xml.rels': '<' } })];
    const { diagnostics } = await renderWord('{?include a}', files);
    expect(diagnostics).toMatchObject([{ code: 'bad-content', severity: 'error' }]);
  });
});
