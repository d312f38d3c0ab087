import { fileEnding } from '../engine/formats/index.ts';

export const batchOptions = {
  each: { type: 'boolean' },
  merge: { type: 'boolean' },
  name: { type: 'string' },
} as const;

interface BatchValues {
  each?: boolean;
  merge?: boolean;
  name?: string;
  record?: string;
}

/** Says what is wrong with the way in which the options for many documents are combined. */
export function batchMistake(
  { each, merge, name, record }: BatchValues,
  path: string,
): string | undefined {
  const isZip = fileEnding(path) === 'zip';
  if (merge && name !== undefined)
    return '--name names the files of a ZIP, and --merge makes one document. Leave one of them out.';
  if (merge && isZip)
    return `--merge makes one document, not a ZIP. Give ${path} the document's ending, or use --each alone.`;
  if (!each && name !== undefined) return '--name names the files that --each makes. Add --each.';
  if (each && !merge && !isZip)
    return '--each makes a ZIP of documents. End the output in .zip, or add --merge for one document.';
  if (!each && isZip) return `${path} would hold a document for each record. Add --each.`;
  if ((each ?? merge) && record !== undefined)
    return `--record picks one record, and ${merge ? '--merge' : '--each'} takes all. Leave one of them out.`;
  return undefined;
}
