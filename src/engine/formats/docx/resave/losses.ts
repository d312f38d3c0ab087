import type { Part } from '../package/package.ts';
import { takeCensus, type Entry } from './census.ts';

/** The first pattern that an element's name matches tells the user what it is. */
const ELEMENT_NAMES: [RegExp, string][] = [
  [/^w:(ins|del|delText|move\w+|\w+Change)$/, 'tracked changes'],
  [/^w:comment/, 'comments'],
  [/^w:(foot|end)note/, 'notes'],
  [/^w:bookmark/, 'bookmarks'],
  [/^w:sdt/, 'content controls'],
  [/^w:(fld\w+|instrText|ffData)$/, 'fields'],
  [/^w:hyperlink$/, 'links'],
  [/^w:(object|altChunk)$/, 'embedded files'],
  [/^(w:(drawing|pict)$|(a|pic|v|wp|wps|mc):)/, 'pictures or shapes'],
  [/^m:/, 'equations'],
  [/^w:t$/, 'text'],
  [/^w:(tbl|tr|tc)/, 'table settings'],
  [/^w:(style|latentStyles|lsdException)$/, 'styles'],
  [/^w:(num|abstractNum|lvl)/, 'list settings'],
  [/^w:(sectPr|pg\w+|cols?|(header|footer)Reference)$/, 'page set-up'],
];

/** Such as a list of comments with no comment in it. */
function isEmpty(part: Part): boolean {
  const census = takeCensus(part);
  return census ? census.size <= 1 : part.bytes.length === 0;
}

export function lossOfPart(part: Part): string[] {
  return isEmpty(part) ? [] : [`the part ${part.path}`];
}

/** In words for the user. */
export function lossesIn(part: Part, lost: Entry[]): string[] {
  return lost.map(({ element }) => {
    const name = ELEMENT_NAMES.find(([pattern]) => pattern.test(element))?.[1];
    return `${name ?? 'other details'} in ${part.path}`;
  });
}
