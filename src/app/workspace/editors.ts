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

/** The editors that are on the page. Where a source has two, the one in front. */
export const editors = new Map<Source, EditorHandle>();

const all: { source: Source; handle: EditorHandle }[] = [];

function update(): void {
  editors.clear();
  for (const { source, handle } of all) editors.set(source, handle);
}

/** Gives the function that removes it. */
export function addEditor(source: Source, handle: EditorHandle, isInFront = false): () => void {
  const entry = { source, handle };
  if (isInFront) all.push(entry);
  else all.unshift(entry);
  update();
  return () => {
    all.splice(all.indexOf(entry), 1);
    update();
  };
}
