import type { SectionOutline, Span, TemplateView } from '../../worker/protocol.ts';
import { useWorkspace } from '../workspace/store.ts';
import { monaco, rangeOf, type Editor, type Model } from './monaco.ts';

const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;

function sectionAt(sections: SectionOutline[], offset: number): SectionOutline | undefined {
  const touches = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  return sections.findLast(({ open, close }) => touches(open) || touches(close));
}

/** Colours the tags and Word's marks, shows both ends of the section at the caret, and tells the preview what the caret is in. */
export class TemplateDecorations {
  private readonly editor: Editor;
  private readonly model: Model;
  private readonly colours: monaco.editor.IEditorDecorationsCollection;
  private readonly match: monaco.editor.IEditorDecorationsCollection;
  private sections: SectionOutline[] = [];
  private valueTags: Span[] = [];
  private versionId = 0;

  constructor(editor: Editor, model: Model) {
    this.editor = editor;
    this.model = model;
    this.colours = editor.createDecorationsCollection();
    this.match = editor.createDecorationsCollection();
    editor.onDidChangeCursorPosition(({ reason }) =>
      this.followCaret(reason === monaco.editor.CursorChangeReason.Explicit),
    );
  }

  show({ decorations, sections }: TemplateView): void {
    this.colours.set(
      decorations.map((decoration) => ({
        range: rangeOf(this.model, decoration),
        options:
          decoration.kind === 'label'
            ? {
                inlineClassName: 'view-label',
                className: 'view-label-line',
                isWholeLine: true,
                stickiness,
              }
            : { inlineClassName: `view-${decoration.kind}`, stickiness },
      })),
    );
    this.sections = sections;
    this.valueTags = decorations.filter(({ kind }) => kind === 'value-tag');
    this.versionId = this.model.getVersionId();
    this.followCaret(false);
  }

  private followCaret(wasSought: boolean): void {
    const { model } = this;
    const position = this.editor.getPosition();
    // After a keystroke the offsets are out of date until the next view arrives.
    if (!position || this.versionId !== model.getVersionId()) return;
    const offset = model.getOffsetAt(position);
    const section = sectionAt(this.sections, offset);
    const tags =
      this.valueTags.find(({ start, end }) => start < offset && offset <= end) ?? section?.extent;
    useWorkspace.setState({
      sectionSummary: section?.summary,
      atCaret: tags && { start: tags.start, end: tags.end, wasSought },
    });
    if (!section) {
      this.match.clear();
      return;
    }
    const { open, close, extent } = section;
    const lines = rangeOf(model, {
      start: extent.start,
      end: Math.max(close.start, extent.end - 1),
    });
    this.match.set([
      ...[open, close].map((end) => ({
        range: rangeOf(model, end),
        options: { className: 'section-match', stickiness },
      })),
      { range: lines, options: { marginClassName: 'section-extent', stickiness } },
    ]);
  }
}
