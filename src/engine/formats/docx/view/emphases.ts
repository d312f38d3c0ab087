import type { Span } from '../../../syntax/span.ts';
import type { Decoration } from '../../format.ts';
import type { Styles } from '../styles.ts';
import type { TextView } from './model.ts';

const EMPHASES = [
  ['w:b', 'bold'],
  ['w:i', 'italic'],
  ['w:u', 'underline'],
] as const;

/** Where the text view shows headings, bold, italic and underline. A render needs none of it. */
export function emphases({ paragraphs }: TextView, styles: Styles): Decoration[] {
  const decorations: Decoration[] = [];
  const lastOfKind = new Map<Decoration['kind'], Decoration>();

  function add({ start, end }: Span, kind: Decoration['kind']): void {
    if (start === end) return;
    const last = lastOfKind.get(kind);
    if (last?.end === start) {
      last.end = end;
      return;
    }
    const decoration = { start, end, kind };
    decorations.push(decoration);
    lastOfKind.set(kind, decoration);
  }

  for (const paragraph of paragraphs) {
    for (const inline of paragraph.inlines) {
      if (inline.kind !== 'text' || !inline.run) continue;
      for (const [property, kind] of EMPHASES)
        if (styles.isOn(inline.run, paragraph.element, property)) add(inline, kind);
    }
    if (styles.isHeading(paragraph.element)) add(paragraph, 'heading');
  }
  return decorations;
}
