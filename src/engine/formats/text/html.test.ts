import { describe, expect, it } from 'vitest';
import { renderText } from '../../../../test/text.ts';

const fill = async (template, data = {}) => (await renderText('html', template, data)).text;

describe('values in HTML', () => {
  it.each(['', null, undefined])('leave the next attribute alone when they are %j', async (v) => {
    expect(await fill('<p title={v} lang=en>', { v })).toBe('<p title="" lang=en>');
  });

  it.each(['pre', 'textarea'])(
    'keep their first line break in <%s>, which drops one',
    async (name) => {
      expect(await fill(`<${name} id=a>{v}{v}`, { v: '\na' })).toBe(`<${name} id=a>\n\na\na`);
    },
  );

  it.each([
    ['<p>{v}</p>', 'R&D <b>\n"x"', '<p>R&amp;D &lt;b&gt;<br>"x"</p>'],
    ['<pre>{v}</pre>', 'a\nb', '<pre>a\nb</pre>'],
    ['<title>{v}</title>', '</title>', '<title>&lt;/title&gt;</title>'],
    ['<p title="{v}">', `"a" 'b'`, '<p title="&quot;a&quot; &#39;b&#39;">'],
    ['<p title={v}>', 'a onclick=b', '<p title=a&#32;onclick&#61;b>'],
    [
      '<a href="{v}">',
      'https://x.example/a b?c=1&d=%20',
      '<a href="https://x.example/a%20b?c=1&amp;d=%20">',
    ],
    ['<a href="/find?q={v}">', 'a&b=c', '<a href="/find?q=a%26b%3Dc">'],
    ['<a href="mailto:{v}">', 'a+b@x.example', '<a href="mailto:a+b@x.example">'],
    ['<a href="{#no}#top{/}{^no}{v}{/}">', 'https://x.example/', '<a href="https://x.example/">'],
    ['<img src="{v}">', 'data:image/png;base64,AA==', '<img src="data:image/png;base64,AA==">'],
    [
      '<script>f("{v}")</script>',
      '");</script>',
      '<script>f("\\u0022\\u0029\\u003b\\u003c\\u002fscript\\u003e")</script>',
    ],
    [`<a onclick="f('{v}')">`, "')", `<a onclick="f('\\u0027\\u0029')">`],
    ['<style>p { color: {v} }</style>', '#0a7', '<style>p { color: #0a7 }</style>'],
    [
      '<p style="color: {v}">',
      'red;x:url(y)',
      '<p style="color: red\\00003bx\\00003aurl\\000028y\\000029">',
    ],
    [
      '<p style="font-family:{v}">',
      "'Courier New', serif",
      '<p style="font-family:&#39;Courier New&#39;, serif">',
    ],
    ['<style>p { font: {v} }</style>', '9pt "A B"', '<style>p { font: 9pt "A B" }</style>'],
    ['<style>p { font: {v} }</style>', "'a' 'b", "<style>p { font: 'a' \\000027b }</style>"],
    ['<p style="font:{v}">', "'a;b'", '<p style="font:\\000027a\\00003bb\\000027">'],
    [
      '<style>p { content: "{v}" }</style>',
      '"a"',
      '<style>p { content: "\\000022a\\000022" }</style>',
    ],
    ['<!-- {v} -->', '--><b>', '<!-- &#45;-&gt;&lt;b&gt; -->'],
    ['<input {v}>', 'checked', '<input checked>'],
    ['1 <{v}', 'img src=x', '1 <&#105;mg src=x'],
    ['<p>{v < "b" ? "low" : "high"} {v}</p>', 'a"', '<p>low a"</p>'],
    ['<p>{@v}</p>', '<b>a</b>', '<p><b>a</b></p>'],
  ])('escape for %s', async (template, v, expected) => {
    expect(await renderText('html', template, { v, no: false })).toMatchObject({
      text: expected,
      codes: [],
    });
  });

  it.each([
    ['<a href="{v}">', ' JavaScript:alert(1)', '<a href="">'],
    ['<a href="{v}">', 'java\nscript:alert(1)', '<a href="">'],
    ['<a href="{v}">', 'data:text/html,x', '<a href="">'],
    ['<iframe src="{v}">', 'data:image/svg+xml,x', '<iframe src="">'],
    ['<input {v}>', 'onfocus=alert(1)', '<input >'],
  ])('are left out of %s if they are %j', async (template, v, expected) => {
    expect(await renderText('html', template, { v })).toMatchObject({
      text: expected,
      codes: ['unsafe-value'],
    });
  });
});

it('leaves CSS and script unchanged', async () => {
  const template = `<style>p { color: red } a{color:blue} @media print { #top{margin:0} i {} }</style>
<!--[if mso]><style>td { padding: 0 }</style><![endif]-->
<script>import { name } from "m"; if (a) { b.run() } const o = {"k": 1}, r = /x{2}/;</script>
<p onclick="if (a) { go() }" data-config='{"a": 1}'>`;
  expect(await renderText('html', template, { name: 'N' })).toMatchObject({
    text: template,
    codes: [],
  });
});

it.each([
  ['<meta charset="windows-1252">', '<meta charset="utf-8">'],
  ['<META CHARSET=latin1>', '<META CHARSET=utf-8>'],
  [
    '<meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-1">',
    '<meta http-equiv="Content-Type" content="text/html; charset=utf-8">',
  ],
  ['<?xml version="1.0" encoding="ISO-8859-1"?>', '<?xml version="1.0" encoding="utf-8"?>'],
  ['<meta charset="UTF-8">', '<meta charset="UTF-8">'],
  ['<meta content="on charset=latin1">', '<meta content="on charset=latin1">'],
])('declares the encoding that it writes in place of %s', async (head, expected) => {
  expect(await fill(`${head}{v}`, { v: 'Müller' })).toBe(`${expected}Müller`);
});

it('drops lines that hold only section tags', async () => {
  const template = '<ul>\r\n  {#a}\r\n  <li>{.}</li>\r\n  {/a}\r\n</ul>';
  expect(await fill(template, { a: [1, 2] })).toBe('<ul>\r\n  <li>1</li>\r\n  <li>2</li>\r\n</ul>');
});
