import { benchmarkBatch } from './batch.ts';
import { benchmarkColdLoad } from './cold-load.ts';
import { benchmarkLargeData } from './large-data.ts';
import { benchmarkManyEdits } from './many-edits.ts';
import { benchmarkPdf } from './pdf.ts';
import { benchmarkTyping } from './typing.ts';

export const browserBenchmarks = [
  benchmarkColdLoad,
  benchmarkTyping,
  benchmarkLargeData,
  benchmarkManyEdits,
  benchmarkBatch,
  benchmarkPdf,
];
