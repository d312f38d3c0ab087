import { findNodeAtOffset, getNodePath } from 'jsonc-parser';
import { locate } from '../../diagnostics/locate.ts';
import { isList } from '../../evaluate/values.ts';
import { lastAtOrBefore } from '../../syntax/span.ts';
import { JsonDocument, type JsonPath } from '../json-document.ts';
import { parseJson } from '../json.ts';
import { readData } from '../records.ts';
import type { Imported } from './to-json.ts';

/** The JSON that was made of one file. */
export interface PlacedData extends Imported {
  name: string;
  /** For a table: the row and column of a value, to follow the file's name. */
  cellAt?: (path: JsonPath) => string;
}

export interface JoinedData extends Imported {
  /** Names the place in the user's file that an offset in `json` came from. */
  placeAt: (offset: number) => string;
}

function alone({ name, json, rows, cellAt }: PlacedData): JoinedData {
  const document = new JsonDocument(json);
  function placeAt(start: number): string {
    if (!cellAt && !rows) {
      const finding = { code: 'bad-data', message: '', span: { start, end: start } } as const;
      const location = locate([finding], 'data', document)[0]?.location;
      return `${name}:${location?.line ?? 1}:${location?.column ?? 1}`;
    }
    const node = document.tree && findNodeAtOffset(document.tree, start);
    const path = node ? getNodePath(node) : [];
    return cellAt ? name + cellAt(path) : `${name}:${rows?.[Number(path[0])] ?? 1}`;
  }
  return { json, rows, placeAt };
}

function isEmptyList(json: string): boolean {
  const parsed = parseJson(json);
  return !parsed.problem && isList(parsed.value) && parsed.value.length === 0;
}

/** One list of all the files' records, each as it was typed. A file that can't be read stands for all. */
export function joinData(files: PlacedData[]): JoinedData {
  const [only, second] = files;
  if (only && !second) return alone(only);
  const sets = files.map((file) => ({ file, data: readData(file.json) }));
  const broken = sets.find(({ data }) => data.errors.length > 0);
  if (broken) return alone(broken.file);

  const isNamed = sets.some(({ data }) => data.records.some(({ filename }) => filename));
  const pieces: { start: number; from: number; placeAt: JoinedData['placeAt'] }[] = [];
  let json = '[';
  for (const { file, data } of sets) {
    if (data.records.length === 1 && isEmptyList(file.json)) continue;
    const { placeAt } = alone(file);
    for (const { path, filename = null } of data.records) {
      const node = data.json.nodeAt(path);
      const { offset = 0, length = 0 } = node ?? {};
      const text = node?.type === 'object' ? data.json.text.slice(offset, offset + length) : '{}';
      json += pieces.length > 0 ? ',\n' : '\n';
      if (isNamed) json += `{"filename": ${JSON.stringify(filename)}, "data": `;
      pieces.push({ start: json.length, from: offset, placeAt });
      json += isNamed ? `${text}}` : text;
    }
  }
  return {
    json: `${json}\n]\n`,
    placeAt(offset) {
      const piece = pieces[lastAtOrBefore(pieces, offset, ({ start }) => start)] ?? pieces[0];
      return piece?.placeAt(piece.from + Math.max(0, offset - piece.start)) ?? only?.name ?? '';
    },
  };
}
