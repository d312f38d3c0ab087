import type { Cut, TextOutput } from './compile-text.ts';
import type { HtmlPlace } from './html-places.ts';

/** Each pattern matches up to the end of the encoding's name, which is its group. */
const IN_META: Record<string, RegExp> = {
  charset: /^\s*([\w.:-]+)(?=\s*$)/,
  content: /^\s*[\w+/]+\s*;\s*charset\s*=\s*['"]?([\w.:-]+)(?=['";\s]|$)/i,
};
const IN_XML_DECLARATION = /^<\?xml\s[^>]*?encoding\s*=\s*['"]([\w.:-]+)(?=['"])/;

/** The encoding that the start of an HTML or XML file names. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 4096)).replace(/<!--.*?-->/gs, '');
  const inMeta = /<meta\s[^>]*?charset\s*=\s*['"]?\s*([\w.:-]+)/i;
  return (IN_XML_DECLARATION.exec(head.trimStart()) ?? inMeta.exec(head))?.[1];
}

function cutFor(match: RegExpExecArray | null | undefined, offset: number): Cut<TextOutput>[] {
  const name = match?.[1];
  if (!match || !name || /^utf-?8$/i.test(name)) return [];
  const end = offset + match[0].length;
  return [{ start: end - name.length, end, step: 'utf-8' }];
}

/** Output is always UTF-8, so a page that declares another encoding has to say so too. */
export function charsetCuts(text: string, places: HtmlPlace[]): Cut<TextOutput>[] {
  const inMeta = places.flatMap((place) =>
    place.kind === 'attribute' &&
    place.element === 'meta' &&
    Object.hasOwn(IN_META, place.attribute)
      ? cutFor(IN_META[place.attribute]?.exec(text.slice(place.start, place.end)), place.start)
      : [],
  );
  return [...cutFor(IN_XML_DECLARATION.exec(text), 0), ...inMeta];
}
