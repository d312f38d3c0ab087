import { describe, expect, it } from 'vitest';
import { renderText } from '../../../../test/text.ts';
import { markdown } from './markdown-html.ts';

const fill = async (template, data = {}) => (await renderText('md', template, data)).text;
const rows = [{ a: 1 }, { a: 2 }];
const HEAD = '| A | B |\n|---|---|\n';

describe('values in Markdown', () => {
  it.each([
    'Smith & Sons (UK) - 3.5%',
    'ada_l@example.com',
    '3 * 4 < 13',
    'C# or F#',
    'C:\\Users',
    '1.5 kg',
    'a|b',
    '~5',
    '-3',
    '#1',
  ])('leave %s as it is', async (v) => {
    expect(await fill('{v}', { v })).toBe(v);
  });

  it.each([
    ['*a* _b_ `c`', '\\*a\\* \\_b\\_ \\`c\\`'],
    ['[a](b)', '\\[a\\](b)'],
    ['<b> &amp;', '\\<b> \\&amp;'],
    ['# a', '\\# a'],
    ['1. a', '1\\. a'],
    ['a\n- b', 'a  \n\\- b'],
  ])('escape %j', async (v, expected) => {
    expect(await fill('{v}', { v })).toBe(expected);
  });

  it.each([
    ['{v}b', 'a\n', 'a<br>b'],
    ['{v} b', 'a\n', 'a b'],
    ['{v}, **{v}**', 'a\n', 'a, **a**'],
    ['{v}\n===', '> a', '\\> a\n==='],
    ['A | B\n-|-\n{v} | b', '# a', 'A | B\n-|-\n\\# a | b'],
    ['# {v}', 'a\t##', '# a\t\\##'],
    ['_{v}_', '\ta\u00a0', '_&#9;a&#160;_'],
    ['**{v}**', ' * a\\ ', '**&#32;\\* a\\\\&#32;**'],
    ['[a](b "{v}")', '5" (x)\n\ny', '[a](b "5\\" (x)&#10;&#10;y")'],
    ['[a](b "{v}")', "Jo's R&D &lt;", '[a](b "Jo\'s R&D \\&lt;")'],
    ['[a](b ({v}))', '"a" (b)', '[a](b ("a" \\(b\\)))'],
    ['\\<style> by {v}', "O'Neil", "\\<style> by O'Neil"],
    ["[a]: b '{v}'", "it's", "[a]: b 'it\\'s'"],
  ])('stay text in %j with %j', async (template, v, expected) => {
    expect(await fill(template, { v })).toBe(expected);
  });

  it('keep a pipe or a line break inside their cell', async () => {
    expect(await fill(`${HEAD}| {v} | {n|format:"0D0"} |`, { v: 'a|b\nc', n: 1 })).toBe(
      `${HEAD}| a\\|b<br>c | 1.0 |`,
    );
  });

  it('are encoded in an address, which must be of a known kind', async () => {
    expect(await fill('[a](https://x.example/{v}?q={v})', { v: 'a (b)/&' })).toBe(
      '[a](https://x.example/a%20%28b%29/%26?q=a%20%28b%29%2F%26)',
    );
    expect(await fill('[a]({v}) <{v}>', { v: 'https://x.example/a_b?c=1' })).toBe(
      '[a](https://x.example/a_b?c=1) <https://x.example/a_b?c=1>',
    );
    expect(await renderText('md', '[a]({v})', { v: 'javascript:alert(1)' })).toMatchObject({
      text: '[a]()',
      codes: ['unsafe-value'],
    });
  });

  it.each([
    ['_a_', '%5Fa%5F'],
    ['~~a~~', '%7E%7Ea%7E%7E'],
    ['~a_b', '~a_b'],
  ])('bring no emphasis into a bare address: %s', async (v, expected) => {
    expect(await fill('https://x.example/{v}', { v })).toBe(`https://x.example/${expected}`);
  });

  it.each([
    ['**{v}**x', 'Inc.', '<strong>Inc.</strong><!-- -->x'],
    ['x*{v}*y', '(a)', 'x<!-- --><em>(a)</em><!-- -->y'],
    ['x**{v}**y', 'a', 'x<strong>a</strong>y'],
    ['**{v}** x', 'Inc.', '<strong>Inc.</strong> x'],
    ['**a**{v}', '(b)', '<strong>a</strong>(b)'],
    ['`**{v}**x`', 'Inc.', '<code>**Inc.**x</code>'],
  ])('keep the emphasis of %s with %s', async (template, v, expected) => {
    expect(markdown.renderInline(await fill(template, { v }))).toBe(expected);
  });

  it('are raw after @', async () => {
    expect(await fill('{@v}', { v: '**a** <b>' })).toBe('**a** <b>');
  });
});

