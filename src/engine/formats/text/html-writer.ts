import { urlPart } from '../../content/url.ts';
import { shorten } from '../../diagnostics/finding.ts';
import type { ContentWriter, Output, Run } from '../../evaluate/program.ts';
import type { ParsedTemplate } from '../../syntax/parse.ts';
import { spanAt } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';
import {
  characterReference,
  cssEscapeAfter,
  escapeAttribute,
  escapeHtml,
  escapeScript,
  markerHtml,
} from './html-escape.ts';
import type { HtmlPlace } from './html-places.ts';
import { framedPage } from './html-srcdoc.ts';
import {
  escapingWriter,
  literalBefore,
  literalCharacterBefore,
  urlPlace,
  type Escape,
} from './writer.ts';

const LINK_ATTRIBUTES = ['href', 'xlink:href', 'action', 'formaction', 'cite', 'data', 'ping'];
const PICTURE_ATTRIBUTES = ['src', 'srcset', 'poster', 'background'];
const PICTURE_ELEMENTS = ['img', 'source', 'video', 'td', 'th', 'table', 'body', 'input'];

export interface HtmlSource {
  text: string;
  parsed: ParsedTemplate;
}

function cssEscape(tag: Tag, place: HtmlPlace, { text, parsed }: HtmlSource): Escape {
  return cssEscapeAfter(literalBefore(text, parsed, place.start, tag));
}

/** `srcdoc` holds a page of its own, so a value is first escaped for its place in that page. */
function framedEscape(tag: Tag, attribute: HtmlPlace, { text, parsed }: HtmlSource): Escape {
  const page = framedPage(text, parsed.tags, attribute);
  const place = spanAt(page.places, tag.start);
  // Line breaks stay as they are in an attribute.
  const kept: HtmlPlace | undefined =
    place?.kind === 'text' ? { ...place, kind: 'plain-text' } : place;
  return escapeFor(tag, kept, { text: page.text, parsed });
}

function attributeEscape(
  tag: Tag,
  place: HtmlPlace & { kind: 'attribute' },
  source: HtmlSource,
): Escape {
  const { attribute, element, unquotedBefore } = place;
  // If a value without quotes comes out empty, the next attribute becomes that value, quotes and all.
  const isQuoted =
    place.isQuoted && !(unquotedBefore && spanAt(source.parsed.tags, unquotedBefore.start));
  let inner: Escape = (value) => value;
  if (attribute.startsWith('on')) inner = escapeScript;
  if (attribute === 'style') inner = cssEscape(tag, place, source);
  if (attribute === 'srcdoc') inner = framedEscape(tag, place, source);
  if ([...LINK_ATTRIBUTES, ...PICTURE_ATTRIBUTES].includes(attribute)) {
    const around = urlPlace(source.text, source.parsed, place.start, tag);
    const isPicture = PICTURE_ATTRIBUTES.includes(attribute) && PICTURE_ELEMENTS.includes(element);
    inner = /^\s*javascript:/i.test(around.before)
      ? escapeScript
      : (value, run) => urlPart(value, { ...around, isPicture }, tag, run);
  }
  // With nothing after its `=`, the attribute would take the next one for its value.
  const whenEmpty =
    !place.isQuoted && place.start === tag.start && place.end === tag.end ? '""' : '';
  return (value, run) => escapeAttribute(inner(value, run), isQuoted) || whenEmpty;
}

/** Between the attributes of an element, a value may be words such as `checked`, and no more. */
function escapeInMarkup(value: string, tag: Tag, run: Run): string {
  if (/^[\w -]*$/.test(value) && !/(^| )on/i.test(value)) return value;
  run.interpreter.reportAt(
    tag,
    'unsafe-value',
    () =>
      `"${shorten(value, 40)}" would change the HTML element that it stands in, so it is left out. Put the tag inside an attribute's quotes.`,
  );
  return '';
}

/** Browsers drop a line break that comes straight after the start tag of these elements. */
function dropsLineBreakAt(offset: number, html: string): boolean {
  if (html[offset - 1] !== '>') return false;
  return /^<(pre|textarea)\b[^>]*>$/i.test(html.slice(html.lastIndexOf('<', offset - 1), offset));
}

function escapeFor(tag: Tag, place: HtmlPlace | undefined, source: HtmlSource): Escape {
  switch (place?.kind) {
    case undefined:
      return (value, run) => escapeInMarkup(value, tag, run);
    case 'attribute':
      return attributeEscape(tag, place, source);
    case 'script':
      return escapeScript;
    case 'style':
      return cssEscape(tag, place, source);
    case 'comment':
      return (value) => escapeAttribute(value, true).replace(/-(?=-|$)/g, characterReference);
    default: {
      const followsBracket =
        literalCharacterBefore(source.text, source.parsed, tag) === '<' ||
        source.text.endsWith('</', tag.start);
      const isFirstInPre = dropsLineBreakAt(tag.start, source.text);
      return (value) => {
        let escaped = escapeHtml(value);
        if (isFirstInPre) escaped = escaped.replace(/^(\r\n?|\n)/, '$&$&');
        if (followsBracket) escaped = escaped.replace(/^[a-z/!?]/i, characterReference);
        return place?.kind === 'text' ? escaped.replace(/\r\n?|\n/g, '<br>') : escaped;
      };
    }
  }
}

/** `place` is where the tag stands; none means among the attributes of an element. */
export function htmlWriter(
  tag: Tag,
  place: HtmlPlace | undefined,
  source: HtmlSource,
  escapeFurther = (escaped: string): string => escaped,
): ContentWriter<Output> {
  const escape = escapeFor(tag, place, source);
  const showsMarkers = place?.kind === 'text' || place?.kind === 'preformatted';
  return escapingWriter(
    (value, run) => escapeFurther(escape(value, run)),
    showsMarkers ? { marker: (reason, text) => markerHtml(reason, escapeHtml(text)) } : undefined,
  );
}
