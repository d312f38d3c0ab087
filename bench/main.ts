import { cpus } from 'node:os';
import { benchmarkBatch } from './batch.ts';
import { benchmarkCodes } from './codes.ts';
import { benchmarkLint } from './lint.ts';
import { benchmarkPdf } from './pdf.ts';
import { benchmarkReport } from './report.ts';
import { benchmarkSql } from './sql.ts';
import { benchmarkTable } from './table.ts';
import { benchmarkTyping } from './typing.ts';

console.log(
  `${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, Node ${process.version}\n`,
);
for (const benchmark of [
  benchmarkTyping,
  benchmarkTable,
  benchmarkReport,
  benchmarkLint,
  benchmarkCodes,
  benchmarkBatch,
  benchmarkPdf,
  benchmarkSql,
]) {
  await benchmark();
  console.log();
}
