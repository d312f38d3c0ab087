/** Values that try to leave their place with the help of what stands beside them. */
import { DomUtils, parseDocument } from 'htmlparser2';
import { describe, expect, it } from 'vitest';
import { renderWord } from '../render-word.ts';
import { renderRtf, rtf } from '../rtf.ts';
import { renderText } from '../text.ts';
import { link, p } from '../word.ts';

const ELEMENT = '<img src=x onerror=run()>';

/** The elements and the text that a reader of the HTML gets. */
async function page(ending, template, data) {
  const { text } = await renderText(ending, template, data, { output: 'html' });
  const whole = parseDocument(text);
  const root = DomUtils.getElementsByTagName('main', whole)[0] ?? whole;
  const elements = DomUtils.findAll(() => true, root.children);
  return {
    names: elements.map(({ name }) => name),
    attributes: elements.map(({ attribs }) => attribs),
    text: DomUtils.textContent(root).trim(),
  };
}

describe('a value that is part of a scheme', () => {
  it.each([
    ['html', '<a href="{a}://{b}">', 'javascript', '<a href="://x">'],
    ['html', '<a href="j{a}:{b}">', 'avascript', '<a href="j:x">'],
    ['html', '<a href="{a}{#no}s{/}://{b}">', 'file', '<a href="://x">'],
    ['html', '<a href="{a}{#no}s:{/}{^no}:{/}//{b}">', 'file', '<a href="://x">'],
    ['md', '[go]({a}://{b})', 'file', '[go](://x)'],
  ])('is left out of .%s: %s with %s', async (ending, template, a, text) => {
    expect(await renderText(ending, template, { a, b: 'x', no: false })).toMatchObject({
      text,
      codes: ['unsafe-value'],
    });
  });

  it.each([
    ['{a}://x', 'https', 'https://x'],
    ['http{a}://x', 's', 'https://x'],
    ['{a}:8080/x', 'http://shop.example', 'http://shop.example:8080/x'],
    ['{#a}{a}{/}{^a}https://x.example{/}', 'about.html', 'about.html'],
    ['{a}{^a}tel:1{/}', 'about.html', 'about.html'],
    ['{a}?at=9:30', 'page', 'page?at=9:30'],
  ])('stays in %s as %s', async (address, a, expected) => {
    expect(await renderText('html', `<a href="${address}">`, { a })).toMatchObject({
      text: `<a href="${expected}">`,
      codes: [],
    });
  });

  it('is left out of Word and RTF', async () => {
    const data = { a: 'file' };
    const word = await renderWord(p(link('x', 'go')), data, { links: { x: '{a}://x' } });
    const field = rtf`{\field{\*\fldinst HYPERLINK "«a»://x"}{\fldrslt go}}`;
    const rich = await renderRtf(field, data);
    expect([word.codes, rich.codes]).toEqual([['unsafe-value'], ['unsafe-value']]);
    expect(word.parts['word/_rels/document.xml.rels'] + rich.source).not.toContain('file:');
  });

  it('is not spelt with an entity in Markdown', async () => {
    const { attributes } = await page('md', '[go]({a})', { a: 'file&colon;x' });
    expect(attributes[1]).toEqual({ href: 'file&colon;x' });
  });
});

describe("a value at the start of a Markdown link's address", () => {
  const LINKS = [
    '[go](\n{a})',
    '[go](  \r\n  <{a}>)',
    '> [go](\n> {a})',
    '- [go](\n{#on}\n  {a})\n{/}',
    '[go]({#on} {a}{/})',
    '[go]({#off} https://x/{/}{a})',
    '[x](y/[go]({a})',
    '[go]\n\n[go]:\n  {a}',
    '[go]\n\n{#on}[go]: {a}{/}',
  ];
  const BY_CHANCE = ['[go]({none} {a})', '[go]\n\n> [go]: {a}', '[g o]\n\n[g\no]: {a}'];
  const data = (a) => ({ a, on: true, off: false, none: '' });

  it.each(LINKS)('is left out of %j for its scheme', async (template) => {
    const { text, codes } = await renderText('md', template, data('other:x'));
    expect([text.includes('other'), codes]).toEqual([false, ['unsafe-value']]);
  });

  it.each(BY_CHANCE)('brings no scheme to %j', async (template) => {
    const { text } = await renderText('md', template, data('other:x'));
    expect(text).toContain('other&#8288;:x');
  });

  it.each([...LINKS, ...BY_CHANCE])('may be a web address in %j', async (template) => {
    const { attributes } = await page('md', template, data('https://x.example/'));
    expect(attributes).toContainEqual({ href: 'https://x.example/' });
  });

  it.each(['[Note]:\n\n{a}', '[Note]:\n> {a}', '- [Note]: {a}', '[Note]: {on} {a}'])(
    'is not what %j holds',
    async (template) => {
      const { text } = await renderText('md', template, data('Mind: two words'));
      expect(text).toBe(template.replace('{a}', 'Mind: two words').replace('{on}', 'true'));
    },
  );
});

