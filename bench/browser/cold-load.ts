import assert from 'node:assert/strict';
import { milliseconds, percentile } from '../statistics.ts';
import { Designer, onStage, type Stage } from './designer.ts';
import { startSlowHost } from './slow-host.ts';

const ROUNDS = 5;
/** What Lighthouse assumes of a desktop. */
const NETWORK = { megabitsPerSecond: 10, roundTrip: 40 };

/** Runs in the page: the times from the start of navigation to the frames that show the letter and the editor. */
const WATCH = `{
  const timeOf = (isThere) => new Promise(function look(resolve) {
    requestAnimationFrame(() => isThere() ? setTimeout(() => resolve(performance.now())) : look(resolve));
  });
  const preview = () => document.querySelector('iframe[title="Preview"]')?.contentDocument.body;
  if (window === top) window.times = Promise.all([
    timeOf(() => preview()?.textContent.includes('Warm regards')),
    timeOf(() => document.querySelector('.view-line')),
  ]);
}`;

async function load(stage: Stage, url: string): Promise<{ preview: number; editor: number }> {
  const { page } = await Designer.blank(stage);
  await page.addInitScript(WATCH);
  await page.goto(url);
  const [preview, editor] = await page.evaluate<[number, number]>('window.times');
  await page.close();
  return { preview, editor };
}

async function measure(stage: Stage, title: string, url: string): Promise<void> {
  // The host compresses each file when it is first asked for.
  await load(stage, url);
  const loads = [];
  for (let round = 0; round < ROUNDS; round++) loads.push(await load(stage, url));
  const previews = loads.map(({ preview }) => preview);
  const editors = loads.map(({ editor }) => editor);
  const [median, slowest] = [0.5, 1].map((share) => milliseconds(percentile(previews, share)));
  console.log(
    `  ${title}: median ${median}, slowest ${slowest}; the editor follows at ${milliseconds(percentile(editors, 0.5))}`,
  );
  assert.ok(
    loads.every(({ preview, editor }) => preview < editor),
    'The editor came before the preview.',
  );
}

/** Visits the designer with an empty cache and nothing stored. */
export function benchmarkColdLoad(): Promise<void> {
  return onStage(async (stage) => {
    console.log(`Cold load to the first preview, ${ROUNDS} times each (aim: under 1,500 ms)`);
    await measure(stage, 'from galley serve', stage.url);
    const host = await startSlowHost(stage.url, NETWORK);
    try {
      const { megabitsPerSecond, roundTrip } = NETWORK;
      await measure(stage, `at ${megabitsPerSecond} Mbit/s and ${roundTrip} ms, gzip`, host.url);
    } finally {
      host.stop();
    }
  });
}
