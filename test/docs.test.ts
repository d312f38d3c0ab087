import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { TAG_PAGE, tagPage } from '../scripts/docs/tag-page.ts';
import { severities } from '../src/engine/diagnostics/finding.ts';
import { readTemplate } from '../src/engine/formats/index.ts';
import { compile } from '../src/engine/index.ts';
import { tagDefinitions } from '../src/engine/tags/index.ts';
import { renderText, textFile } from './text.ts';
import { p, r, table, wordFile } from './word.ts';

/** The first two cells of each table row that begins with code. */
function codeRows(page) {
  return [...page.matchAll(/^\| `(.+?)` +\| `?(.+?)`? +\|/gm)].map((row) =>
    row.slice(1).map((cell) => cell.replaceAll('\\|', '|')),
  );
}

describe.each(['language', 'filters'])('the examples in %s.md', (name) => {
  const page = readFileSync(`docs/${name}.md`, 'utf8');
  const data = /```json\n(.*?)```/s.exec(page)[1];
  it.each(codeRows(page).filter(([template]) => template.startsWith('{')))(
    '%s gives %s',
    async (template, expected) => {
      expect(await renderText('txt', template, data)).toMatchObject({ text: expected, codes: [] });
    },
  );
});

it('diagnostics.md lists every code with its severity', () => {
  expect(Object.fromEntries(codeRows(readFileSync('docs/diagnostics.md', 'utf8')))).toEqual(
    severities,
  );
});

describe('tags.md', () => {
  it('is what `npm run docs` writes', async () => {
    expect(readFileSync(TAG_PAGE, 'utf8')).toBe(await tagPage());
  });

  /** Lines that look like rows make tables. */
  function wordBody(template) {
    const blocks = template.split(/^((?:\| .* \|(?:\n|$))+)/m);
    return blocks.flatMap((block, index) => {
      const lines = block.replace(/\n$/, '').split('\n');
      if (index % 2 === 1) return table(...lines.map((line) => line.slice(2, -2).split(' | ')));
      return block === '' ? [] : lines.map((line) => p(r(line)));
    });
  }

  const examples = tagDefinitions.flatMap(({ examples = [] }) => examples);
  it.each(examples)(
    '$template',
    async ({ format, template, data, output, files = {}, warnings = [] }) => {
      const fileOf = (name, text) =>
        name.endsWith('.docx') ? wordFile(wordBody(text), { name }) : textFile(name, text);
      const others = await Promise.all(
        Object.entries(files).map(([name, text]) => fileOf(name, text)),
      );
      const compiled = await compile(await fileOf(`example.${format}`, template), {
        files: others,
      });
      const { bytes, diagnostics } = await compiled.render(data);
      const { text } = await readTemplate({ name: `output.${format}`, bytes });
      expect(text.trimEnd()).toBe(output.trimEnd());
      expect(diagnostics.map(({ code }) => code)).toEqual(warnings);
    },
  );
});
