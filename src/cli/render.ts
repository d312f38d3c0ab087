import { parse } from 'node:path';
import { fileEnding } from '../engine/formats/index.ts';
import { lookUp } from '../engine/look-up.ts';
import type { Diagnostic } from '../engine/types.ts';
import { parseArguments, UsageError } from './arguments.ts';
import { batchMistake, batchOptions } from './batch-options.ts';
import { isSameFile, writeOutput } from './files.ts';
import { jobOptions, loadJob } from './job.ts';
import { tell } from './terminal.ts';

const SYNONYMS: Record<string, string> = { htm: 'html', markdown: 'md' };

function outputFormat(path: string, outputs: readonly string[]): string | undefined {
  if (path === '-') {
    if (outputs[0]?.startsWith('doc'))
      throw new UsageError(
        "A Word document can't go to standard output. Give a file name, as in -o letter.docx.",
      );
    return undefined;
  }
  const ending = fileEnding(path);
  if (ending === '')
    throw new UsageError(
      `${path} has no ending to pick the format by. Name it ${path}.${outputs[0] ?? ''}.`,
    );
  return lookUp(SYNONYMS, ending) ?? ending;
}

/** The ending of a ZIP's documents: that of the pattern, if it has one. */
function patternFormat(pattern = ''): string | undefined {
  const ending = /\.(docx|docm|pdf|rtf|html?|md|markdown|txt|csv)$/i
    .exec(pattern)?.[1]
    ?.toLowerCase();
  return ending && (SYNONYMS[ending] ?? ending);
}

export async function render(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    ...jobOptions,
    ...batchOptions,
    output: { type: 'string', short: 'o' },
  });
  const path = values.output;
  if (path === undefined)
    throw new UsageError(
      'No output was given. Add -o with a file name, or -o - for standard output.',
    );
  const mistake = batchMistake(values, path);
  if (mistake) throw new UsageError(mistake);
  const { include = [], prepend = [], append = [], sql } = values;
  for (const input of [...positionals, ...include, ...prepend, ...append, ...(sql ? [sql] : [])]) {
    if (await isSameFile(input, path))
      throw new UsageError(`The output would overwrite ${input}. Give it another name.`);
  }

  const job = await loadJob(positionals, values);
  // A query that gives only its fields, or no rows, is enough to lint by, and not to make a document of.
  const ofFiles = job.fileWarnings.map((one): Diagnostic =>
    ['query-not-run', 'no-rows'].includes(one.code) ? { ...one, severity: 'error' } : one,
  );
  for (const diagnostic of ofFiles) tell(job.describe(diagnostic));
  if (job.fails(ofFiles)) return 1;
  const { each = false, merge = false, name, strict = false } = values;
  const output = each && !merge ? patternFormat(name) : outputFormat(path, job.template.outputs);
  if (output !== 'pdf' && prepend.length + append.length > 0)
    throw new UsageError(
      '--prepend and --append add pages to a PDF only. End the output, or with --each the --name, in .pdf.',
    );
  if (each || merge) {
    if (job.data === undefined)
      throw new UsageError(
        'There are no records to make documents of. Name a data file after the template.',
      );
    const { renderBatch } = await import('./render-batch.ts');
    const stem = parse(positionals[0] ?? '').name;
    return renderBatch(job, { path, output, stem, merges: merge, pattern: name, isStrict: strict });
  }
  const { bytes, diagnostics } = await job.template.render(job.data ?? {}, {
    ...job.options,
    output,
  });
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity !== 'hint') tell(job.describe(diagnostic));
  }
  if (job.fails(diagnostics)) return 1;
  await writeOutput(path, [bytes]);
  return 0;
}
