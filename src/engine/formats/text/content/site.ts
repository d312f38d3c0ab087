import type { ContentWriter, Output } from '../../../evaluate/program.ts';
import type { Draft, Piece } from '../draft/draft.ts';
import type { HtmlPlace } from '../html-places.ts';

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
}

/** A tag's place in HTML or Markdown, with its writer of running text. */
export interface MarkupPlace {
  surrounding: Surrounding;
  write: ContentWriter<Output>;
}

export interface MarkupSite extends Surrounding {
  /** Text as the tag's place needs it escaped. */
  escape(text: string): string;
  draft: Draft;
  /** Gives the mark that stands for the tag's output until the document is finished. */
  defer(piece: Omit<Piece, 'context' | 'format'> & Partial<Pick<Piece, 'format'>>): string;
}

export function htmlSurrounding(place: HtmlPlace | undefined, lineBreak: string): Surrounding {
  return {
    format: 'html',
    place: place?.kind === 'text' || place?.kind === 'preformatted' ? 'text' : 'value',
    attribute: place?.kind === 'attribute' ? place : undefined,
    isOneLine: false,
    continuation: lineBreak,
  };
}
