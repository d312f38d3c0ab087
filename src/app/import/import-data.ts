import { decodeText } from '../../worker/protocol.ts';
import { readFile } from '../projects/files.ts';
import { replaceData } from '../workspace/sync.ts';

/** For a file input. */
export const DATA_ENDINGS = '.json,.jsonc';

/** Whether a dropped file is data, and not a template. */
export function isDataFile(file: File): Promise<boolean> {
  return Promise.resolve(/\.jsonc?$/i.test(file.name));
}

/** Reads a file as the open project's data. Rejects, and changes nothing, if it can't be read. */
export async function importData(file: File): Promise<void> {
  replaceData(decodeText(await readFile(file)).text);
}
