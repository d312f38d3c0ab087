import type { SectionOutline, Span, TemplateView } from '../../worker/protocol.ts';
import { useWorkspace } from './store.ts';

/** Tells the app what the template's caret is in, and gives the section whose tag it touches. */
export function noteCaret(
  { sections, decorations }: TemplateView,
  offset: number,
  wasSought: boolean,
): SectionOutline | undefined {
  const touches = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  const section = sections.findLast(({ open, close }) => touches(open) || touches(close));
  const tags =
    decorations.find(
      ({ kind, start, end }) => kind === 'value-tag' && start < offset && offset <= end,
    ) ?? section?.extent;
  useWorkspace.setState({
    sectionSummary: section?.summary,
    atCaret: tags && { start: tags.start, end: tags.end, wasSought },
  });
  return section;
}
