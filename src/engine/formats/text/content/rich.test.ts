import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check } from '../../../../../test/properties/check.ts';
import { readWord, validate } from '../../../../../test/read-word.ts';
import { renderText, textFile } from '../../../../../test/text.ts';
import { read as readHtml } from '../../../content/rich/read-html.ts';
import { read as readMarkdown } from '../../../content/rich/read-markdown.ts';
import { inlinesIn } from '../../../content/rich/walk.ts';
import { compile } from '../../../index.ts';
import { htmlTag, markdownTag } from '../../../tags/rich-text.ts';
import { markdown } from '../markdown-html.ts';

const inHtml = async (x, template = '{_x}') => (await renderText('html', template, { x })).text;
const inMarkdown = async (x, template = '{_x}') => (await renderText('md', template, { x })).text;

describe('in an HTML template', () => {
  it('keeps the look, and closes what is open', async () => {
    expect(await inHtml('<style>.n{color:red}</style><div class=n style="padding:4px"><b>a')).toBe(
      '<div class="n" style="color: red; padding: 4px"><b>a</b></div>',
    );
  });

  it.each([
    ['<script>a()</script><iframe src="b"></iframe><svg><text>c</text></svg>d', 'd'],
    ['<p onclick="a()" id=top>b</p></div></td>', '<p>b</p>'],
    ['<a href=" java\nscript:a()">b</a>', '<a>b</a>'],
    ['<p style="position:fixed;background:url(a.png);color:red">b', '<p style="color: red">b</p>'],
    ['<form action="a"><button>b</button></form>&lt;i>', 'b&lt;i&gt;'],
  ])('sanitises %s', async (x, output) => expect(await inHtml(x)).toBe(output));

  it('writes only text into an attribute', async () => {
    expect(await inHtml('<b>"a"</b>', '<p title="{_x}">')).toBe('<p title="&quot;a&quot;">');
  });

  it('drops empty paragraphs on request', async () => {
    const data = { x: '<p>a</p><p>&nbsp;</p>', x_ignore_empty_p: true };
    expect((await renderText('html', '{_x}', data)).text).toBe('<p>a</p>');
  });
});

describe('in a Markdown template', () => {
  it('keeps Markdown as it is', async () => {
    const x =
      '## Plan\n\nGo **far** and *fast*, `a|b` [map](https://example.com)\n\n2. one\n   - two\n3. three\n\n> said\n\n```js\na < b\n```\n\n| A | B |\n| --- | --: |\n| a\\|b | 2 |';
    expect(await inMarkdown(x, '{_x_}')).toBe(x);
  });

  it('sets blocks apart from the text around them', async () => {
    const x = '<p>a<p>b';
    expect(await inMarkdown(x, 'Terms: {_x}end')).toBe('Terms:\n\na\n\nb\n\nend');
    expect(await inMarkdown(x, 'up\n{_x}\ndown')).toBe('up\n\na\n\nb\n\ndown');
    expect(await inMarkdown(x, '- {_x}')).toBe('- a\n  \n  b');
    expect(await inMarkdown('<p>a <i>b</i>', 'Say {_x}.')).toBe('Say a *b*.');
  });

  it('stays within a cell', async () => {
    const text = await inMarkdown('<ul><li>a|*b*</ul>', '| A |\n|---|\n| {_x} |');
    expect(markdown.render(text)).toContain('<td><ul><li>a|*b*</li></ul></td>');
  });

  it('writes as HTML what Markdown has no way to say', async () => {
    expect(await inMarkdown('<table><tr><td colspan=2>a</table>')).toContain(
      '<td colspan="2">a</td>',
    );
    expect(await inMarkdown('<font color=red face=Arial><u>a</u></font>')).toBe(
      '<span style="color: #FF0000"><u>a</u></span>',
    );
  });

  it('reads back with the same text and formatting', async () => {
    const template = await compile(textFile('t.md', '{_x}'));
    const pieces = [
      ...['b', 'i', 's', 'u', 'code'].flatMap((name) => [`<${name}>`, `</${name}>`]),
      ...['<a href="https://example.com/(a)">', '</a>', '<br>a', '&lt;i>', '&amp;lt;'],
      ...Array.from('ab1  .*_~`#-![]()\\|"'),
    ];
    const letters = ({ blocks }) =>
      inlinesIn(blocks).flatMap(({ text, style, link }) =>
        Array.from(text.replace(/\s/g, ''), (letter) => [letter, style, link && decodeURI(link)]),
      );
    const settings = { report: () => undefined };
    await check(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...pieces), { size: 'medium', maxLength: 30 }),
        async (parts) => {
          const x = parts.join('');
          const text = new TextDecoder().decode((await template.render({ x })).bytes);
          expect(letters(readMarkdown(text, settings)), text).toEqual(
            letters(readHtml(x, settings)),
          );
        },
      ),
      400,
    );
  });
});

it('is refused in plain text', async () => {
  expect((await renderText('txt', '{_x}', { x: 'a' })).codes).toEqual(['unsupported-tag']);
});

it('gives what its examples say', async () => {
  const examples = [...htmlTag.examples, ...markdownTag.examples];
  for (const { format, template, data, output } of examples.filter((e) => e.format !== 'docx'))
    expect((await renderText(format, template, data)).text).toBe(output);
});

describe('as a Word download', () => {
  async function download(name, text, data, options = {}) {
    const template = await compile(textFile(name, text));
    const { bytes } = await template.render(data, { ...options, output: 'docx' });
    return { ...(await readWord(bytes)), outputs: template.outputs };
  }

  it('converts Markdown, without its front matter', async () => {
    const text = '---\nkind: memo\n---\n# For {name}\n\n1. a\n\n| N |\n|---|\n| {name} |\n';
    const document = await download('t.md', text, { name: '*Ada*' });
    expect(document.outputs).toEqual(['md', 'html', 'docx', 'pdf']);
    expect(document.blocks).toEqual(['For *Ada*', 'a', [['N'], ['*Ada*']], '']);
    expect(document.faults()).toEqual([]);
    expect(await validate(document.bytes)).toEqual([]);
  }, 30_000);

  it('converts a page with its style sheet, on the paper of the locale', async () => {
    const text = '<title>T</title><style>h1 { color: navy }</style><h1>{a}</h1><p>{b}</p><p>$& $1';
    const document = await download('t.html', text, { a: 'A', b: '' }, { locale: 'de-DE' });
    expect(document.blocks).toEqual(['A', '$& $1']);
    expect(document.values('color', 'val')).toEqual(['000080']);
    expect(document.values('pgSz', 'w')).toEqual(['11906']);
    expect((await download('t.html', '', {})).values('pgSz', 'w')).toEqual(['12240']);
  });
});
