import { shapeFromTemplate } from '../engine/analysis/learn.ts';
import type { Completions } from '../engine/assist/completion.ts';
import type { Question } from '../engine/data/import/questions.ts';
import type { BindVariable, QueryOutcome, QueryRunner } from '../engine/data/sql/run-query.ts';
import type { Table } from '../engine/data/sql/tables.ts';
import { GalleyError } from '../engine/galley-error.ts';
import { limits } from '../engine/limits.ts';
import type { TableFile } from '../engine/project/project.ts';
import type { Workbench } from './workbench.ts';

export type { BindVariable, QueryOutcome };

interface TableSummary {
  name: string;
  rowCount: number;
  /** In lower case. */
  columns: string[];
}

export interface TableFileSummary {
  fileName: string;
  tables: TableSummary[];
  /** What only the user can say, or has said. */
  questions: Question[];
  /** Why it can't be read. */
  failure?: string;
}

async function read(file: TableFile): Promise<Table[]> {
  return (await import('../engine/data/sql/tables.ts')).readTables(file);
}

function summarise(file: TableFile, tables: Table[]): TableFileSummary {
  const own = tables.filter(({ fileName }) => fileName === file.name);
  const open = own
    .flatMap(({ questions }) => questions)
    .filter(({ about, answer }) => !answer || file[about]);
  return {
    fileName: file.name,
    tables: own.map(({ name, rowCount, columns }) => ({
      name,
      rowCount,
      columns: columns.map((column) => column.name.toLowerCase()),
    })),
    questions: open.filter(
      (one, index) => open.findIndex(({ about }) => about === one.about) === index,
    ),
  };
}

/** The worker's part in the Query tab. Nothing of SQL is loaded for a project that has no use for it. */
export class Querying {
  private readonly bench: Workbench;
  private tables: Table[] = [];
  private runner: QueryRunner | undefined;

  constructor(bench: Workbench) {
    this.bench = bench;
  }

  /** Rejects if the file can't be a table. */
  async inspect(file: TableFile): Promise<TableFileSummary> {
    return summarise(file, await read(file));
  }

  async setTables(files: TableFile[]): Promise<TableFileSummary[]> {
    this.runner?.close();
    this.runner = undefined;
    this.tables = [];
    if (files.length === 0) return [];
    const failures = new Map<TableFile, string>();
    for (const file of files) {
      try {
        this.tables.push(...(await read(file)));
      } catch (error) {
        if (!(error instanceof GalleyError)) throw error;
        failures.set(file, error.message);
      }
    }
    const { tables } = await this.start();
    return files.map((file) => ({ ...summarise(file, tables), failure: failures.get(file) }));
  }

  async run(text: string, binds: Record<string, string>): Promise<QueryOutcome> {
    const { locale = 'en-US', timeZone } = this.bench.options(0, 0);
    const { parsed, subTemplates } = this.bench.template;
    return (await this.start()).run(text, {
      binds,
      locale,
      timeZone,
      seconds: limits.querySeconds.designer,
      spellingRemedy: 'Say which, in the list of tables.',
      wanted: () => shapeFromTemplate(parsed, subTemplates),
    });
  }

  async complete(text: string, offset: number): Promise<Completions | undefined> {
    const { completeQuery } = await import('../engine/data/sql/complete.ts');
    return completeQuery(text, offset, this.runner?.tables ?? []);
  }

  private async start(): Promise<QueryRunner> {
    const { QueryRunner } = await import('../engine/data/sql/run-query.ts');
    return (this.runner ??= new QueryRunner(this.tables));
  }
}
