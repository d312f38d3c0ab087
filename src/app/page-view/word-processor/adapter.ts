import type { DocxEditorInstance, PaginatedSurface } from '@docx-editor.dev/core/editor';
import { paragraphTextOf } from '@docx-editor.dev/core/store';
import type {
  MarkHit,
  ParagraphFinder,
  Position,
  Range,
  Stretch,
  WordProcessor,
} from './contract.ts';
import { loadFonts, loadOtherFonts } from './fonts.ts';
import { findParagraphsIn } from './paragraphs.ts';

const DEFAULT_FONT = 'Calibri';

type OwnPosition = Parameters<PaginatedSurface['revealPosition']>[0];

function toOwn({ paragraph, offset }: Position): OwnPosition {
  return { paragraphId: paragraph, offset };
}

function fromOwn({ paragraphId, offset }: OwnPosition): Position {
  return { paragraph: paragraphId, offset };
}

export class EditorAdapter implements WordProcessor {
  private readonly editor: DocxEditorInstance;
  private readonly scroller: () => Element | null | undefined;
  private openings = 0;

  constructor(editor: DocxEditorInstance, scroller: () => Element | null | undefined) {
    this.editor = editor;
    this.scroller = scroller;
  }

  async open(bytes: Uint8Array): Promise<Uint8Array> {
    const { scrollTop = 0, scrollLeft = 0 } = this.scroller() ?? {};
    const opening = ++this.openings;
    let saved = await this.load(bytes);
    const hasNewFonts = await loadFonts([DEFAULT_FONT, ...this.editor.getDocumentFonts()]);
    if (hasNewFonts && opening === this.openings) saved = await this.load(bytes);
    this.scroller()?.scrollTo(scrollLeft, scrollTop);
    void loadOtherFonts();
    return saved;
  }

  save(): Uint8Array {
    return this.surface.save();
  }

  paragraphs(): ParagraphFinder {
    return findParagraphsIn(this.surface.session.currentPackage());
  }

  setEditable(isEditable: boolean): void {
    this.editor.setMode(isEditable ? 'edit' : 'view');
  }

  selection(): Range | undefined {
    const { surface } = this.editor;
    if (!surface) return undefined;
    const { anchor, head } = surface.state().selection;
    const order = (position: OwnPosition): number =>
      surface.session.paragraphAnchors().ordinalByNode.get(position.paragraphId) ?? 0;
    const distance =
      anchor.paragraphId === head.paragraphId
        ? head.offset - anchor.offset
        : order(head) - order(anchor);
    const [from, to] = distance < 0 ? [head, anchor] : [anchor, head];
    return { from: fromOwn(from), to: fromOwn(to) };
  }

  select({ from, to }: Range): boolean {
    if (!this.enterStoryOf(from.paragraph)) return false;
    this.surface.setSelection({ anchor: toOwn(from), head: toOwn(to) });
    this.surface.revealPosition(toOwn(from), { block: 'centerIfNeeded' });
    return true;
  }

  focus(): void {
    this.editor.focus();
  }

  hasFocus(): boolean {
    return this.scroller()?.contains(document.activeElement) ?? false;
  }

  textOf(paragraph: string): string {
    this.surface.flushPendingInput();
    const part = this.surface.session.paragraphAnchors().partByNode.get(paragraph);
    return (part && paragraphTextOf(part, paragraph)) ?? '';
  }

  replace({ paragraph, start, end }: Stretch, text: string): void {
    const { selection } = this.surface.state();
    this.surface.replaceTextInPlace(paragraph, start, end, text);
    this.surface.setSelection(selection);
  }

  type(text: string, after: string): { text: Position; after: Position } | undefined {
    const selected = this.selection();
    if (!selected) return undefined;
    const { from, to } = selected;
    const isInOne = from.paragraph === to.paragraph;
    if (after === '' || (isInOne && from.offset === to.offset)) {
      this.surface.insertPlainText(text + after);
      return { text: from, after: this.startOfLastTyped(after) ?? from };
    }
    // The text in between is not retyped, so it keeps its formatting.
    this.placeCaret(to);
    this.surface.insertPlainText(after);
    this.placeCaret(from);
    this.surface.insertPlainText(text);
    const caret = this.selection()?.to ?? from;
    const moved = { ...caret, offset: caret.offset + to.offset - from.offset };
    return { text: from, after: isInOne ? moved : to };
  }

