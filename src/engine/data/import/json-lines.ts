import { GalleyError } from '../../galley-error.ts';
import { parseJson } from '../json.ts';

/** Two objects with no comma between them, which JSON itself never has. */
const BETWEEN_OBJECTS = /\},?[ \t]*\n\s*\{/;

interface Piece {
  text: string;
  line: number;
}

/** A record a line; or, if the first is spread over several, one for each brace in the first column. */
function piecesOf(text: string, isSpread: boolean): Piece[] {
  const pieces: Piece[] = [];
  text.split('\n').forEach((line, index) => {
    const last = pieces.at(-1);
    if (last && isSpread && !line.startsWith('{')) last.text += `\n${line}`;
    else if (!/^\s*(\/\/.*)?$/.test(line)) pieces.push({ text: line, line: index + 1 });
  });
  return pieces.map(({ text: piece, line }) => ({ text: piece.trim().replace(/,$/, ''), line }));
}

/** The records as one JSON list, with the line of each; nothing if the text is not JSON Lines. */
export function readJsonLines(
  name: string,
  source: string,
): { json: string; rows: number[] } | undefined {
  const text = source.replace(/\r\n?/g, '\n');
  if (!/^\s*(\/\/.*\s*)*\{/.test(text)) return undefined;
  const firstEnd = text.search(BETWEEN_OBJECTS) + 1;
  const first = text.slice(0, firstEnd);
  const isSeries = firstEnd > 0 && !parseJson(first).problem;
  if (!isSeries && !/\.(jsonl|ndjson)$/i.test(name)) return undefined;

  const pieces = piecesOf(text, /^\{\s*$/m.test(text));
  for (const piece of pieces) {
    const { problem } = parseJson(piece.text);
    if (!problem) continue;
    const line = piece.line + piece.text.slice(0, problem.span.start).split('\n').length - 1;
    throw new GalleyError('damaged-file', `${name}, line ${line}: ${problem.message}`);
  }
  // A comma after a comment would be part of it.
  const records = pieces.map((piece) =>
    piece.text.endsWith('}') ? piece.text : `${piece.text}\n`,
  );
  return { json: `[\n${records.join(',\n')}\n]\n`, rows: pieces.map(({ line }) => line) };
}
