import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import type { Browser, Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { Designer, onStage } from './designer.ts';
import { members, nameOf, numberOf } from './members.ts';

const COUNT = 10_000;
const SAMPLE_INTERVAL = 250;
/** For the form and the linter to finish with new data. */
const SETTLING_TIME = 5_000;

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
const seconds = (from: number, to: number): string => `${((to - from) / 1000).toFixed(1)} s`;

/** The resident memory of all the browser's processes, in bytes: the page, its workers, and the store of blobs. */
async function memoryMeter(browser: Browser): Promise<() => Promise<number>> {
  const session = await browser.newBrowserCDPSession();
  return async () => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const ids = processInfo.map(({ id }) => id).join();
    const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', ids]);
    return stdout.split('\n').reduce((sum, line) => sum + Number(line) * 1024, 0);
  };
}

/** The most that `measure` gives until `work` is done. */
async function peakDuring(work: Promise<unknown>, measure: () => Promise<number>): Promise<number> {
  let peak = 0;
  for (let isDone = false; !isDone;) {
    const pause = new Promise<boolean>((resolve) => setTimeout(resolve, SAMPLE_INTERVAL, false));
    isDone = await Promise.race([work.then(() => true), pause]);
    peak = Math.max(peak, await measure());
  }
  return peak;
}

async function downloadAll(page: Page): Promise<{ path: string; timing: string }> {
  const openedAt = performance.now();
  await page.getByRole('button', { name: 'Download all' }).click();
  await page.getByText('records are complete').waitFor();
  const checkedAt = performance.now();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /^Download [\d,]+ documents/ }).click(),
  ]);
  const path = await download.path();
  const doneAt = performance.now();
  const parts = `${seconds(openedAt, checkedAt)} to check, ${seconds(checkedAt, doneAt)} to make and save`;
  return { path, timing: `${seconds(openedAt, doneAt)}: ${parts}` };
}

function checkLetters(archive: Uint8Array): void {
  const letters = Object.entries(unzipSync(archive));
  if (letters.length !== COUNT) throw new Error(`The archive has ${letters.length} letters.`);
  for (const [index, [name, bytes]] of letters.entries()) {
    const parts = unzipSync(bytes, {
      filter: (part) => /(document|header|footer)\.xml$/.test(part.name),
    });
    const xml = Object.values(parts)
      .map((part) => strFromU8(part))
      .join('');
    const text = xml.replace(/<[^>]*>/g, '');
    const wanted = [`Dear ${nameOf(index)},`, numberOf(index), '$182.00'];
    if (text.includes('{') || !wanted.every((words) => text.includes(words)))
      throw new Error(`${name} doesn't say what it should.`);
  }
}

/** Downloads a ZIP of the example letter from the production build, as a user does. */
export function benchmarkBatch(): Promise<void> {
  return onStage(async (stage) => {
    const { browser } = stage;
    const designer = await Designer.visit(stage, 'fill-in');
    const { page } = designer;
    const measure = await memoryMeter(browser);
    const empty = await measure();
    await designer.open('data', 'members.json', JSON.stringify(members(COUNT)));
    await designer.untilShown(nameOf(0));
    await designer.untilSaved();
    await page.waitForTimeout(SETTLING_TIME);
    const loaded = await measure();

    const work = downloadAll(page);
    const peak = await peakDuring(work, measure);
    const { path, timing } = await work;
    const archive = await readFile(path);
    checkLetters(archive);
    console.log(`${COUNT.toLocaleString('en-US')} letters as a ZIP, Chromium ${browser.version()}`);
    console.log(`  ${timing} (aim: under 20 s)`);
    console.log(
      `  memory at its peak: ${megabytes(peak - loaded)} more than before the click, ${megabytes(peak - empty)} more than before loading the data`,
    );
    console.log(
      `  archive: ${megabytes(archive.length)} (aim: memory no more than this plus 300 MB)`,
    );
  });
}
