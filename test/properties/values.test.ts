import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import Papa from 'papaparse';
import { parse } from 'parse5';
import { describe, expect, it } from 'vitest';
import { compile } from '../../src/engine/index.ts';
import { readWord } from '../read-word.ts';
import { row, rtf, rtfFile } from '../rtf.ts';
import { renderText } from '../text.ts';
import {
  control,
  footnote,
  footnoteReference,
  link,
  p,
  r,
  table,
  textBox,
  wordFile,
} from '../word.ts';
import { check, isLongRun, sample } from './check.ts';
import { rtfText } from './read-rtf.ts';
import { anyText } from './texts.ts';

/** What XML 1.0 can't hold is left out of every format, with a warning. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const writable = (value) => value.replace(UNWRITABLE, '');
const withLineFeeds = (value) => writable(value).replace(/\r\n?/g, '\n');
/** In RTF, Unicode's separators of lines and paragraphs are line breaks too. */
const asInRtf = (value) => withLineFeeds(value).replace(/[\u2028\u2029]/g, '\n');

function expectWarnings(diagnostics, value) {
  const codes = new Set(diagnostics.map(({ code }) => code));
  expect([...codes]).toEqual(writable(value) === value ? [] : ['control-character']);
}

/** A page as a browser reads it: its elements with their attributes, and its text. A `<br>` is a line feed. */
function readPage(html) {
  const elements = [];
  const attributes = [];
  function textOf(node) {
    if (node.nodeName === '#text') return node.value;
    if (node.nodeName === 'br') return '\n';
    elements.push([node.nodeName, ...(node.attrs ?? []).map(({ name }) => name)].join(' '));
    attributes.push(...(node.attrs ?? []).map(({ value }) => value.replace(/\r\n?/g, '\n')));
    return (node.childNodes ?? []).map(textOf).join('');
  }
  return { text: textOf(parse(html)), elements, attributes };
}

/** The page of a harmless value, with `value` in its place. */
function pageWith(value, { text, elements, attributes }) {
  const fill = (plain) => plain.replaceAll('VALUE', () => value);
  return { text: fill(text), elements, attributes: attributes.map(fill) };
}

