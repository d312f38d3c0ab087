import assert from 'node:assert/strict';
import Docxtemplater from 'docxtemplater';
import PizZip from 'pizzip';
import { priceTable } from '../scripts/examples/price-table.ts';
import { paragraph } from '../scripts/examples/markup.ts';
import { wordFile } from '../scripts/examples/word-file.ts';
import { galley } from './library.ts';
import { milliseconds, percentile, timeOf } from './statistics.ts';

const ROWS = 10_000;
const ROUNDS = 9;

const template = wordFile({
  accent: '000000',
  body: [
    priceTable({
      widths: [1400, 3560, 1800, 1200, 1400],
      head: ['No.', 'Article', 'Store', 'Count', 'Price'],
      items: ['{#rows}{number}', '{article}', '{store}', '{count}', '{price}{/rows}'],
      totals: [],
      accent: '000000',
      tint: 'FFFFFF',
    }),
    paragraph(''),
  ],
});

const data = {
  rows: Array.from({ length: ROWS }, (_row, index) => ({
    number: index + 1,
    article: `Nuts & bolts, size ${(index * 7919) % 1000}`,
    store: ['North', 'Central', 'Coast'][index % 3],
    count: index % 97,
    price: ((index * 37) % 10_000) / 100,
  })),
};

async function withGalley(): Promise<Uint8Array> {
  const compiled = await galley.compile({ name: 'table.docx', bytes: template });
  return (await compiled.render(data)).bytes;
}

function withDocxtemplater(): Uint8Array {
  const document = new Docxtemplater(new PizZip(template), {
    paragraphLoop: true,
    linebreaks: true,
  });
  document.render(data);
  return document.getZip().generate({ type: 'uint8array', compression: 'DEFLATE' });
}

function textOf(bytes: Uint8Array): string {
  const xml = new PizZip(bytes).file('word/document.xml')?.asText() ?? '';
  return xml.replaceAll('</w:tr>', '\n').replace(/<[^>]*>/g, '');
}

/** From template bytes to compressed .docx bytes. The engines take turns, so both meet the same machine. */
export async function benchmarkTable(): Promise<void> {
  const [ours, theirs] = [await withGalley(), withDocxtemplater()];
  assert.equal(textOf(ours), textOf(theirs));
  assert.equal(textOf(ours).match(/Nuts &amp; bolts/g)?.length, ROWS);

  const ourTimes: number[] = [];
  const theirTimes: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    ourTimes.push(await timeOf(withGalley));
    theirTimes.push(await timeOf(withDocxtemplater));
  }
  const [ourMedian, theirMedian] = [percentile(ourTimes, 0.5), percentile(theirTimes, 0.5)];
  const kilobytes = (bytes: Uint8Array): string => `${Math.round(bytes.length / 1024)} kB`;
  console.log(`A Word table of ${ROWS} rows and 5 columns, median of ${ROUNDS}`);
  console.log(`  Galley         ${milliseconds(ourMedian)}, ${kilobytes(ours)}`);
  console.log(`  docxtemplater  ${milliseconds(theirMedian)}, ${kilobytes(theirs)}`);
  console.log(`  Galley is ${(theirMedian / ourMedian).toFixed(1)} times as fast (aim: 5)`);
}