  travel(direction: 'undo' | 'redo'): boolean {
    const { surface } = this.editor;
    surface?.flushPendingInput();
    const canTravel = surface?.state()[direction === 'undo' ? 'canUndo' : 'canRedo'] ?? false;
    if (canTravel) this.editor.exec({ type: direction });
    return canTravel;
  }

  mark(name: string, stretches: Stretch[]): void {
    const ranges = stretches.map(({ paragraph, start, end }) => ({
      blockId: paragraph,
      start,
      length: end - start,
    }));
    this.editor.setHighlights(name, ranges, { className: name });
  }

  marksAt(x: number, y: number): MarkHit[] {
    return this.editor.getHighlightsAt(x, y).map(({ name, index, rect }) => ({
      name,
      index,
      box: rect,
    }));
  }

  /** The editor has no call for this, but each painted run says where it starts. */
  moveCaretTo(x: number, y: number): void {
    const target = document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-paragraph-id]');
    const { paragraphId: paragraph, start } = target?.dataset ?? {};
    if (!paragraph) return;
    const offset =
      start === undefined
        ? this.textOf(paragraph).length
        : Number(start) + (document.caretPositionFromPoint(x, y)?.offset ?? 0);
    if (this.enterStoryOf(paragraph)) this.placeCaret({ paragraph, offset });
    this.focus();
  }

  listen({ onEdit, onSelect }: { onEdit: () => void; onSelect: () => void }): () => void {
    const stops = [
      this.editor.on('change', ({ source }) => {
        if (!source) onEdit();
      }),
      this.editor.on('selectionChange', onSelect),
    ];
    return () => stops.forEach((stop) => stop());
  }

  private get surface(): PaginatedSurface {
    const { surface } = this.editor;
    if (!surface) throw new Error('The page view has no document open.');
    return surface;
  }

  private async load(bytes: Uint8Array): Promise<Uint8Array> {
    this.editor.load(bytes);
    // Saving also finishes an opening that was put off.
    const saving = this.editor.save();
    await saving.catch(() => undefined);
    const { parseError } = this.editor.snapshot();
    if (parseError) throw new Error(parseError);
    return new Uint8Array(await saving);
  }

  private startOfLastTyped(text: string): Position | undefined {
    const caret = this.selection()?.to;
    if (!caret) return undefined;
    const [firstLine = '', ...otherLines] = text.split('\n');
    if (otherLines.length === 0) return { ...caret, offset: caret.offset - text.length };
    const { session } = this.surface;
    const ids = session.paragraphIdsIn(this.surface.storyScope());
    const paragraph = ids[ids.indexOf(caret.paragraph) - otherLines.length];
    return paragraph
      ? { paragraph, offset: this.textOf(paragraph).length - firstLine.length }
      : undefined;
  }

  private placeCaret(position: Position): void {
    this.surface.setSelection({ anchor: toOwn(position), head: toOwn(position) });
  }

  /** Only a search tells which header, note or text box a paragraph is in. */
  private enterStoryOf(paragraph: string): boolean {
    const { session } = this.surface;
    const isInBody = session.paragraphIds().includes(paragraph);
    if (isInBody && this.editor.getActiveScope().kind !== 'body')
      this.editor.setActiveScope({ kind: 'body' });
    if (isInBody || this.selection()?.from.paragraph === paragraph) return true;
    const words = this.textOf(paragraph).match(/[^\s\uFFFC]{1,40}/gu) ?? [];
    const longest = words.reduce((best, word) => (word.length > best.length ? word : best), '');
    const match = this.editor
      .findMatches(longest, { matchCase: true })
      .find(({ blockId }) => blockId === paragraph);
    if (match) return this.editor.selectMatch(match).ok;
    return session.paragraphIdsIn(this.surface.storyScope()).includes(paragraph);
  }
}
