import { cpus } from 'node:os';
import { browserBenchmarks } from './browser/index.ts';
import { benchmarkCodes } from './codes.ts';
import { benchmarkLint } from './lint.ts';
import { benchmarkReport } from './report.ts';
import { benchmarkSql } from './sql.ts';
import { benchmarkTable } from './table.ts';

console.log(
  `${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, Node ${process.version}\n`,
);
for (const benchmark of [
  benchmarkTable,
  benchmarkReport,
  benchmarkLint,
  benchmarkCodes,
  benchmarkSql,
  ...browserBenchmarks,
]) {
  await benchmark();
  console.log();
}
