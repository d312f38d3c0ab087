import type { TextEdit } from '../../../types.ts';
import type { PlacedPiece } from './draft.ts';
import type { Heading } from './headings.ts';

/** A piece with the markup that suits its place. */
export interface PlacedMarkup extends PlacedPiece {
  markup: string;
}

/** What finishing a draft has to know about HTML, or about Markdown. */
export interface Syntax {
  format: 'html' | 'md';
  /** Marks come through as they are. */
  toHtml(text: string): string;
  /** Whether a text is more than may stand within a paragraph. */
  hasBlocks(text: string): boolean;
  /** The edits that put blocks in the place of their marks, and split the paragraphs around them. */
  placeBlocks(text: string, blocks: PlacedMarkup[]): TextEdit[];
  /** Markup that is no block, as it has to be written at this offset. */
  fitInline(markup: string, text: string, offset: number): string;
  headings(text: string): Heading[];
  /** Adds a block of HTML after all that the reader sees. */
  append(text: string, html: string): string;
}
