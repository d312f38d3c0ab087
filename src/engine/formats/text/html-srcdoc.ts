import { spansWithin, type Span } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';
import { findHtmlPlaces, maskTags, type HtmlPlace } from './html-places.ts';

const REFERENCE = /&(?:(lt|gt|amp|quot|apos)|#(\d+)|#x([\da-f]+));/gi;
const NAMED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** The page in a `srcdoc` attribute, at the offsets that it has in the template. */
export interface FramedPage {
  text: string;
  places: HtmlPlace[];
}

/** Spaces make up for a reference's length, on the side where they mean nothing. */
function decodeMarkup(html: string): string {
  return html.replace(REFERENCE, (reference, name?: string, decimal?: string, hex?: string) => {
    const code = decimal === undefined ? parseInt(hex ?? '', 16) : Number(decimal);
    const character = NAMED[name?.toLowerCase() ?? ''] ?? String.fromCharCode(code);
    if (character === '>') return character.padEnd(reference.length);
    return Object.values(NAMED).includes(character)
      ? character.padStart(reference.length)
      : reference;
  });
}

export function framedPage(template: string, tags: readonly Tag[], value: Span): FramedPage {
  const { start, end } = value;
  const text =
    template.slice(0, start) + decodeMarkup(template.slice(start, end)) + template.slice(end);
  const html = maskTags(text, spansWithin(tags, value)).slice(start, end);
  const moved = <T extends Span>(span: T): T => ({
    ...span,
    start: span.start + start,
    end: span.end + start,
  });
  const places = findHtmlPlaces(html).map((place) =>
    place.kind === 'attribute' && place.unquotedBefore
      ? moved({ ...place, unquotedBefore: moved(place.unquotedBefore) })
      : moved(place),
  );
  return { text, places };
}
