import { QuoteType, Tokenizer } from 'htmlparser2';
import { maskSpans, type Span } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';

/** A stretch of HTML in which values need one kind of escaping. Between places lies markup. */
export type HtmlPlace = Span &
  (
    | { kind: 'text' | 'preformatted' | 'plain-text' | 'script' | 'style' | 'comment' }
    | {
        kind: 'attribute';
        element: string;
        attribute: string;
        isQuoted: boolean;
        /** The value of the attribute before it, if that has no quotes. */
        unquotedBefore: Span | undefined;
      }
  );

const RAW_TEXT_KINDS = new Map<string, 'script' | 'style' | 'plain-text'>([
  ['script', 'script'],
  ['style', 'style'],
  ['title', 'plain-text'],
  ['textarea', 'plain-text'],
  ['option', 'plain-text'],
]);

/** Hides the tags, so that a `<` or a quote in an expression is not read as HTML. */
export function maskTags(text: string, tags: readonly Tag[]): string {
  const sound = tags.filter((tag) => tag.expression ?? tag.role === 'close');
  const sections = sound.filter((tag) => tag.role !== 'content');
  const values = sound.filter((tag) => tag.role === 'content');
  return maskSpans(maskSpans(text, sections, ' '), values, '0');
}

export function findHtmlPlaces(html: string): HtmlPlace[] {
  const places: HtmlPlace[] = [];
  let element = '';
  let attribute = '';
  let value: Span | undefined;
  let unquotedBefore: Span | undefined;
  let preDepth = 0;
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  const ignore = (): void => undefined;

  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        element = nameAt(start, end);
        unquotedBefore = undefined;
        if (element === 'pre') preDepth++;
      },
      onclosetag(start, end) {
        element = '';
        if (nameAt(start, end) === 'pre') preDepth--;
      },
      onattribname(start, end) {
        attribute = nameAt(start, end);
        value = undefined;
      },
      onattribdata(start, end) {
        value = { start: value?.start ?? start, end };
      },
      onattribend(quote) {
        const isQuoted = quote !== QuoteType.Unquoted;
        if (!value) return;
        places.push({ ...value, kind: 'attribute', element, attribute, isQuoted, unquotedBefore });
        unquotedBefore = isQuoted ? undefined : value;
      },
      ontext(start, end) {
        const kind = RAW_TEXT_KINDS.get(element) ?? (preDepth > 0 ? 'preformatted' : 'text');
        places.push({ start, end, kind });
      },
      oncomment: (start, end) => places.push({ start, end, kind: 'comment' }),
      oncdata: (start, end) => places.push({ start, end, kind: 'comment' }),
      onattribentity: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onopentagend: ignore,
      onprocessinginstruction: ignore,
      onselfclosingtag: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return places;
}

/** CSS and script, in elements or attributes; and comments, where e-mail keeps CSS for Outlook. */
export function isCode(place: HtmlPlace): boolean {
  if (place.kind === 'attribute')
    return /^(on|style$|pattern$|data-|x-|v-|[:@])/.test(place.attribute);
  return place.kind === 'script' || place.kind === 'style' || place.kind === 'comment';
}
