import { limits } from '../../../limits.ts';
import { parseXml } from './xml.ts';

const SPACE = String.raw`[ \t\r\n]*`;
const NAME = String.raw`(?:w|w14):[A-Za-z]\w*`;
const VALUE = String.raw`"[^"<>&\0-\x1F\uFFFE\uFFFF]*"`;
/** None is given twice. */
const ATTRIBUTES = String.raw`(?: (${NAME})=${VALUE}(?![^>]*? \1=)){0,40}`;

const HEAD = new RegExp(String.raw`^(?:<\?xml[^<>]*>${SPACE})?<(w:\w+) [^<>]*[^<>/]>${SPACE}`);
const EMPTY_ELEMENTS = new RegExp(`(?:<${NAME}${ATTRIBUTES} ?/>${SPACE}){1,100}`, 'y');
const START_OR_END_TAG = new RegExp(`<(?:${NAME}${ATTRIBUTES}|/${NAME})>${SPACE}`, 'y');
const TAG_NAME = new RegExp(`</?${NAME}`, 'y');

/** Where a match that starts at `offset` ends, or 0 if there is none. */
function endOf(pattern: RegExp, xml: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(xml) ? pattern.lastIndex : 0;
}

/** Whether the root's start tag is sound, and declares the prefixes that are used. */
function isSoundHead(head: string, rootName: string, xml: string): boolean {
  const probe = xml.includes('14:') ? '<w14:a w:a="" w14:a=""/>' : '';
  try {
    parseXml(`${head}${probe}</${rootName}>`);
    return true;
  } catch {
    return false;
  }
}

/**
 * A quick test for styles and lists as Word writes them: plain elements and attributes, with no text.
 * If it holds, `parseXml` takes the XML. If not, only `parseXml` can tell.
 */
export function isSurelyWellFormed(xml: string): boolean {
  const [head, rootName] = HEAD.exec(xml) ?? [];
  if (!head || !rootName || !isSoundHead(head, rootName, xml)) return false;
  const open = [rootName];
  let offset = head.length;
  while (open.length > 0 && open.length < limits.xmlDepth) {
    const start = offset;
    offset = endOf(EMPTY_ELEMENTS, xml, start);
    if (offset > 0) continue;
    offset = endOf(START_OR_END_TAG, xml, start);
    if (offset === 0) return false;
    const name = xml.slice(start + 1, endOf(TAG_NAME, xml, start));
    if (!name.startsWith('/')) open.push(name);
    else if (open.pop() !== name.slice(1)) return false;
  }
  return open.length === 0 && offset === xml.length;
}
