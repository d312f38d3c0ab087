import { contest, MOST_SECONDS, type Result } from './contest.ts';
import { jobs, type JobName } from './jobs.ts';

function medianOf(result: Result | undefined): number {
  return result?.figures?.median ?? Infinity;
}

function duration(time: number): string {
  return `${time.toFixed(time < 10 ? 2 : 0)} ms`;
}

function describe({ engine, figures }: Result, ourMedian: number): string {
  const name = engine.padEnd(16);
  if (!figures) return `${name} no result within ${MOST_SECONDS} s`;
  const { median, atFirst, runs, peakBytes, outputBytes } = figures;
  return [
    name,
    duration(median).padStart(9),
    `${(median / ourMedian).toFixed(2)} x`.padStart(9),
    `at first ${duration(atFirst)}`.padStart(19),
    `peak ${Math.round(peakBytes / 2 ** 20)} MB`.padStart(13),
    `output ${Math.round(outputBytes / 1024)} kB`.padStart(16),
    ` median of ${runs}`,
  ].join(' ');
}

/** Prints a job's results, and gives Galley's median. */
async function compare(jobName: JobName): Promise<number> {
  const { title, aim } = jobs[jobName];
  const results = await contest(jobName);
  const ours = medianOf(results.find(({ engine }) => engine === 'Galley'));
  const peers = results.filter(({ engine }) => engine !== 'Galley' && engine !== 'floor');
  const fastest = Math.min(...peers.map(medianOf));
  console.log(title);
  for (const result of results) console.log(`  ${describe(result, ours)}`);
  console.log(
    `  Galley is ${(fastest / ours).toFixed(1)} times as fast as the fastest peer (aim: ${aim})`,
  );
  return ours;
}

/** The same Word documents from five engines, from the template's bytes to compressed .docx bytes. */
export async function benchmarkPeers(): Promise<void> {
  await compare('letter');
  await compare('letters');
  const table = await compare('table');
  const longTable = await compare('longTable');
  console.log(
    `  Ten times the rows take it ${(longTable / table).toFixed(1)} times as long (aim: at most 12, under 500 MB)`,
  );
}
