import assert from 'node:assert/strict';
import PizZip from 'pizzip';
import { paragraph } from '../scripts/examples/markup.ts';
import { wordFile } from '../scripts/examples/word-file.ts';
import { galley } from './library.ts';
import { milliseconds, percentile, timeOf } from './statistics.ts';

const ROWS = 10_000;
const STORES = 50;
const ROUNDS = 9;

const template = wordFile({ accent: '000000', body: [paragraph('{&sales&}')] });

const rows = Array.from({ length: ROWS }, (_row, index) => ({
  store: `Store ${index % STORES}`,
  article: `Nuts & bolts, size ${(index * 7919) % 1000}`,
  sold: `2027-0${1 + (index % 9)}-${10 + (index % 19)}`,
  count: index % 97,
  revenue: ((index * 37) % 10_000) / 100,
}));

const sales = {
  columns: ['article', 'sold', 'count', { column: 'revenue', format: 'FM999G999G990D00' }],
  sort: [{ column: 'revenue', order: 'desc' }],
  breaks: ['store'],
  aggregates: ['count', 'revenue'],
  rows,
};

async function render(): Promise<Uint8Array> {
  const compiled = await galley.compile({ name: 'report.docx', bytes: template });
  return (await compiled.render({ sales })).bytes;
}

function checkReport(bytes: Uint8Array): void {
  const xml = new PizZip(bytes).file('word/document.xml')?.asText() ?? '';
  const cents = rows.reduce((sum, { revenue }) => sum + Math.round(revenue * 100), 0);
  assert.equal(xml.match(/Nuts &amp; bolts/g)?.length, ROWS);
  assert.equal(xml.match(/Total \(Store/g)?.length, STORES);
  assert.ok(xml.includes((cents / 100).toLocaleString('en-US', { minimumFractionDigits: 2 })));
}

/** From template bytes to compressed .docx bytes. */
export async function benchmarkReport(): Promise<void> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await timeOf(render));
  checkReport(await render());
  console.log(`A report of ${ROWS} rows, sorted, with ${STORES} breaks and their totals`);
  console.log(
    `  Galley  median ${milliseconds(percentile(times, 0.5))}, first ${milliseconds(times[0] ?? 0)} (aim: under 1 s)`,
  );
}
