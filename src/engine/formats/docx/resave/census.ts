import { SaxesParser } from 'saxes';
import { canonicalPrefixes } from '../package/namespaces.ts';
import type { Part } from '../package/package.ts';

/** One kind of element, attribute or text in a part. */
export interface Entry {
  /** The element that it is, or belongs to, as in `w:p`. */
  element: string;
  kind: 'element' | 'attribute' | 'text';
}

/** What a part holds and how often, whatever its prefixes, its order and its spaces between elements. */
export type Census = Map<string, Entry & { count: number }>;

/** They say nothing of the document, and every word processor writes its own. */
const BOOKKEEPING = /^(rsid.*|paraId|textId|space|Ignorable)$/;
const NAMESPACE_DECLARATION = 'http://www.w3.org/2000/xmlns/';

/** Gives nothing for a part that isn't XML. */
export function takeCensus(part: Part): Census | undefined {
  const census: Census = new Map();
  const open: string[] = [];
  function count(kind: Entry['kind'], detail = ''): void {
    const element = open.at(-1) ?? '';
    const key = `${kind} ${element} ${detail}`;
    census.set(key, { element, kind, count: (census.get(key)?.count ?? 0) + 1 });
  }
  function countText(text: string): void {
    if (text.trim() !== '') count('text', text);
  }

  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', (tag) => {
    open.push(`${canonicalPrefixes.get(tag.uri) ?? tag.uri}:${tag.local}`);
    count('element');
    for (const { uri, local, value } of Object.values(tag.attributes)) {
      // A bookmark goes by its name, and may get another number.
      const isNumbering = local === 'id' && tag.local.startsWith('bookmark');
      if (uri !== NAMESPACE_DECLARATION && !BOOKKEEPING.test(local) && !isNumbering)
        count('attribute', `${uri} ${local}=${value}`);
    }
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', countText);
  parser.on('cdata', countText);
  try {
    parser.write(part.text).close();
    return census;
  } catch {
    return undefined;
  }
}

/** What the first has more of than the second. */
export function surplus(census: Census, other: Census): Entry[] {
  return [...census].flatMap(([key, entry]) =>
    entry.count > (other.get(key)?.count ?? 0) ? entry : [],
  );
}
