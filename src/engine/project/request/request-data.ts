import { findNodeAtLocation, type Node } from 'jsonc-parser';
import { JsonDocument } from '../../data/json-document.ts';
import { REPORT_OPTIONS } from '../../data/records.ts';
import { listNames } from './left-out.ts';
import { printBlock, printNode } from './print-node.ts';
import { RequestError, textOf } from './request-files.ts';

interface Entry {
  filename: string;
  data: Node;
  reportOptions: Node | undefined;
}

function recordsOf({ data }: Entry): Node[] {
  return data.type === 'array' && data.children?.length ? data.children : [data];
}

function printEntries(entries: Entry[], source: string): string {
  const records = entries.flatMap(recordsOf);
  // A record with a field "data" could be taken for an entry, once it stood bare in a list.
  const isPlain = (record: Node): boolean =>
    record.type === 'object' && !findNodeAtLocation(record, ['data']);
  const isBare = ({ filename, reportOptions }: Entry): boolean => filename === '' && !reportOptions;
  if (entries.every(isBare) && records.every(isPlain)) {
    const printed = records.map((record) => printNode(record, { source }));
    return printed.length > 1 ? printBlock('[]', printed) : (printed[0] ?? '{}');
  }
  const printed = entries.map(({ filename, data, reportOptions }) =>
    printBlock('{}', [
      ...(filename ? [`"filename": ${JSON.stringify(filename)}`] : []),
      `"data": ${printNode(data, { source })}`,
      ...(reportOptions ? [`"${REPORT_OPTIONS}": ${printNode(reportOptions, { source })}`] : []),
    ]),
  );
  return printBlock('[]', printed);
}

/** The data of a request's `files` as JSON text, with the documents' names and report settings, and nothing else. */
export function readRequestData(source: string): { data: string; notes: string[] } {
  const entries: Entry[] = [];
  const remote: string[] = [];
  const list = new JsonDocument(source).nodeAt(['files'])?.children ?? [];
  for (const [index, entry] of list.entries()) {
    const filename = textOf(findNodeAtLocation(entry, ['filename'])?.value);
    const data = findNodeAtLocation(entry, ['data']);
    const reportOptions = findNodeAtLocation(entry, [REPORT_OPTIONS]);
    if (data?.children ?? data?.type === 'null') entries.push({ filename, data, reportOptions });
    else if (findNodeAtLocation(entry, ['datasource'])) remote.push(`files[${index}]`);
    else {
      throw new RequestError(
        `has no data in files[${index}]. Give that entry a "data" that is an object, or a list with an object.`,
      );
    }
  }
  const note = `Data that the server would fetch was not fetched: ${listNames(remote)}. Save that data as a file, and use it with this project.`;
  return { data: `${printEntries(entries, source)}\n`, notes: remote.length > 0 ? [note] : [] };
}
