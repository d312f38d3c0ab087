import { decodeText } from '../engine/data/text-encoding.ts';
import type { CompiledTemplate } from '../engine/template.ts';
import type { Location, RenderOptions } from '../engine/types.ts';
import { UsageError } from './arguments.ts';
import { readInput } from './files.ts';

export const dataOptions = {} as const;

export type DataValues = object;

/** What the data is for. */
export interface DataPurpose {
  template: CompiledTemplate;
  schema: string | undefined;
  options: RenderOptions;
}

export interface LoadedData {
  json: string;
  /** The row of the table that each record came from. */
  rows?: number[];
  /** Where a place in `json` lies in the user's file, if that is not JSON. */
  placeOf?(location: Location): string;
}

export async function loadData(
  [path, extra]: string[],
  _values: DataValues,
  _purpose: DataPurpose,
): Promise<LoadedData | undefined> {
  if (extra !== undefined)
    throw new UsageError(
      `"${extra}" is one file too many. Give a template and at most one data file.`,
    );
  return path === undefined ? undefined : { json: decodeText(await readInput(path)).text };
}
