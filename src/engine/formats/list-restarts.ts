/** When a numbered list starts again with each pass of a section. Word and RTF share the rule. */
import { contains, spansWithin, type Span } from '../syntax/span.ts';
import type { Section, Tag } from '../syntax/tag.ts';

/** A template as its text view has it. */
export interface Layout {
  text: string;
  paragraphs: readonly Span[];
  sections: readonly Section[];
  tagsIn(span: Span): Tag[];
  repeatsRows(section: Section): boolean;
}

export interface ListItems {
  paragraphs: readonly Span[];
  /** How many of them are of its outermost level. */
  topItems: number;
}

/** Whether the span has words or values of its own, outside the sections nested in it. */
function hasOwnText(layout: Layout, span: Span, nested: Section[]): boolean {
  const gaps = [
    ...layout.tagsIn(span).filter((tag) => tag.role !== 'content'),
    ...nested.map(({ extent }) => extent),
  ];
  return spansWithin(layout.paragraphs, span).some(({ start, end }) => {
    for (let offset = Math.max(start, span.start); offset < Math.min(end, span.end); offset++) {
      const isBlank = /\s/.test(layout.text.charAt(offset));
      if (!isBlank && !gaps.some((gap) => gap.start <= offset && offset < gap.end)) return true;
    }
    return false;
  });
}

/**
 * A list restarts with each pass of a section that holds all of it and something more, such as a
 * heading. A section that only yields the items, each perhaps with text below it, counts on.
 */
export function restartsIn(layout: Layout, section: Section, list: ListItems): boolean {
  const [first] = list.paragraphs;
  const last = list.paragraphs.at(-1);
  if (!first || !last) return false;
  const { extent } = section;
  if (!contains(extent, { start: first.start, end: last.start })) return false;

  const nested = layout.sections.filter(
    (other) =>
      other !== section && contains(extent, other.open) && other.open.start > section.open.start,
  );
  const hasSeveralItems =
    list.topItems > 1 || nested.some((other) => contains(other.extent, first));
  const hasLeadIn = hasOwnText(layout, { start: extent.start, end: first.start }, nested);
  const hasTail = hasOwnText(layout, { start: last.end, end: extent.end }, nested);
  if (hasSeveralItems) return hasLeadIn || hasTail;
  return hasLeadIn && !layout.repeatsRows(section);
}
