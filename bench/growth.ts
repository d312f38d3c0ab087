import assert from 'node:assert/strict';
import { jobs, type Job, type Work } from './growth-jobs.ts';
import { milliseconds, timeOf } from './statistics.ts';

const FACTOR = 10;
/** Time in step with the input gives 10, and time that grows with its square 100. */
const AIM = 15;

/** The time of one run, whose result must hold `size` things. */
async function timeChecked(work: Work, size: number, name: string): Promise<number> {
  let count: Awaited<ReturnType<Work>> | undefined;
  const time = await timeOf(async () => (count = await work()));
  assert.equal(await count?.(), size, name);
  return time;
}

/**
 * A first large run warms the code up. The usual size is the mean of as many runs as make one large one,
 * since a single small run may end before its garbage is collected.
 */
async function measure({ name, usual, prepare }: Job): Promise<number> {
  const [smallWork, largeWork] = [prepare(usual), prepare(usual * FACTOR)];
  const first = await timeChecked(largeWork, usual * FACTOR, name);
  let small = 0;
  for (let run = 0; run < FACTOR; run++)
    small += (await timeChecked(smallWork, usual, name)) / FACTOR;
  const large = Math.min(first, await timeChecked(largeWork, usual * FACTOR, name));
  const ratio = large / small;
  const figures = [String(usual), milliseconds(small), milliseconds(large), ratio.toFixed(1)];
  console.log(row(name, figures));
  return ratio;
}

function row(name: string, figures: string[]): string {
  return `  ${name.padEnd(38)}${figures.map((figure) => figure.padStart(10)).join('')}`;
}

/** How time grows with each kind of input, from the file's bytes to the result. */
export async function benchmarkGrowth(): Promise<void> {
  console.log(`The usual size and ${FACTOR} times that`);
  console.log(row('', ['Size', 'Usual', `${FACTOR} times`, 'Ratio']));
  const ratios: number[] = [];
  for (const job of jobs) ratios.push(await measure(job));
  console.log(`  The highest ratio is ${Math.max(...ratios).toFixed(1)} (aim: under ${AIM})`);
}
