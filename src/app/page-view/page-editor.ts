import type { Span, TextEdit } from '../../worker/protocol.ts';
import { noteCaret } from '../workspace/caret.ts';
import { addEditor, type EditorHandle, type Typing } from '../workspace/editors.ts';
import { useWorkspace, type WorkspaceState } from '../workspace/store.ts';
import { editTemplate } from '../workspace/sync.ts';
import { LinkedName } from './linked-name.ts';
import { Marks } from './marks.ts';
import { PageDocument } from './page-document.ts';
import { usePageView } from './store.ts';
import { caretOnSwitch, showInText } from './switching.ts';
import type { Position, WordProcessor } from './word-processor/contract.ts';

/** Where a word is in the first line of a text that was typed at `start`. */
function find(word: string, text: string, start: Position): Position | undefined {
  const at = word === '' ? -1 : (text.split('\n', 1)[0] ?? '').indexOf(word);
  return at < 0 ? undefined : { ...start, offset: start.offset + at };
}

/** The page view as the template's editor: what the panels, Problems and the preview work with. */
export class PageEditor implements EditorHandle {
  readonly marks: Marks;
  private readonly processor: WordProcessor;
  private readonly document: PageDocument;
  private readonly linkedName: LinkedName;
  private readonly stops: (() => void)[];
  private readonly openCount = useWorkspace.getState().openCount;
  private caret: Span = { start: 0, end: 0 };
  /** What to select once the file that is being opened is there. */
  private wanted: { span: Span; takesFocus: boolean } | undefined;
  /** The text that the store's diagnostics were found in. */
  private checkedText = useWorkspace.getState().view?.text;

  constructor(processor: WordProcessor) {
    this.processor = processor;
    this.marks = new Marks(processor);
    this.document = new PageDocument(processor, {
      onOpening: () => this.startOpening(),
      onOpened: () => this.finishOpening(),
    });
    this.linkedName = new LinkedName(processor);
    this.wanted = caretOnSwitch.span && { span: caretOnSwitch.span, takesFocus: true };
    caretOnSwitch.span = undefined;
    this.stops = [
      addEditor('template', this, true),
      useWorkspace.subscribe((state, previous) => this.follow(state, previous)),
      processor.listen({
        onEdit: () => {
          this.document.noteEdit();
          this.linkedName.noteEdit();
          this.marks.forgetProblems();
        },
        onSelect: () => this.followCaret(true),
      }),
    ];
    const { project } = useWorkspace.getState();
    if (project) this.document.follow(project.template);
  }

  dispose(): void {
    this.linkedName.end();
    for (const stop of this.stops) stop();
    this.document.close();
    this.marks.forgetProblems();
  }

  selection(): Span {
    const range = this.processor.selection();
    return (range && this.document.offsets?.spanOf(range)) ?? this.caret;
  }

  /** The worker makes these, as it does for the text view, so they reach links' addresses too. */
  apply(edits: TextEdit[]): void {
    editTemplate({ kind: 'edit', edits });
  }

  type({ text, after = '', placeholder = '', replaces }: Typing): void {
    const { processor } = this;
    if (!this.mayEdit()) return;
    const { start, end } = this.selection();
    if (replaces && start === end) this.select(replaces);
    processor.focus();
    const typed = processor.type(text, after);
    if (!typed) return;
    const [open, close] = [
      find(placeholder, text, typed.text),
      find(placeholder, after, typed.after),
    ];
    if (open)
      processor.select({ from: open, to: { ...open, offset: open.offset + placeholder.length } });
    else if (after !== '') processor.select({ from: typed.after, to: typed.after });
    if (open && close) this.linkedName.begin(placeholder, open, close);
  }

  /** Goes on into the steps that were made before the pages were opened. */
  travel(direction: 'undo' | 'redo'): void {
    this.linkedName.end();
    if (!this.processor.travel(direction)) editTemplate({ kind: direction });
  }

  moveCaretTo(x: number, y: number): void {
    this.processor.moveCaretTo(x, y);
  }

  private mayEdit(): boolean {
    const { kind } = usePageView.getState().phase;
    if (kind !== 'editing') {
      const reason = "Nothing was inserted, because the pages can't be edited just now.";
      useWorkspace.setState({ refusal: { reason } });
    }
    return kind === 'editing';
  }

  private follow(state: WorkspaceState, previous: WorkspaceState): void {
    const { project, view, diagnostics, reveal } = state;
    // Another project gets an editor of its own.
    if (!view || state.openCount !== this.openCount) return;
    if (project && project.template !== previous.project?.template)
      this.document.follow(project.template);
    if (diagnostics !== previous.diagnostics) this.checkedText = view.text;
    if (view !== previous.view || diagnostics !== previous.diagnostics) this.showMarks();
    if (reveal !== previous.reveal && reveal?.source === 'template') this.reveal(reveal);
  }

  private reveal(span: Span): void {
    if (!this.document.offsets) this.wanted = { span, takesFocus: true };
    else if (this.select(span)) this.processor.focus();
    else showInText(span);
  }

  private select(span: Span): boolean {
    const range = this.document.offsets?.rangeOf(span);
    return range !== undefined && this.processor.select(range);
  }

  private startOpening(): void {
    this.wanted ??= { span: this.caret, takesFocus: this.processor.hasFocus() };
    this.linkedName.end();
    this.marks.forgetProblems();
  }

  private finishOpening(): void {
    const { span, takesFocus } = this.wanted ?? { span: this.caret, takesFocus: false };
    this.wanted = undefined;
    if (span.end > 0) this.select(span);
    if (takesFocus) this.processor.focus();
    this.showMarks();
  }

  private showMarks(): void {
    const { view, diagnostics } = useWorkspace.getState();
    const { offsets, isInStep } = this.document;
    if (!view || !offsets || !isInStep) return;
    this.marks.showTags(view, offsets);
    if (view.text === this.checkedText) this.marks.showProblems(diagnostics, offsets);
    this.followCaret(false);
  }

  private followCaret(wasSought: boolean): void {
    const { view } = useWorkspace.getState();
    if (!view || !this.document.isInStep) return;
    this.caret = this.selection();
    this.marks.followCaret(this.caret);
    noteCaret(view, this.caret.end, wasSought);
  }
}
