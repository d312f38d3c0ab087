import type { TextEdit } from '../../../types.ts';
import type { LongBody } from '../../format.ts';
import { replacement, type XmlElement } from '../package/xml.ts';

/** In characters of XML: about five pages. */
const LONG = 100_000;
/** XML can't hold it. */
const SEAM = '\0';

/** Edits that mark where the blocks of a long body start and end, except within the reach of other edits. */
export function seams(blocks: readonly XmlElement[], edits: readonly TextEdit[]): TextEdit[] {
  const end = blocks.at(-1)?.end ?? 0;
  if (end < LONG) return [];
  const remaining = edits.toSorted((a, b) => b.start - a.start);
  const found: TextEdit[] = [];
  let reach = 0;
  for (const offset of [...blocks.map(({ start }) => start), end]) {
    while ((remaining.at(-1)?.start ?? Infinity) < offset)
      reach = Math.max(reach, remaining.pop()?.end ?? 0);
    if (reach <= offset) found.push(replacement({ start: offset, end: offset }, SEAM));
  }
  return found;
}

/** The XML without what lies between its seams, and that apart. */
export function cutAtSeams(xml: string): { rest: string; longBody?: LongBody } {
  const [head = '', ...blocks] = xml.split(SEAM);
  const tail = blocks.pop();
  if (tail === undefined) return { rest: xml };
  return { rest: head + tail, longBody: { head, blocks, tail } };
}
