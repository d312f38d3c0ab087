import { fileEnding, readTemplate } from '../engine/formats/index.ts';
import {
  lastSegment,
  usesQuery,
  usualSettings,
  type PortableProject,
  type QueryParts,
} from '../engine/project/project.ts';
import { parseDelimiters } from '../engine/syntax/delimiters.ts';
import { CompiledTemplate } from '../engine/template.ts';
import type { NamedFile, RenderOptions } from '../engine/types.ts';
import { UsageError } from './arguments.ts';
import { readIncluded, readInput } from './files.ts';
import { tell } from './terminal.ts';

export const projectOptions = {
  delimiters: { type: 'string' },
  locale: { type: 'string' },
  'time-zone': { type: 'string' },
  'drop-tag-lines': { type: 'boolean' },
  'keep-tag-lines': { type: 'boolean' },
  include: { type: 'string', multiple: true },
  prepend: { type: 'string', multiple: true },
  append: { type: 'string', multiple: true },
  'allow-remote': { type: 'boolean' },
} as const;

export interface ProjectValues {
  delimiters?: string;
  locale?: string;
  'time-zone'?: string;
  'drop-tag-lines'?: boolean;
  'keep-tag-lines'?: boolean;
  include?: string[];
  prepend?: string[];
  append?: string[];
  'allow-remote'?: boolean;
}

export interface LoadedProject extends QueryParts {
  compiled: CompiledTemplate;
  options: RenderOptions;
  /** JSON text, if the file brings any. */
  data?: string;
  /** The row of the imported table that each record of `data` came from. */
  rows?: number[];
  schema?: string;
}

type Contents = Partial<PortableProject> & { template: NamedFile };

/** A request that only points at its template takes the first included file for it. */
async function openRequest(file: NamedFile, included: NamedFile[]): Promise<Contents> {
  const { readRequest } = await import('../engine/project/request/read-request.ts');
  const request = readRequest(file);
  if (!request) {
    throw new UsageError(
      `${file.name} is neither a template nor an AOP request. If it is the data, name the template before it.`,
    );
  }
  const template = request.template ?? included[0];
  if (!template) {
    throw new UsageError(
      `${file.name} is an AOP request that doesn't hold its template, and Galley fetches none. Give the template as the first --include.`,
    );
  }
  for (const note of request.notes) tell(`${file.name}: note: ${note}\n`);
  return { ...request, template };
}

async function openContents(file: NamedFile, included: NamedFile[]): Promise<Contents> {
  const ending = fileEnding(file.name);
  if (ending === 'galley')
    return (await import('../engine/project/read-project-file.ts')).readProjectFile(file);
  return /^jsonc?$/.test(ending) ? openRequest(file, included) : { template: file };
}

function isNamedAlike(one: NamedFile, other: NamedFile): boolean {
  return lastSegment(one.name).toLowerCase() === lastSegment(other.name).toLowerCase();
}

/** `path` is a template, a .galley file or an AOP request. The options override what the file sets. */
export async function loadProject(path: string, values: ProjectValues): Promise<LoadedProject> {
  if (values['drop-tag-lines'] && values['keep-tag-lines'])
    throw new UsageError('--drop-tag-lines and --keep-tag-lines contradict each other. Give one.');
  const file = await readInput(path);
  const included = (await Promise.all((values.include ?? []).map(readIncluded))).flat();
  const contents = await openContents(file, included);
  const added = [...(values.prepend ?? []), ...(values.append ?? [])];
  included.push(...(await Promise.all(added.map(readInput))));
  const { template, files = [], settings = usualSettings } = contents;
  const compiled = new CompiledTemplate(await readTemplate(template), {
    delimiters: parseDelimiters(values.delimiters ?? settings.delimiters),
    dropTagLines: values['drop-tag-lines'] ?? (settings.dropTagLines && !values['keep-tag-lines']),
    files: [...included, ...files.filter((own) => !included.some((one) => isNamedAlike(one, own)))],
    prependFiles: values.prepend ?? settings.prependFiles,
    appendFiles: values.append ?? settings.appendFiles,
  });
  return {
    compiled,
    options: {
      locale: values.locale ?? settings.locale,
      timeZone: (values['time-zone'] ?? settings.timeZone) || undefined,
      allowRemote: values['allow-remote'],
    },
    data: contents.data,
    rows: contents.dataRows,
    query: usesQuery(contents) ? contents.query : undefined,
    tables: contents.tables,
    binds: contents.binds,
    schema: contents.schema?.trim() ? contents.schema : undefined,
  };
}
