import { readdirSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { compile } from '../src/engine/index.ts';
import { readWord, validate } from './read-word.ts';

async function renderExample(name) {
  const files = readdirSync('public/examples').map((other) => ({
    name: other,
    bytes: readFileSync(`public/examples/${other}`),
  }));
  const template = await compile(
    files.find((file) => file.name === name),
    { files },
  );
  return template.render(
    readFileSync(`public/examples/${name.replace(/\.\w+$/, '.json')}`, 'utf8'),
  );
}

it.each([
  ['letter.docx', '$182.00'],
  ['invoice.docx', '$11,913.89'],
  ['labels.docx', 'Wes Tanaka'],
  ['catalogue.docx', 'Holds 14 oz'],
  ['contract.docx', '3\u2002Term and notice\t2'],
  ['quarterly.docx', '$436,350'],
  ['blank.docx', 'Dear Ada,'],
])('%s renders to a valid file', async (name, words) => {
  const { bytes, diagnostics } = await renderExample(name);
  const document = await readWord(bytes);
  expect([diagnostics, document.faults(), await validate(bytes)]).toEqual([[], [], []]);
  expect(document.blocks.flat(Infinity).flatMap((text) => text.split('¶'))).toContain(words);
});

it('the letter has no blank line', async () => {
  expect((await readWord((await renderExample('letter.docx')).bytes)).blocks).not.toContain('');
});

it.each([
  ['report.md', '| Eastbank | Central | $171,250 | -9.9% |\n| College Hill'],
  ['email.html', 'track?parcel=RP%204471%200928%20US'],
  ['blank.md', 'Dear Ada,'],
  ['blank.html', '<h1>A new document</h1>'],
])('%s renders with no problem and no stray blank line', async (name, words) => {
  const { bytes, diagnostics } = await renderExample(name);
  const text = new TextDecoder().decode(bytes);
  expect(diagnostics).toEqual([]);
  expect(text).toContain(words);
  expect(text).not.toMatch(/\n\s*\n\s*\n/);
});

it("the quarterly report's charts are in the font of its text", async () => {
  const parts = unzipSync((await renderExample('quarterly.docx')).bytes);
  const charts = Object.keys(parts).filter((path) => /charts\/[^/]+\.xml$/.test(path));
  expect(charts).toHaveLength(2);
  for (const path of charts) expect(strFromU8(parts[path])).toContain('typeface="Calibri"');
});
