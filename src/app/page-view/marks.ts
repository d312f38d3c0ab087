import type { Diagnostic, Severity, Span, TemplateView } from '../../worker/protocol.ts';
import type { Offsets } from './offsets.ts';
import { usePageView } from './store.ts';
import type { WordProcessor } from './word-processor/contract.ts';

const SEVERITIES: Severity[] = ['hint', 'warning', 'error'];

/** An empty place is widened, so that it can be seen and pointed at. */
function visible({ start, end }: Span): Span {
  return start < end ? { start, end } : { start: start - 1, end: end + 1 };
}

/** Tints the tags, underlines the problems, and tells which problems the pointer and the caret are on. */
export class Marks {
  private readonly processor: WordProcessor;
  private diagnostics: Diagnostic[] = [];
  /** For each set of underlines, the problem of each. */
  private readonly underlined = new Map<string, Diagnostic[]>();

  constructor(processor: WordProcessor) {
    this.processor = processor;
  }

  showTags({ decorations }: TemplateView, offsets: Offsets): void {
    for (const kind of ['value-tag', 'section-tag']) {
      const tags = decorations.filter((decoration) => decoration.kind === kind);
      const stretches = tags.flatMap((tag) => offsets.stretchesOf(tag));
      this.processor.mark(`page-${kind}`, stretches);
    }
  }

  showProblems(diagnostics: Diagnostic[], offsets: Offsets): void {
    this.diagnostics = diagnostics.filter(({ location }) => location.source === 'template');
    for (const severity of SEVERITIES) {
      const marks = this.diagnostics
        .filter((diagnostic) => diagnostic.severity === severity)
        .flatMap((diagnostic) =>
          offsets
            .stretchesOf(visible(diagnostic.location))
            .map((stretch) => ({ stretch, diagnostic })),
        );
      const name = `page-${severity}`;
      this.processor.mark(
        name,
        marks.map(({ stretch }) => stretch),
      );
      this.underlined.set(
        name,
        marks.map(({ diagnostic }) => diagnostic),
      );
    }
  }

  /** After an edit, until the next check: their offsets and fixes no longer hold. The underlines stay. */
  forgetProblems(): void {
    this.diagnostics = [];
    this.underlined.clear();
    usePageView.setState({ hovered: undefined, atCaret: [] });
  }

  followCaret({ start }: Span): void {
    const atCaret = this.diagnostics.filter(
      ({ location }) => location.start <= start && start <= location.end,
    );
    usePageView.setState({ atCaret });
  }

  followPointer(x: number, y: number): void {
    const hits = this.processor.marksAt(x, y).flatMap(({ name, index, box }) => {
      const diagnostic = this.underlined.get(name)?.[index];
      return diagnostic ? { diagnostic, box } : [];
    });
    const diagnostics = hits.map(({ diagnostic }) => diagnostic);
    if (diagnostics[0] === usePageView.getState().hovered?.diagnostics[0]) return;
    usePageView.setState({ hovered: hits[0] && { diagnostics, box: hits[0].box } });
  }
}
