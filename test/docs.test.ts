import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { severities } from '../src/engine/diagnostics/finding.ts';
import { renderText } from './text.ts';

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