describe('any string comes back as that text', () => {
  it('from Word', async () => {
    const body = [
      '{v}',
      p('a{v}b', footnoteReference(1), textBox('{v}')),
      table([p(link('x', '{v}')), p(control(r('{v}')))]),
      p('{style v}'),
      '<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>',
    ];
    const parts = { header1: p('{v}'), footnotes: footnote(1, '{v}') };
    const template = await compile(
      await wordFile(body, { parts, links: { x: 'https://x.example' } }),
    );
    await check(
      fc.asyncProperty(anyText, async (v) => {
        const { bytes, diagnostics } = await template.render({ v });
        const document = await readWord(bytes);
        const text = withLineFeeds(v);
        expect(document.blocks).toEqual([text, `a${text}b`, [[text, text]], text]);
        expect(document.textBoxes()).toEqual([[text]]);
        expect(['header1', 'footnotes'].map(document.blocksOf)).toEqual([[text], [text]]);
        expectWarnings(diagnostics, v);
      }),
      50,
    );
  });

  it('from RTF', async () => {
    const body = rtf`{\header «v»\par}\b«v»\b0 1\par{\uc0 «v» \uc2 «v»7}\par${row('«v»', "\\'e9«v»")}«style v»\par`;
    const template = await compile(rtfFile(body));
    await check(
      fc.asyncProperty(anyText, async (v) => {
        const { bytes, diagnostics } = await template.render({ v });
        expect(rtfText(bytes)).toBe('V¶V1¶V V7¶V¦éV¦V¶'.replaceAll('V', () => asInRtf(v)));
        expect(bytes.every((byte) => byte < 128)).toBe(true);
        expectWarnings(diagnostics, v);
      }),
      200,
    );
  });

  it('from HTML', async () => {
    const place = fc.constantFrom(
      '<p>{v}</p>',
      '<p>a{v}b{v}</p>',
      '<table><tr><td>{v}</td></tr></table>',
      '<pre>{v}</pre>',
      '<textarea>{v}</textarea>',
      '<title>{v}</title>',
      '<p title="{v}" lang=en>a</p>',
      "<p title='a{v}'>a</p>",
      '<p title={v} lang=en>a</p>',
      '<p title=a{v}>a</p>',
      '<svg><text>{v}</text></svg>',
      '<select><option>{v}</option></select>',
    );
    await check(
      fc.asyncProperty(anyText, place, async (v, template) => {
        const { text, diagnostics } = await renderText('html', template, { v });
        const page = readPage(text.replaceAll('<br>\n', '<br>'));
        const plain = readPage(template.replaceAll('{v}', 'VALUE'));
        expect(page).toEqual(pageWith(withLineFeeds(v), plain));
        expectWarnings(diagnostics, v);
      }),
      500,
    );
  });

  it('from Markdown', async () => {
    const markdown = new MarkdownIt({ html: true });
    const place = fc.constantFrom(
      '{v}',
      'a {v} b',
      'a{v}b',
      '{v}{v}',
      'a\n{v}\nb',
      '# {v}',
      '{v}\n===',
      '- {v}\n- b',
      'A | B\n--|--\n{v} | b',
      '![{v}](y)',
      "[a]\n\n[a]: y '{v}'",
      '<p title={v} lang=en>a</p>',
      '1. a\n   - {v}',
      '> {v}',
      '**{v}**',
      'a _{v}_ b',
      '| A | B |\n|---|---|\n| {v} | b |',
      'a [{v}](y) b',
      '[a](y "{v}")',
      'a `x{v}` b',
      '```\n{v}\n```',
      '<div>\n{v}\n</div>',
      'a <span title="{v}">{v}</span>',
    );
    // Markdown gives white space no meaning but that of a gap between words.
    const gaps = (text) => text.replace(/\s+/g, ' ').trim();
    const loosely = (page) => ({
      ...page,
      text: gaps(page.text),
      attributes: page.attributes.map(gaps),
    });
    const visible = anyText.filter((value) => writable(value).trim() !== '');
    await check(
      fc.asyncProperty(visible, place, async (v, template) => {
        const { text, diagnostics } = await renderText('md', template, { v });
        const page = readPage(markdown.render(text).replaceAll('<!-- -->', ''));
        const plain = readPage(markdown.render(template.replaceAll('{v}', 'VALUE')));
        expect(loosely(page), text).toEqual(loosely(pageWith(writable(v), plain)));
        expectWarnings(diagnostics, v);
      }),
      1200,
    );
  });

  it('from CSV, behind an apostrophe if a spreadsheet would run it', async () => {
    const separator = fc.constantFrom(',', ';', '\t', '|');
    const lineEnd = fc.constantFrom('\n', '\r\n');
    await check(
      fc.asyncProperty(anyText, separator, lineEnd, async (v, delimiter, newline) => {
        const lines = [
          ['{v}', 'b', 'c', 'd'],
          ['x{v}', '"{v}"', '"x ""{v}"""', '{v}'],
        ];
        const template = lines.map((fields) => fields.join(delimiter)).join(newline);
        const { text, diagnostics } = await renderText('csv', template, { v });
        const { data, errors } = Papa.parse(text, { delimiter, newline });
        const value = writable(v);
        const alone = data[1]?.[3];
        const mayRun = /^\s*[=+\-@]|^[\t\r]/.test(value);
        const mustBeGuarded = mayRun && /[=@a-z]/i.test(value);
        expect(mustBeGuarded ? [`'${value}`] : [value, mayRun && `'${value}`]).toContain(alone);
        expect([data, errors]).toEqual([
          [
            [alone, 'b', 'c', 'd'],
            [`x${value}`, alone, `x "${value}"`, alone],
          ],
          [],
        ]);
        expectWarnings(diagnostics, v);
      }),
      300,
    );
  });

  const hasLibreOffice = isLongRun && spawnSync('soffice', ['--version']).status === 0;

  it.runIf(hasLibreOffice).each([
    ['docx', () => wordFile(['{#values}', '«{.}»', '{/}']), withLineFeeds],
    // Without \stshfdbch, LibreOffice widens a series of spaces.
    ['rtf', () => rtfFile(rtf`\stshfdbch0 «#values»\par\'ab«.»\'bb\par«/»\par`), asInRtf],
  ])('from .%s as LibreOffice reads it', async (ending, makeFile, expected) => {
    const values = sample(anyText, 1000).filter((value) => !/[«»]/.test(value));
    const { bytes } = await (await compile(await makeFile())).render({ values });
    const folder = mkdtempSync(join(tmpdir(), 'galley-'));
    writeFileSync(join(folder, `values.${ending}`), bytes);
    const profile = `-env:UserInstallation=${pathToFileURL(folder)}`;
    const conversion = ['--convert-to', 'txt:Text (encoded):UTF8', `values.${ending}`];
    spawnSync('soffice', [profile, '--headless', ...conversion], { cwd: folder });
    const text = readFileSync(join(folder, 'values.txt'), 'utf8').replaceAll('\r\n', '\n');
    rmSync(folder, { recursive: true });
    expect(text.match(/(?<=«)[^»]*/g)).toEqual(values.map(expected));
  });
});
