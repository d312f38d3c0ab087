import { cpus } from 'node:os';
import { browserBenchmarks } from './browser/index.ts';
import { benchmarkCodes } from './codes.ts';
import { benchmarkGrowth } from './growth.ts';
import { benchmarkLint } from './lint.ts';
import { benchmarkPeers } from './peers/index.ts';
import { benchmarkReport } from './report.ts';
import { benchmarkSql } from './sql.ts';

const benchmarks = new Map<string, () => Promise<void>>([
  ['peers', benchmarkPeers],
  ['report', benchmarkReport],
  ['lint', benchmarkLint],
  ['codes', benchmarkCodes],
  ['sql', benchmarkSql],
  ['growth', benchmarkGrowth],
  ...browserBenchmarks.map(
    (run) => [run.name.replace('benchmark', '').toLowerCase(), run] as const,
  ),
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...benchmarks.keys()];
const unknown = names.find((name) => !benchmarks.has(name));
if (unknown !== undefined) {
  console.error(
    `There is no benchmark "${unknown}". Choose: ${[...benchmarks.keys()].join(', ')}.`,
  );
  process.exit(2);
}

console.log(
  `${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, Node ${process.version}\n`,
);
for (const name of names) {
  await benchmarks.get(name)?.();
  console.log();
}
