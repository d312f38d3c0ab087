import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { PDFDocument } from '@cantoo/pdf-lib';
import { letter } from '../../scripts/examples/letter.ts';
import { paragraph } from '../../scripts/examples/markup.ts';
import { wordFile } from '../../scripts/examples/word-file.ts';
import { milliseconds, percentile } from '../statistics.ts';
import { Designer, onStage } from './designer.ts';
import { members } from './members.ts';

const ROUNDS = 9;
const LONG = 30;
/** For the preview and the linter to finish with a record. */
const SETTLING_TIME = 1_000;

/** Runs in the page: the time from the next click to the file being handed to the browser. */
const WATCH = `window.duration = new Promise((resolve) => {
  let start;
  addEventListener('click', (event) => { start = event.timeStamp; }, { once: true, capture: true });
  const create = URL.createObjectURL;
  URL.createObjectURL = (blob) => {
    URL.createObjectURL = create;
    resolve(performance.now() - start);
    return create(blob);
  };
}); undefined`;

/** The example letter, and then again for each of `letters`, each on a page of its own. */
const longTemplate = wordFile({
  ...letter,
  body: [
    ...letter.body,
    paragraph('{#letters}', 'NoSpacing'),
    paragraph('', 'NoSpacing', '<w:pageBreakBefore/>'),
    ...letter.body,
    paragraph('{/letters}', 'NoSpacing'),
  ],
});

/** Downloads each record as a PDF of so many pages, and gives the times. */
async function downloadEach(
  designer: Designer,
  records: object[],
  pageCount: number,
): Promise<number[]> {
  const { page } = designer;
  await designer.open('data', 'data.json', JSON.stringify(records));
  const times: number[] = [];
  for (const index of records.keys()) {
    if (index > 0) await page.getByRole('button', { name: 'Next record' }).click();
    await page.waitForTimeout(SETTLING_TIME);
    await page.getByRole('button', { name: 'More formats' }).click();
    await page.evaluate(WATCH);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('menuitem', { name: 'PDF' }).click(),
    ]);
    times.push(await page.evaluate<number>('window.duration'));
    const pdf = await PDFDocument.load(await readFile(await download.path()));
    assert.equal(pdf.getPageCount(), pageCount);
  }
  return times;
}

function report(job: string, [first = NaN, ...later]: number[], aim: string): void {
  const median = milliseconds(percentile(later, 0.5));
  const slowest = milliseconds(percentile(later, 1));
  console.log(
    `  ${job}: median ${median}, slowest ${slowest} (aim: under ${aim}); before them, the first took ${milliseconds(first)}`,
  );
}

/** Downloads PDFs from the production build, as a user does. */
export function benchmarkPdf(): Promise<void> {
  return onStage(async (stage) => {
    const designer = await Designer.visit(stage);
    console.log(
      `Click to downloaded PDF, ${ROUNDS} times each, Chromium ${stage.browser.version()}`,
    );
    report('the letter', await downloadEach(designer, members(ROUNDS + 1), 1), '300 ms');

    const all = members(LONG * (ROUNDS + 1));
    const records = Array.from({ length: ROUNDS + 1 }, (_, round) => ({
      ...all[round * LONG],
      letters: all.slice(round * LONG + 1, (round + 1) * LONG),
    }));
    await designer.open('template', 'letters.docx', longTemplate);
    report(`${LONG} pages`, await downloadEach(designer, records, LONG), '3 s');
  });
}
