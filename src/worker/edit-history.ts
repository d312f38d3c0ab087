import { EditRefusal, type TemplateDocument } from '../engine/formats/format.ts';
import { applyEdits } from '../engine/syntax/edits.ts';
import type { Span } from '../engine/syntax/span.ts';
import type { TextEdit } from '../engine/types.ts';
import type { EditCommand } from './protocol.ts';

const MOST_STEPS = 300;

type Snapshot = () => TemplateDocument;

/** Typing within a word, or a run of deletions, is undone as one step. */
function continues(previous: TextEdit | undefined, edit: TextEdit): boolean {
  if (!previous) return false;
  if (edit.text === '') {
    const isAdjacent = edit.end === previous.start || edit.start === previous.start;
    return previous.text === '' && edit.end - edit.start === 1 && isAdjacent;
  }
  const isAtCaret = edit.start === edit.end && edit.start === previous.start + previous.text.length;
  return (
    isAtCaret && /^\S$/u.test(edit.text) && previous.text !== '' && !previous.text.includes('\n')
  );
}

/** With several carets, each goes on from where the edits before it have moved it. */
function allContinue(previous: TextEdit[], edits: TextEdit[]): boolean {
  let shift = 0;
  return (
    previous.length === edits.length &&
    edits.every((edit, index) => {
      const last = previous[index];
      if (!last) return false;
      const moved = { ...last, start: last.start + shift };
      shift += last.text.length - (last.end - last.start);
      return continues(moved, { ...edit, text: edit.text.slice(0, 1) });
    })
  );
}

/** The one insertion that a command is, if it is that simple. */
function insertionOf(command: EditCommand | undefined): TextEdit | undefined {
  const [edit, another] = command?.kind === 'edit' ? command.edits : [];
  return edit && !another && edit.start === edit.end && !edit.text.includes('\n')
    ? edit
    : undefined;
}

/** Joins keystrokes that queued up, so that a long document is read again once and not for each. */
function joinTyping(commands: EditCommand[]): EditCommand[] {
  const joined: EditCommand[] = [];
  for (const command of commands) {
    const previous = insertionOf(joined.at(-1));
    const edit = insertionOf(command);
    if (previous && edit && continues(previous, edit)) {
      const first = joined.pop();
      joined.push({
        kind: 'edit',
        selection: first?.kind === 'edit' ? first.selection : undefined,
        edits: [{ ...previous, text: previous.text + edit.text }],
      });
    } else {
      joined.push(command);
    }
  }
  return joined;
}

/** Where a selection is once its lines have changed places with their neighbour. */
function movedSelection(text: string, { start, end }: Span, direction: 1 | -1): Span {
  const lastLineEnd = text.indexOf('\n', end > start ? end - 1 : end);
  const neighbour =
    direction === 1
      ? text.slice(lastLineEnd + 1).split('\n', 1)[0]
      : text.slice(0, start).split('\n').at(-2);
  const shift = direction * ((neighbour?.length ?? 0) + 1);
  return { start: start + shift, end: end + shift };
}

/** A template and its earlier states. Undo brings back the file itself, so formatting returns exactly. */
export class EditHistory {
  document: TemplateDocument;
  private readonly past: Snapshot[] = [];
  private future: Snapshot[] = [];
  private lastEdits: TextEdit[] = [];

  constructor(document: TemplateDocument) {
    this.document = document;
  }

  /** Runs commands until one is refused or gives another text than the editor already shows. */
  run(commands: EditCommand[]): { isOutOfStep: boolean; refusal?: string; selection?: Span } {
    let isAhead = false;
    let selection: Span | undefined;
    try {
      for (const command of joinTyping(commands)) {
        selection = 'selection' in command ? command.selection : undefined;
        if (command.kind !== 'edit') {
          selection = this.perform(command);
          isAhead = true;
        } else if (isAhead || !this.edit(command.edits)) {
          return { isOutOfStep: true };
        }
      }
    } catch (error) {
      if (!(error instanceof EditRefusal)) throw error;
      return { isOutOfStep: true, refusal: error.message, selection };
    }
    return isAhead ? { isOutOfStep: true, selection } : { isOutOfStep: false };
  }

  /** Takes a state that was made elsewhere. */
  replace(document: TemplateDocument, isNewStep: boolean): void {
    if (isNewStep) this.change(document);
    else this.document = document;
  }

  /** Takes back the last steps, which were undone elsewhere and have led back to `document`. */
  rewind(document: TemplateDocument, steps: number): void {
    for (let step = 0; step < steps; step++) this.travel('undo');
    this.document = document;
  }

  /** A command that the editor has not followed by itself. Gives what it should select afterwards. */
  private perform(command: Exclude<EditCommand, { kind: 'edit' }>): Span | undefined {
    const { document } = this;
    if (command.kind === 'move') {
      this.change(document.moveLines?.(command.selection, command.direction));
      return movedSelection(document.text, command.selection, command.direction);
    }
    if (command.kind === 'table') this.change(document.insertTable?.(command.offset, command.rows));
    else if (command.kind === 'qr-placeholder')
      this.change(document.insertQrPlaceholder?.(command.offset, command.tag, command.png));
    else this.travel(command.kind);
    return undefined;
  }

  /** All of the edits, or none. Says whether the text is as expected. */
  private edit(edits: TextEdit[]): boolean {
    const before = this.document;
    const inOrder = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
    this.change(
      inOrder.reduceRight((document, edit) => document.edit(edit), before),
      inOrder,
    );
    return this.document.text === applyEdits(before.text, edits);
  }

  private change(after: TemplateDocument | undefined, edits: TextEdit[] = []): void {
    if (!after || after === this.document) return;
    if (edits.length === 0 || !allContinue(this.lastEdits, edits))
      this.past.push(this.document.snapshot());
    if (this.past.length > MOST_STEPS) this.past.shift();
    this.future = [];
    this.lastEdits = edits;
    this.document = after;
  }

  private travel(direction: 'undo' | 'redo'): void {
    const [from, to] = direction === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const restore = from.pop();
    if (!restore) return;
    to.push(this.document.snapshot());
    this.document = restore();
    this.lastEdits = [];
  }
}
