import { describe, expect, it } from 'vitest';
import { renderText, textFile } from '../../../../../test/text.ts';
import { readData } from '../../../data/records.ts';
import { CompiledTemplate } from '../../../template.ts';
import { readTemplate } from '../../index.ts';
import { markdown } from '../markdown-html.ts';

const data = {
  a: 'first',
  b: 'second',
  gap: 'a\n\nb',
  l: [1, 2],
  u: 'https://u.example/',
  u_text: 'us',
  two: '<p>one</p><p>two</p>',
  one: '<p>one</p>',
  list: '<ul><li>x</li></ul>',
  linked: 'see <a href="https://in.example/">this</a>',
};

/** `sub` is the text of the sub-template "s". */
async function fill(ending, template, sub = '', more = {}) {
  const files = [textFile(`s.${ending}`, sub)];
  const { text, codes } = await renderText(ending, template, { ...data, ...more }, { files });
  expect(codes).toEqual([]);
  return text;
}

const shown = async (...given) => markdown.render(await fill('md', ...given)).replaceAll('\n', '');
const note = (number) => `<sup><a href="#note-${number}">${number}</a></sup>`;

describe.each(['html', 'md'])('a .%s template and its sub-templates', (ending) => {
  it('share one sequence of notes, listed once', async () => {
    expect(await fill(ending, 'main{+a} {#l}{?include s}{/l}', 'sub{+b}')).toBe(
      `main${note(1)} sub${note(2)}sub${note(3)}\n\n<hr><ol class="footnotes">` +
        '<li id="note-1">first</li><li id="note-2">second</li><li id="note-3">second</li></ol>',
    );
  });

  it('share their headings', async () => {
    const heading = (words) => (ending === 'md' ? `# ${words}\n` : `<h1>${words}</h1>\n`);
    const text = await fill(ending, `${heading('A')}{?include s}`, `{~toc}\n${heading('B')}`);
    expect(text.match(/id="[^"]*"/g)).toEqual(['id="heading-1"', 'id="heading-2"']);
    expect(text.match(/#heading-\d/g)).toEqual(['#heading-1', '#heading-2']);
  });

  it('share their targets', async () => {
    const text = await fill(ending, '{#l}{?include s}{/l}', '{target a:b}');
    expect(text.match(/ id=/g)).toHaveLength(1);
  });
});

describe('a table of contents', () => {
  const entries = async (ending, text) => {
    const html = await (ending === 'md'
      ? shown(`{~toc}\n\n${text}`)
      : fill(ending, `{~toc}${text}`));
    const found = [...html.matchAll(/<a href="#(heading-\d+)">(.*?)<\/a>/g)];
    for (const [, id] of found) expect(html).toMatch(new RegExp(`<h\\d><(a|span) id="${id}">`));
    return found.map(([, , words]) => words);
  };

  it.each([
    ['md', 'Top\n===\n\nTwo\nlines\n---', ['Top', 'Two lines']],
    ['md', '<h2>Raw *a*</h2>\n\n> ## Quoted\n\n- ### Item ###', ['Raw *a*', 'Quoted', 'Item']],
    ['md', '# See [x] and [y](https://e.example)', ['See [x] and y']],
    ['md', '# `a_b` **c** ![d](e.png){+a} {*u}', ['<code>a_b</code> <strong>c</strong> us']],
    ['md', '    # code\n\n<!--\n# no\n-->\n\n`<h1>no</h1>`\n\n# Yes', ['Yes']],
    ['html', '<h1>E=mc<sup>2</sup>{+a}</h1>', ['E=mc<sup>2</sup>']],
    ['html', '<h1><img src="a.png"> A &amp;<br>B</h1><h2><img src="a.png"></h2>', ['A &amp; B']],
    ['html', '<a href="x"><h2>Card</h2></a><textarea><h1>no</h1></textarea>', ['Card']],
  ])('.%s: %s', async (ending, text, expected) => {
    expect(await entries(ending, text)).toEqual(expected);
  });

  it('does not take front matter for a heading', async () => {
    expect(await fill('md', '---\nkind: memo\n---\n{~toc}')).toBe(
      '---\nkind: memo\n---\n\n**Contents**',
    );
  });

  it('stands apart from the text and the list after it', async () => {
    const table = '<p><strong>Contents</strong></p><ul><li><a href="#heading-1">A</a></li></ul>';
    expect(await shown('so {~toc} tail\n# A')).toContain(`<p>so</p>${table}<p>tail</p>`);
    expect(await shown('{~toc}\n\n- own\n# A')).toContain(`${table}<!-- --><ul><li>own</li></ul>`);
    expect(await fill('html', '<p>{~toc} tail</p>')).toBe(
      '<nav><p><strong>Contents</strong></p></nav><p> tail</p>',
    );
  });
});

describe('inside a link, a tag makes no other', () => {
  it.each([
    ['{*u}', 'us'],
    ['{_linked}', 'see this'],
    ['{?include s}', 'us'],
    ['a{+a}', 'a<sup>1</sup>'],
    ['{target a:b}', expect.stringMatching(/^<span id="\w+"><\/span>first$/)],
  ])('%s', async (tag, inside) => {
    const pages = [
      await fill('html', `<a href="/l">${tag}</a>`, '{*u}'),
      await shown(`[${tag}](/l)`, '{*u}'),
      await shown(`[${tag}][r]\n\n[r]: /l`, '{*u}'),
      await shown(`<a href="/l">${tag}</a>`, '{*u}'),
    ];
    for (const page of pages) expect(/<a href="\/l">(.*?)<\/a>/.exec(page)[1]).toEqual(inside);
  });

  it('but does between brackets that are no link', async () => {
    expect(await shown('[{*u}]')).toBe('<p>[<a href="https://u.example/">us</a>]</p>');
  });

  it('and an attached file is reported', async () => {
    const pdf = 'data:application/pdf;base64,JVBERi0xLjc=';
    const result = await renderText('html', '<a href="/l">{?insert pdf}</a>', { pdf });
    expect(result).toMatchObject({ text: '<a href="/l">pdf.pdf</a>', codes: ['misplaced-tag'] });
  });
});

it('a link after an exclamation mark is no picture', async () => {
  expect(await shown('Hi!{*u}')).toContain('<a href="https://u.example/">us</a>');
});

it('a page of elements that are never closed is finished', async () => {
  const text = await fill('html', '{#l}<div>{*u}{/l}', '', {
    l: Array.from({ length: 12_000 }, () => 1),
  });
  expect(text.match(/<a href/g)).toHaveLength(12_000);
}, 30_000);

describe.each(['html', 'md'])('a picture in .%s', (ending) => {
  const pic = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"/>';
  const values = { pic, code: 'A1', rich: '<img src="https://p.example/a.png">' };
  const text = '{%pic} {|code} {_rich} {?include s}';
  const sub = 'in {%pic}{_rich}';

  it('leads to its tag in the preview', async () => {
    const document = await readTemplate(textFile(`t.${ending}`, text));
    const template = new CompiledTemplate(document, { files: [textFile(`s.${ending}`, sub)] });
    const { html } = await template.preview(readData(values), {}, true);
    const origins = html.matchAll(/<img [^>]*data-galley-origin="(\d+)"/g);
    expect(Array.from(origins, ([, origin]) => Number(origin))).toEqual([0, 7, 15, 23, 23]);
  }, 30_000);

  it('but not in the download', async () => {
    expect(await fill(ending, text, sub, values)).not.toContain('galley');
  }, 30_000);
});

describe('blocks split the paragraph around them', () => {
  it.each([
    ['a {?include s} z', '## Head\n\ntext', 'a\n\n## Head\n\ntext\n\nz'],
    ['a {?include s} z', '*mid*', 'a *mid* z'],
    ['up\n{?include s}\ndown', '- x', 'up\n\n- x\n\ndown'],
    ['- top\n{#l}{?include s}\n{/l}- end', '- {.}', '- top\n- 1\n- 2\n- end'],
    ['{#l}{?include s}{/l}', '## {.}', '## 1\n\n## 2'],
    ['{?include s}\n| 1 |', '| h |\n|-|', '| h |\n|-|\n| 1 |'],
    ['> a {?include s}', 'b {_two}', '> a b\n> \n> one\n> \n> two'],
    ['a\r\n{_two}\r\n', '', 'a\r\n\r\none\r\n\r\ntwo\r\n'],
    ['{_two} - z {_two} 1. z', '', 'one\n\ntwo\n\n\\- z\n\none\n\ntwo\n\n1\\. z'],
    ['{_list}{_list}', '', '- x\n\n<!-- -->\n\n- x'],
    ['**{_two}**', '', '**one**\n\n**two**'],
    ['**{_two} {_list}**', '', '**one**\n\n**two**\n\n- **x**'],
    ['_a\n{_two}\nz_', '', '_a_\n\n_one_\n\n_two_\n\n_z_'],
    ['~~a {?include s}~~ z', '# *b*', '~~a~~\n\n# <s>*b*</s>\n\nz'],
    ['[a {_two}](/l) z', '', '[a](/l)\n\n[one](/l)\n\n[two](/l)\n\nz'],
    ['<u>{_two} z</u>', '', '<u>one</u>\n\n<u>two</u>\n\n<u>z</u>'],
    ['<p title="{gap}">{_list}</p>', '', '<div title="a&#10;&#10;b"><ul><li>x</li></ul></div>'],
    ['# {_two}', '', '# one<br>two'],
    ['<p class="n">{_two}</p>', '', '<p class="n">one</p><p class="n">two</p>'],
  ])('.md: %j with %j', async (template, sub, text) => {
    expect(await fill('md', template, sub)).toBe(text);
  });

  it.each([
    ['<p style="color:red">{_two}</p>', '<p style="color:red">one</p><p style="color:red">two</p>'],
    ['<p id="n">a {_two} z</p>', '<p id="n">a </p><p>one</p><p>two</p><p> z</p>'],
    ['<p>a {_one} z</p>', '<p>a one z</p>'],
    ['<p class="n">{_list}</p>', '<div class="n"><ul><li>x</li></ul></div>'],
    ['<p><b>a{_list}</b>z<p>y', '<p><b>a</b></p><ul><li><b>x</b></li></ul><p>z</p><p>y'],
    ['<p>a<i>{_two}</i></p>', '<p>a</p><p><i>one</i></p><p><i>two</i></p>'],
    ['<h2>{_two}</h2>', '<h2>one</h2><h2>two</h2>'],
    ['<div>{_two}</div>', '<div><p>one</p><p>two</p></div>'],
    ['<a href="/l">{_two}</a>', '<a href="/l"><p>one</p><p>two</p></a>'],
    [
      '<p class="n">{?include s}</p>',
      '<p class="n">x &amp; y</p><p class="n m">one</p><p class="n m">two</p>',
    ],
  ])('.html: %s', async (template, text) => {
    expect(await fill('html', template, 'x &amp; y<p class="m">{_two}</p>')).toBe(text);
  });

  it('but not a cell of Markdown', async () => {
    const files = [textFile('s.md', '{_two}')];
    const { codes } = await renderText('md', '| h |\n|-|\n| {?include s} |', data, { files });
    expect(codes).toEqual(['misplaced-tag']);
  });
});
