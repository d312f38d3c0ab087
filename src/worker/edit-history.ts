import { EditRefusal, type TemplateDocument } from '../engine/formats/format.ts';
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

function applyToText(text: string, edit: TextEdit): string {
  return text.slice(0, edit.start) + edit.text + text.slice(edit.end);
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
      joined.splice(-1, 1, {
        kind: 'edit',
        edits: [{ ...previous, text: previous.text + edit.text }],
      });
    } else {
      joined.push(command);
    }
  }
  return joined;
}

/** A template and its earlier states. Undo brings back the file itself, so formatting returns exactly. */
export class EditHistory {
  document: TemplateDocument;
  private readonly past: Snapshot[] = [];
  private future: Snapshot[] = [];
  private lastEdit: TextEdit | undefined;

  constructor(document: TemplateDocument) {
    this.document = document;
  }

  /** Runs commands until one is refused or gives another text than the editor already shows. */
  run(commands: EditCommand[]): { isOutOfStep: boolean; refusal?: string } {
    let hasTravelled = false;
    try {
      for (const command of joinTyping(commands)) {
        if (command.kind !== 'edit') {
          this.travel(command.kind);
          hasTravelled = true;
        } else if (hasTravelled || !this.edit(command.edits)) {
          return { isOutOfStep: true };
        }
      }
    } catch (error) {
      if (!(error instanceof EditRefusal)) throw error;
      return { isOutOfStep: true, refusal: error.message };
    }
    return { isOutOfStep: hasTravelled };
  }

  /** All of the edits, or none. Says whether the text is as expected. */
  private edit(edits: TextEdit[]): boolean {
    const before = this.document;
    const fromEnd = edits.toSorted((a, b) => b.start - a.start);
    const after = fromEnd.reduce((document, edit) => document.edit(edit), before);
    if (after !== before) {
      const only = edits.length === 1 ? edits[0] : undefined;
      const firstKey = only && { ...only, text: only.text.slice(0, 1) };
      if (!firstKey || !continues(this.lastEdit, firstKey)) this.past.push(before.snapshot());
      if (this.past.length > MOST_STEPS) this.past.shift();
      this.future = [];
      this.lastEdit = only;
      this.document = after;
    }
    return after.text === fromEnd.reduce(applyToText, before.text);
  }

  private travel(direction: 'undo' | 'redo'): void {
    const [from, to] = direction === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const restore = from.pop();
    if (!restore) return;
    to.push(this.document.snapshot());
    this.document = restore();
    this.lastEdit = undefined;
  }
}
