import { readTemplate } from '../engine/formats/index.ts';
import { parseDelimiters } from '../engine/syntax/delimiters.ts';
import { CompiledTemplate } from '../engine/template.ts';
import type { RenderOptions } from '../engine/types.ts';
import { readIncluded, readInput } from './files.ts';

export const projectOptions = {
  delimiters: { type: 'string' },
  locale: { type: 'string' },
  'time-zone': { type: 'string' },
  'drop-tag-lines': { type: 'boolean' },
  include: { type: 'string', multiple: true },
  'allow-remote': { type: 'boolean' },
} as const;

export interface ProjectValues {
  delimiters?: string;
  locale?: string;
  'time-zone'?: string;
  'drop-tag-lines'?: boolean;
  include?: string[];
  'allow-remote'?: boolean;
}

export interface LoadedProject {
  compiled: CompiledTemplate;
  options: RenderOptions;
  /** JSON text, if the file brings any. */
  data?: string;
  schema?: string;
}

export async function loadProject(path: string, values: ProjectValues): Promise<LoadedProject> {
  const delimiters = parseDelimiters(values.delimiters);
  const file = await readInput(path);
  const files = (await Promise.all((values.include ?? []).map(readIncluded))).flat();
  const compiled = new CompiledTemplate(await readTemplate(file), {
    delimiters,
    dropTagLines: values['drop-tag-lines'],
    files,
  });
  return {
    compiled,
    options: {
      locale: values.locale,
      timeZone: values['time-zone'],
      allowRemote: values['allow-remote'],
    },
  };
}
