import { closestName } from '../engine/diagnostics/spelling.ts';
import { tableNameOf } from '../engine/data/sql/names.ts';
import { QueryRunner, type QueryOutcome } from '../engine/data/sql/run-query.ts';
import { readTables, type Table } from '../engine/data/sql/tables.ts';
import { limits } from '../engine/limits.ts';
import type { TableFile } from '../engine/project/project.ts';
import { UsageError } from './arguments.ts';
import { importChoices, type ImportValues } from './data-choices.ts';
import { readInput } from './files.ts';
import type { LoadedProject } from './project.ts';

export interface QueryValues extends ImportValues {
  bind?: string[];
}

function parseBinds(pairs: string[]): Record<string, string> {
  const entries = pairs.map((pair): [string, string] => {
    const [, name, value = ''] = /^:?([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!name)
      throw new UsageError(`--bind can't be "${pair}". Give NAME=VALUE, as in --bind ID=2.`);
    return [name.toUpperCase(), value];
  });
  return Object.fromEntries(entries);
}

/** The files take the place of the project's tables of the same names. */
async function loadTables(
  paths: string[],
  own: TableFile[],
  values: QueryValues,
): Promise<Table[]> {
  for (const flag of ['sheet', 'rows'] as const) {
    if (values[flag] !== undefined)
      throw new UsageError(
        `--${flag} has no use with a query, which names what it reads. Leave it out.`,
      );
  }
  if (paths.includes('-'))
    throw new UsageError("A table is named after its file, so it can't come from standard input.");
  const { encoding, headerRow, date, number } = importChoices(values, []);
  const names = paths.map(tableNameOf);
  const twin = paths.find((path, index) => names.indexOf(tableNameOf(path)) < index);
  if (twin)
    throw new UsageError(`Two files would be the table ${tableNameOf(twin)}. Rename ${twin}.`);
  const tables: Table[] = [];
  for (const path of paths) {
    const earlier = own.find(({ name }) => tableNameOf(name) === tableNameOf(path));
    const spelling = { date: date ?? earlier?.date, number: number ?? earlier?.number };
    tables.push(
      ...(await readTables({ ...(await readInput(path)), ...spelling }, { encoding, headerRow })),
    );
  }
  for (const file of own.filter(({ name }) => !names.includes(tableNameOf(name))))
    tables.push(...(await readTables({ date, number, ...file })));
  return tables;
}

function refuseUnknownBinds(given: string[], { binds }: QueryOutcome): void {
  const names = binds?.map(({ name }) => name);
  const unknown = given.find((name) => names && !names.includes(name));
  if (unknown === undefined) return;
  const meant = closestName(unknown, names ?? []);
  throw new UsageError(
    `The query has no variable :${unknown}. ${meant ? `Did you mean ${meant}?` : 'Leave its --bind out.'}`,
  );
}

export async function runQuery(
  text: string,
  tablePaths: string[],
  values: QueryValues,
  project: LoadedProject,
): Promise<QueryOutcome> {
  const binds = parseBinds(values.bind ?? []);
  const runner = new QueryRunner(await loadTables(tablePaths, project.tables ?? [], values));
  const { locale = 'en-US', timeZone } = project.options;
  const outcome = await runner.run(text, {
    binds: { ...project.binds, ...binds },
    locale,
    timeZone,
    seconds: limits.querySeconds.command,
    spellingRemedy:
      'Say how the file is written with --data-locale, such as en-US, en-GB or de-DE.',
  });
  refuseUnknownBinds(Object.keys(binds), outcome);
  return outcome;
}
