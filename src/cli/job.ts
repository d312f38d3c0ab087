import { decodeText } from '../engine/data/text-encoding.ts';
import { compile, type Diagnostic, type RenderOptions, type Template } from '../engine/index.ts';
import { parseDelimiters } from '../engine/syntax/delimiters.ts';
import { parseWholeNumber, UsageError } from './arguments.ts';
import { readIncluded, readInput } from './files.ts';

/** The options that `render` and `lint` share. */
export const jobOptions = {
  delimiters: { type: 'string' },
  locale: { type: 'string' },
  'time-zone': { type: 'string' },
  record: { type: 'string' },
  'drop-tag-lines': { type: 'boolean' },
  strict: { type: 'boolean' },
  include: { type: 'string', multiple: true },
  'allow-remote': { type: 'boolean' },
} as const;

interface JobValues {
  delimiters?: string;
  locale?: string;
  'time-zone'?: string;
  record?: string;
  'drop-tag-lines'?: boolean;
  strict?: boolean;
  schema?: string;
  include?: string[];
  'allow-remote'?: boolean;
}

export interface Job {
  template: Template;
  /** The JSON text, if a data file was given. */
  data: string | undefined;
  /** Likewise, of the schema. */
  schema: string | undefined;
  options: RenderOptions;
  /** One line for a diagnostic, in the form that editors and terminals link to. */
  describe(diagnostic: Diagnostic): string;
  fails(diagnostics: Diagnostic[]): boolean;
}

async function readText(path: string | undefined): Promise<string | undefined> {
  return path === undefined ? undefined : decodeText(await readInput(path)).text;
}

export async function loadJob(
  [templatePath, dataPath, extra]: string[],
  values: JobValues,
): Promise<Job> {
  if (templatePath === undefined)
    throw new UsageError('No template was given. Name one after the command; see galley --help.');
  if (extra !== undefined)
    throw new UsageError(
      `"${extra}" is one file too many. Give a template and at most one data file.`,
    );
  if (dataPath === '-' && values.schema === '-')
    throw new UsageError(
      "The data and the schema can't both come from standard input. Name a file for one.",
    );
  const record =
    values.record === undefined ? undefined : parseWholeNumber('--record', values.record, 1) - 1;
  const delimiters = parseDelimiters(values.delimiters);
  const template = await compile(await readInput(templatePath), {
    delimiters,
    dropTagLines: values['drop-tag-lines'],
    files: (await Promise.all((values.include ?? []).map(readIncluded))).flat(),
  });

  return {
    template,
    data: await readText(dataPath),
    schema: await readText(values.schema),
    options: {
      locale: values.locale,
      timeZone: values['time-zone'],
      record,
      allowRemote: values['allow-remote'],
    },
    describe({ location, severity, message, code }) {
      const { source, line, column, part, paragraph, excerpt } = location;
      const file = { template: templatePath, data: dataPath, schema: values.schema }[source] ?? '';
      const inWord = `${part ?? ''}${paragraph ? `, paragraph ${paragraph}` : ''}, at "${excerpt}"`;
      return `${file}:${part ? ` ${inWord}` : `${line}:${column}`}: ${severity}: ${message} [${code}]\n`;
    },
    fails: (diagnostics) =>
      diagnostics.some(
        ({ severity }) => severity === 'error' || (severity === 'warning' && values.strict),
      ),
  };
}