describe.each(['html', 'md'])('in the srcdoc of .%s, a value', (ending) => {
  it.each([
    ['<p>{a}</p>', '<b>\n', '<p>&lt;b&gt;\n</p>'],
    ['<{a}>', 'script', '<&#115;cript>'],
    ["<a href='{a}'>", 'javascript:run()', "<a href=''>"],
    ['&lt;a href=&quot;{a}&quot;&gt;', 'javascript:run()', '<a href="">'],
    ['<a href=&#34;{a}&#x22;>', 'https://x.example/', '<a href="https://x.example/">'],
    ['<a title={a}>', 'x onclick=run', '<a title=x&#32;onclick&#61;run>'],
    ['<a {a}>', 'onclick=run()', '<a >'],
    ["<a onclick='f({a})'>", 'run()', "<a onclick='f(run\\u0028\\u0029)'>"],
    ['<script>f({a})</script>', 'run()', '<script>f(run\\u0028\\u0029)</script>'],
    [
      "<iframe srcdoc='<a href={a}>'></iframe>",
      'javascript:run()',
      "<iframe srcdoc='<a href=&quot;&quot;>'></iframe>",
    ],
  ])('is escaped for its place in %s', async (framed, a, srcdoc) => {
    const { text } = await renderText(ending, `<iframe srcdoc="${framed}"></iframe>`, { a });
    expect(parseDocument(text).children[0].attribs).toEqual({ srcdoc });
  });
});

describe('in HTML, a value', () => {
  it('stays a string in an address that is script', async () => {
    const { attributes } = await page('html', `<a href="javascript:f('{a}')">`, { a: "'%27" });
    expect(attributes).toEqual([{ href: "javascript:f('\\u0027\\u002527')" }]);
  });

  it('adds no attribute after an empty one without quotes', async () => {
    const data = { a: '', b: 'x onclick=run() ' };
    const { attributes } = await page(
      'html',
      '<a title={a}{a} lang="{b}"><a id={a} dir="{a}">',
      data,
    );
    expect(attributes.map(Object.keys)).toEqual([['title'], ['id', 'dir']]);
  });
});

it.each(['html', 'md'])(
  'in .%s, a value opens no element past tags that print nothing',
  async (ending) => {
    const data = { none: '', on: true, a: ELEMENT.slice(1) };
    const { names } = await page(ending, 'x <{none}{a} <{#on}{a}{/} <br>', data);
    expect(names).not.toContain('img');
  },
);

describe('in Markdown, a value', () => {
  it.each([
    ['C:\\{a}', ELEMENT, `C:\\${ELEMENT}`],
    ['C:\\{a}', '_old_', 'C:\\_old_'],
    ['C:\\\\{a}', '*', 'C:\\*'],
    ['C:\\{none}{a}', ELEMENT, `C:\\${ELEMENT}`],
    ['C:\\{none}', '', 'C:\\'],
    ['a<b {a}', 'onclick=run() >', 'a<b onclick=run() >'],
    ['[1]{none}{a}', '(file:x)', '[1](file:x)'],
  ])('stays text in %s: %j', async (template, a, text) => {
    expect(await page('md', template, { a, none: '' })).toMatchObject({ names: ['p'], text });
  });

  it('adds nothing to a backslash before a word', async () => {
    expect((await renderText('md', 'C:\\{a}', { a: 'Ines' })).text).toBe('C:\\Ines');
  });

  it('closes no block of code together with the next value', async () => {
    const { names } = await page('md', '```\n{a}{b}\n```', { a: '``', b: `\`\n${ELEMENT}` });
    expect(names).toEqual(['pre', 'code']);
  });

  it('stays a string in script within a line', async () => {
    const { text } = await page('md', "x <script>f('{a}')</script>", { a: "')" });
    expect(text).toBe("x f('\\u0027\\u0029')");
  });
});
