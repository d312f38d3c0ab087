import { PDFDocument } from '@cantoo/pdf-lib';
import { expect, it } from 'vitest';
import { readZip, renderAll } from '../../../../test/batch.ts';
import { png } from '../../../../test/pictures.ts';
import { countStreams, otherPdf, readForm, renderForm } from '../../../../test/read-form.ts';
import { field, p, pageBreak, styled, wordFile } from '../../../../test/word.ts';
import { Filler } from '../../batch/filler.ts';
import { BatchRun } from '../../batch/run.ts';
import { joinBytes } from '../../bytes.ts';
import { readData } from '../../data/records.ts';
import { CompiledTemplate } from '../../template.ts';
import { readTemplate } from '../index.ts';

const file = await wordFile([
  styled('<w:outlineLvl w:val="0"/>', '{who}'),
  '{?form note}{%logo}',
  p(pageBreak, 'Page ', field('PAGE', '1')),
  '{?pdfinclude "terms"}',
]);
const files = [{ name: 'terms.pdf', bytes: await otherPdf(['Terms', 'More'], 'signed') }];
const records = ['Ada', 'Bo', 'Cy'].map((who) => ({
  who,
  logo: png(),
  note: { type: 'text', name: 'note', value: `For ${who}` },
}));

it('merges documents with their own pages, links and fields, and shares fonts and pictures', async () => {
  const bytes = await renderAll(file, records, { files, output: 'pdf' });
  const { texts, fields, linkedPages, outline } = await readForm(bytes);
  expect(texts).toEqual(records.flatMap(({ who }) => [who, 'Page 2', 'Terms', 'More']));
  expect(fields).toEqual(
    records.flatMap(({ who }, index) => [
      `document${index + 1}.note = For ${who}`,
      `document${index + 1}.signed = theirs`,
    ]),
  );
  expect([linkedPages, outline]).toEqual([
    [4, 8, 12],
    ['Ada 1', 'Bo 5', 'Cy 9'],
  ]);
  const form = (await PDFDocument.load(bytes)).getForm();
  expect(form.getTextField('document2.note').getText()).toBe('For Bo');

  const alone = await renderForm(file, records[0], { files });
  for (const key of ['Length1', 'Width'])
    expect(await countStreams(bytes, key)).toBe(await countStreams(alone.bytes, key));

  // A reader mends a wrong table of offsets without a word, so it is checked here.
  const text = Buffer.from(bytes).toString('latin1');
  const table = text.slice(Number(/startxref\n(\d+)/.exec(text)[1])).split('\n');
  expect(table[0]).toBe('xref');
  const used = [...table.slice(2).entries()].filter(([, line]) => line.endsWith(' n '));
  expect(used.length).toBeGreaterThan(30);
  for (const [number, line] of used)
    expect(text.startsWith(`${number} 0 obj`, parseInt(line, 10))).toBe(true);
});

it('zips for each record the very PDF that it gives alone', async () => {
  const zipped = await readZip(
    await renderAll(file, records.slice(0, 2), { files, output: 'pdf', zips: true }),
  );
  const alone = await renderForm(file, records[1], { files });
  expect([...zipped.keys()]).toEqual(['letter-1.pdf', 'letter-2.pdf']);
  expect(zipped.get('letter-2.pdf')).toEqual(Buffer.from(alone.bytes));
});

it('writes each document as it comes, and nothing of one that is refused for its PDF', async () => {
  const template = new CompiledTemplate(await readTemplate(await wordFile('{who}')), {});
  const data = readData([{ who: 'Ada' }, { who: '山田' }, { who: 'Cy' }]);
  const chunks = [];
  const filler = await Filler.start(template, data, { output: 'pdf' });
  const run = await BatchRun.merged(filler, (chunk) => chunks.push(chunk));
  const pagesWritten = [];
  for (const record of data.records) {
    await run.add(record, (watcher) => watcher.findings().length === 0);
    pagesWritten.push(Buffer.concat(chunks).toString('latin1').split('/Contents').length - 1);
  }
  run.finish();
  expect(pagesWritten).toEqual([1, 1, 2]);
  expect((await readForm(joinBytes(chunks))).texts).toEqual(['Ada', 'Cy']);
});
