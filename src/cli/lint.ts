import { parseArguments } from './arguments.ts';
import { jobOptions, loadJob } from './job.ts';
import { printable } from './terminal.ts';

export async function lint(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    ...jobOptions,
    json: { type: 'boolean' },
    schema: { type: 'string' },
  });
  const job = await loadJob(positionals, values);
  const found = await job.template.lint({ data: job.data, schema: job.schema }, job.options);
  const diagnostics = [...job.fileWarnings, ...found];
  const report = values.json
    ? `${JSON.stringify(diagnostics, null, 2)}\n`
    : diagnostics.map((diagnostic) => job.describe(diagnostic)).join('');
  process.stdout.write(printable(report) || 'No problems found.\n');
  return job.fails(diagnostics) ? 1 : 0;
}
