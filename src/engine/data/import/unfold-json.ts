import { format } from 'jsonc-parser';
import { applyEdits } from '../../syntax/edits.ts';
import { readData } from '../records.ts';

/** In characters. A shorter line can be read as it is, and a longer text would grow slow to edit. */
const SHORTEST = 200;
const LONGEST = 200_000;
const MOST_ADDED = 800_000;

/** Sound JSON that is all on one long line, with line breaks and indentation. Only white space changes. */
export function unfoldJson(json: string): string {
  if (json.length < SHORTEST || json.length > LONGEST || /[\r\n]/.test(json.trim())) return json;
  if (readData(json).errors.length > 0) return json;
  const edits = format(json, undefined, { insertSpaces: true, tabSize: 2, eol: '\n' }).map(
    ({ offset, length, content }) => ({ start: offset, end: offset + length, text: content }),
  );
  const added = edits.reduce((sum, { text }) => sum + text.length, 0);
  return added > MOST_ADDED ? json : applyEdits(json, edits);
}
