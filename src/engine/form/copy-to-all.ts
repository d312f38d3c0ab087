import { spanOfNode, type JsonPath } from '../data/json-document.ts';
import type { DataSet } from '../data/records.ts';
import { applyEdits } from '../syntax/edits.ts';
import { JsonText } from './json-text.ts';

/** The data's text, with one field set in every record. `json` is absent to leave the field out. */
export function copyToAll(data: DataSet, path: JsonPath, json: string | undefined): string {
  const { text } = data.json;
  const edits = data.records.flatMap((record) => {
    const node = data.json.nodeAt(record.path);
    if (!node) return [];
    const { start, end } = spanOfNode(node);
    return { start, end, text: new JsonText(text.slice(start, end)).put(path, json).text };
  });
  return applyEdits(text, edits);
}
