import type { ContentWriter, Output } from '../../../evaluate/program.ts';
import { lineBreakOf } from '../document.ts';
import type { HtmlPlace } from '../html-places.ts';
import type { Navigation } from './navigation.ts';

/** What stands around a tag in HTML or Markdown. */
export interface Surrounding {
  /** The markup to write. HTML inside a Markdown template is `html`. */
  format: 'html' | 'md';
  /** `text` is where elements may stand. In a `value`, such as an attribute or code, only text may. */
  place: 'text' | 'value';
  /** In HTML: the element and attribute whose value the tag stands in. */
  attribute?: { element: string; attribute: string };
  /** The markup has to stay on one line, with no bare `|`: it is in a table, a heading or HTML of a Markdown template. */
  isOneLine: boolean;
  /** What begins a further line: the line break, with any indent and quote markers. */
  continuation: string;
  /** In Markdown: how many line breaks set blocks apart from the template's text on each side. */
  breaksAround?: { before: number; after: number };
}

/** A tag's place in HTML or Markdown, with its writer of running text. */
export interface MarkupPlace {
  surrounding: Surrounding;
  write: ContentWriter<Output>;
}

export interface MarkupSite extends Surrounding {
  /** Text as the tag's place needs it escaped. */
  escape(text: string): string;
  navigation: Navigation;
}

export function htmlSurrounding(place: HtmlPlace | undefined, text: string): Surrounding {
  return {
    format: 'html',
    place: place?.kind === 'text' || place?.kind === 'preformatted' ? 'text' : 'value',
    attribute: place?.kind === 'attribute' ? place : undefined,
    isOneLine: false,
    continuation: lineBreakOf(text),
  };
}
