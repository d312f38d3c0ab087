import type { Source, Span, TextEdit } from '../../worker/protocol.ts';

export interface Typing {
  text: string;
  /** What follows the caret. */
  after?: string;
  /** A word in both that is selected, to be typed over. */
  placeholder?: string;
  /** What it takes the place of, if not the selection. */
  replaces?: Span;
}

/** What the rest of the app may do with an editor, without loading Monaco. */
export interface EditorHandle {
  selection(): Span;
  /** As one step of undo. */
  apply(edits: TextEdit[]): void;
  /** Replaces the selection; or surrounds it, if there is something to go after it. */
  type(typing: Typing): void;
}

/** The editors that are on the page. */
export const editors = new Map<Source, EditorHandle>();
