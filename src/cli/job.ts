import type { QueryOutcome } from '../engine/data/sql/run-query.ts';
import { decodeText } from '../engine/data/text-encoding.ts';
import { publicTemplate } from '../engine/library.ts';
import type { CompiledTemplate } from '../engine/template.ts';
import type { Diagnostic, RenderOptions, Template } from '../engine/types.ts';
import { parseWholeNumber, UsageError } from './arguments.ts';
import { dataOptions, loadData, type DataValues } from './data.ts';
import { readInput } from './files.ts';
import { loadProject, projectOptions, type LoadedProject, type ProjectValues } from './project.ts';

/** The options that `render` and `lint` share. */
export const jobOptions = {
  ...projectOptions,
  ...dataOptions,
  sql: { type: 'string' },
  bind: { type: 'string', multiple: true },
  record: { type: 'string' },
  strict: { type: 'boolean' },
} as const;

const RECORD_FLAGS = 'Choose one with --record, or render all with --each or --merge.';

interface JobValues extends ProjectValues, DataValues {
  record?: string;
  strict?: boolean;
  schema?: string;
  sql?: string;
  bind?: string[];
}

export interface Job {
  template: Template;
  compiled: CompiledTemplate;
  /** The JSON text, if a data file was given. */
  data: string | undefined;
  /** The row of the table that each record came from. */
  rows: number[] | undefined;
  /** Those of reading the data, and of the query. */
  fileWarnings: Diagnostic[];
  /** The JSON text of the schema. */
  schema: string | undefined;
  options: RenderOptions;
  /** One line for a diagnostic, in the form that editors and terminals link to. */
  describe(diagnostic: Diagnostic): string;
  fails(diagnostics: Diagnostic[]): boolean;
}

async function readText(path: string | undefined): Promise<string | undefined> {
  return path === undefined ? undefined : decodeText(await readInput(path)).text;
}

/** Runs the query of --sql, or else the project's, unless JSON is given in its place. */
async function queryOf(
  dataPaths: string[],
  values: JobValues,
  project: LoadedProject,
): Promise<QueryOutcome | undefined> {
  const hasJson = dataPaths.some((path) => path === '-' || /\.(json\w?|ndjson)$/i.test(path));
  const text = (await readText(values.sql)) ?? (hasJson ? undefined : project.query);
  if (text !== undefined)
    return (await import('./query.ts')).runQuery(text, dataPaths, values, project);
  if (values.bind) throw new UsageError('--bind is for a query. Name one with --sql.');
  return undefined;
}

export async function loadJob(
  [templatePath, ...dataPaths]: string[],
  values: JobValues,
): Promise<Job> {
  if (templatePath === undefined)
    throw new UsageError('No template was given. Name one after the command; see galley --help.');
  if (dataPaths.includes('-') && values.schema === '-')
    throw new UsageError(
      "The data and the schema can't both come from standard input. Name a file for one.",
    );
  const record =
    values.record === undefined ? undefined : parseWholeNumber('--record', values.record, 1) - 1;
  const project = await loadProject(templatePath, values);
  const { compiled } = project;
  const options = { ...project.options, record };
  const schema = (await readText(values.schema)) ?? project.schema;
  const queried = await queryOf(dataPaths, values, project);
  const data = await loadData(queried ? [] : dataPaths, values, {
    template: compiled,
    schema,
    options,
    data: project.data,
  });
  const warnings = data?.warnings ?? [];

  return {
    template: publicTemplate(compiled),
    compiled,
    data: data?.json ?? project.data,
    rows: data ? data.rows : project.rows,
    fileWarnings: warnings.map(({ diagnostic }) => diagnostic),
    schema,
    ...(queried && {
      data: queried.isSample ? undefined : queried.data,
      rows: undefined,
      fileWarnings: queried.diagnostics,
      schema: schema ?? queried.schema,
    }),
    options,
    describe(diagnostic) {
      const { location, severity, code } = diagnostic;
      const message =
        code === 'several-records'
          ? diagnostic.message.replace(/Choose.*/, RECORD_FLAGS)
          : diagnostic.message;
      const { source, line, column, part, paragraph, excerpt } = location;
      const files = {
        template: templatePath,
        data: queried ? "the query's result" : dataPaths[0],
        schema: values.schema,
        query: values.sql,
      };
      const file = files[source] ?? templatePath;
      const inWord = `${part ?? ''}${paragraph ? `, paragraph ${paragraph}` : ''}, at "${excerpt}"`;
      const inData = source === 'data' ? data?.placeOf?.(location) : undefined;
      const inFile = warnings.find((warning) => warning.diagnostic === diagnostic)?.place;
      const place = inFile ?? inData ?? `${file}:${part ? ` ${inWord}` : `${line}:${column}`}`;
      return `${place}: ${severity}: ${message} [${code}]\n`;
    },
    fails: (diagnostics) =>
      diagnostics.some(
        ({ severity }) => severity === 'error' || (severity === 'warning' && values.strict),
      ),
  };
}