describe('sections in Markdown', () => {
  it.each([
    `${HEAD}| {#rows}{a} | x{/rows} |\n`,
    `${HEAD}{#rows}| {a} | x |{/rows}\n`,
    `${HEAD}{#rows}\n| {a} | x |\n{/rows}\n`,
    `${HEAD}{#rows}| {a} | x |\n{/rows}\n`,
  ])('repeat the rows of %j', async (template) => {
    expect(await fill(template, { rows })).toBe(`${HEAD}| 1 | x |\n| 2 | x |\n`);
    expect(await fill(template, { rows: [] })).toBe(HEAD);
  });

  it('repeat the last row of a file that has no final line break', async () => {
    expect(await fill(`${HEAD}| {#rows}{a} | x{/rows} |`, { rows })).toBe(
      `${HEAD}| 1 | x |\n| 2 | x |`,
    );
  });

  it('repeat only content within one cell', async () => {
    expect(await fill(`${HEAD}| {#rows|sort:"a"}{#sorted}{a} {/}{/}| x |`, { rows })).toBe(
      `${HEAD}| 1 2 | x |`,
    );
  });

  it.each([
    ['A\n{#rows}\n{a}\n{/rows}\nB', 'A\n\n1\n\n2\n\nB'],
    ['A\n{#rows}\n- {a}\n{/rows}\nB', 'A\n\n- 1\n- 2\n\nB'],
    ['{#rows}\n{a}. x\n{/rows}\n', '1. x\n2. x\n'],
    ['{#rows}\n- {a}\n{#rows}\n  - {a}\n{/}\n{/}\n', '- 1\n  - 1\n  - 2\n- 2\n  - 1\n  - 2\n'],
    [`{#rows}\n${HEAD}| {a} | x |\n{/rows}\nB`, `${HEAD}| 1 | x |\n\n${HEAD}| 2 | x |\n\nB`],
    ['```\n{#rows}\n{a}\n{/rows}\n```', '```\n1\n2\n```'],
    [
      '<ul>\n{#rows}\n    <li>{a}</li>\n{/rows}\n</ul>',
      '<ul>\n    <li>1</li>\n    <li>2</li>\n</ul>',
    ],
  ])('count a line of tags as blank, except within one block: %j', async (template, expected) => {
    expect(await fill(template, { rows })).toBe(expected);
  });

  it('report two sections that claim one row', async () => {
    const { codes } = await renderText('md', '| A | B | C |\n|-|-|-|\n| {#a} | {/a}{#b} | {/b} |', {
      a: true,
      b: true,
    });
    expect(codes).toEqual(['section-placement']);
  });
});

describe('code in Markdown', () => {
  it('keeps its braces, but fills tags that the data has', async () => {
    const code =
      'Use `metric{label}` or `{#id}`.\n\n```js\nif (a) { b } else { return {x: /\\d{3}/} }\n{{#each}}\n';
    expect(await renderText('md', `${code}{v}\n\`\`\`\n`, { v: '*_<', b: 1 })).toMatchObject({
      text: `${code}*_<\n\`\`\`\n`,
      codes: ['left-as-typed'],
    });
  });
});

describe('front matter', () => {
  const block = (yaml) => `---\n${yaml}\n---\n`;

  it.each([
    ['title: {v}', 'a_b *c* [d]', 'title: a_b *c* [d]'],
    ['title: {v}', 'Re: "x"', 'title: "Re: \\"x\\""'],
    ['title: On {v} and {v} # note', 'a #1', 'title: "On a #1 and a #1" # note'],
    ['title: {v}', '*a\n---\nb: c', 'title: "*a\\n---\\nb: c"'],
    ['count: {v}', -3, 'count: -3'],
    ['title: {_v}', '<b>Re:</b> x', 'title: "Re: x"'],
    ['title: "A {v}"', '"\\\n', 'title: "A \\"\\\\\\n"'],
    ["title: 'A {v}'", "it's", "title: 'A it''s'"],
    ['tags: [x, {v}, "{v}"]', 'a, b', 'tags: [x, "a, b", "a, b"]'],
    ['a:\n  - {v}: {v}', '@x', 'a:\n  - "@x": "@x"'],
    ['a: |\n  {v}\n\n  {v}\nb: {v}', 'x: 1\ny', 'a: |\n  x: 1\n  y\n\n  x: 1\n  y\nb: "x: 1\\ny"'],
    ['# {v}\na: 1', 'x\ny', '# x y\na: 1'],
    ['a:\n{#rows}\n  - {a}{v}\n{/rows}\nb: 1', ':', 'a:\n  - "1:"\n  - "2:"\nb: 1'],
  ])('keeps %j valid with %j', async (yaml, v, expected) => {
    expect(await fill(`${block(yaml)}{w}`, { v, w: '*', rows })).toBe(`${block(expected)}\\*`);
  });

  it('is filled when nothing follows it', async () => {
    expect(await fill(block('a: {v}'), { v: '#' })).toBe(block('a: "#"'));
  });

  it('is left out of the HTML, unlike text between two rules', async () => {
    const main = async (template) =>
      /<main>\n([^]*)<\/main>/.exec(
        (await renderText('md', template, { v: 'x' }, { output: 'html' })).text,
      )[1];
    expect(await main(`${block('title: {v}')}# {v}`)).toBe('<h1>x</h1>\n');
    expect(await main(block('{v}'))).toBe('<hr>\n<h2>x</h2>\n');
  });
});

it('downloads as a whole HTML page', async () => {
  const { text } = await renderText('md', '# {v}\n\n**b**', { v: 'A & <i>' }, { output: 'html' });
  expect(text).toMatch(/^<!doctype html>/);
  expect(text).toContain('<title>A &amp; &lt;i&gt;</title>');
  expect(text).toContain('<h1>A &amp; &lt;i&gt;</h1>\n<p><strong>b</strong></p>');
});
