import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromium, type Browser, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { launchOptions } from '../scripts/browser.ts';

const COUNT = 10_000;
const SAMPLE_INTERVAL = 250;
/** For the form and the linter to finish with new data. */
const SETTLING_TIME = 5_000;
const PATIENCE = 300_000;

const nameOf = (index: number): string => `Member${index}`;
const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
const seconds = (from: number, to: number): string => `${((to - from) / 1000).toFixed(1)} s`;

/** The example letter's data, for so many members. Each has a header of their own. */
async function members(): Promise<string> {
  const letter = JSON.parse(await readFile('public/examples/letter.json', 'utf8')) as {
    member: object;
  };
  const records = Array.from({ length: COUNT }, (_, index) => ({
    ...letter,
    member: { ...letter.member, first_name: nameOf(index), number: String(index).padStart(5, '0') },
  }));
  return JSON.stringify(records);
}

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
    const wanted = [`Dear ${nameOf(index)},`, String(index).padStart(5, '0'), '$182.00'];
    if (text.includes('{') || !wanted.every((words) => text.includes(words)))
      throw new Error(`${name} doesn't say what it should.`);
  }
}

/** Downloads a ZIP of the example letter from the production build, as a user does. */
export async function benchmarkBatch(): Promise<void> {
  const server = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', '0']);
  const [banner] = (await once(server.stdout, 'data')) as [Buffer];
  const browser = await chromium.launch(launchOptions());
  const folder = await mkdtemp(join(tmpdir(), 'galley-'));
  try {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
    });
    page.setDefaultTimeout(PATIENCE);
    const preview = page.frameLocator('iframe[title="Preview"]');
    const measure = await memoryMeter(browser);
    await page.addInitScript("localStorage.setItem('galley.mode', 'fill-in')");
    await page.goto(/http\S+/.exec(banner.toString())?.[0] ?? '');
    await preview.getByText('Warm regards').waitFor();
    const empty = await measure();
    const dataPath = join(folder, 'members.json');
    await writeFile(dataPath, await members());
    await page.getByLabel('Open data').setInputFiles(dataPath);
    await preview.getByText(nameOf(0)).first().waitFor();
    await page.getByText('Saved', { exact: true }).waitFor();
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
  } finally {
    await browser.close();
    server.kill();
    await rm(folder, { recursive: true });
  }
}
