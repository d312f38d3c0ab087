/** All that the page view knows of the word processor. Only this folder imports @docx-editor.dev. */

/** A place in the word processor's own count, which differs from the text view's. */
export interface Position {
  paragraph: string;
  offset: number;
}

export interface Range {
  from: Position;
  to: Position;
}

export interface Paragraph {
  id: string;
  length: number;
  /** The offset of each `w:t` in it, where that is shown. */
  textOffsets: (number | undefined)[];
}

/** Finds a paragraph by its part and its index there, in the document as it was at one moment. */
export type ParagraphFinder = (part: string, index: number) => Paragraph | undefined;

/** A stretch of one paragraph. */
export interface Stretch {
  paragraph: string;
  start: number;
  end: number;
}

export interface MarkHit {
  /** The name of the set, and the mark's index in it. */
  name: string;
  index: number;
  box: { left: number; top: number; bottom: number };
}

export interface WordProcessor {
  /** Keeps the scroll position. Gives the file as it would be saved; rejects if it can't be shown. */
  open(bytes: Uint8Array): Promise<Uint8Array>;
  save(): Uint8Array;
  paragraphs(): ParagraphFinder;
  setEditable(isEditable: boolean): void;
  /** `from` is not after `to`. */
  selection(): Range | undefined;
  /** Says whether the place is shown. Enters a header, note or text box if it has to. */
  select(range: Range): boolean;
  focus(): void;
  hasFocus(): boolean;
  textOf(paragraph: string): string;
  /** Leaves the selection, which has to lie before the stretch, where it is. */
  replace(stretch: Stretch, text: string): void;
  /** Replaces the selection, or surrounds it if there is an `after`. Gives where each of the two starts. */
  type(text: string, after: string): { text: Position; after: Position } | undefined;
  /** Says whether there was a step to take. */
  travel(direction: 'undo' | 'redo'): boolean;
  /** Replaces the marks of this name, which is also their CSS class. They follow later edits. */
  mark(name: string, stretches: Stretch[]): void;
  marksAt(x: number, y: number): MarkHit[];
  moveCaretTo(x: number, y: number): void;
  /** Gives the function that stops it. */
  listen(listeners: { onEdit: () => void; onSelect: () => void }): () => void;
}
