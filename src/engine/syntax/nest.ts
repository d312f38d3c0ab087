import { shorten } from '../diagnostics/finding.ts';
import { isSound } from './parse.ts';
import { contains, spanning } from './span.ts';
import type { Section } from './tag.ts';

/** Where the repeated text of a section starts or ends. */
export interface Boundary {
  at: number;
  side: 'open' | 'close';
  section: Section;
}

export function isWidened({ open, close, extent }: Section): boolean {
  return extent.start !== open.end || extent.end !== close.start;
}

function fitsInside(inner: Section, outer: Section): boolean {
  const isWrittenInside = contains(spanning(outer.open, outer.close), inner.open);
  return contains(outer.extent, inner.extent) && (isWrittenInside || !isWidened(inner));
}

/**
 * The boundaries of the sound sections, in order and properly nested. Of two sections that were
 * widened onto the same table row, the second gets a problem and is left out.
 */
export function nestSections(sections: readonly Section[]): Boundary[] {
  const boundaries: Boundary[] = [];
  const open: Section[] = [];

  function closeUpTo(offset: number): void {
    for (
      let section = open.at(-1);
      section && section.extent.end <= offset;
      section = open.at(-1)
    ) {
      boundaries.push({ at: section.extent.end, side: 'close', section });
      open.pop();
    }
  }

  const ordered = sections
    .filter(isSound)
    .sort((a, b) => a.extent.start - b.extent.start || b.extent.end - a.extent.end);
  for (const section of ordered) {
    closeUpTo(section.extent.start);
    const outer = open.at(-1);
    if (outer && !fitsInside(section, outer)) {
      section.open.problem = {
        code: 'section-placement',
        message: `${shorten(section.open.text)} and ${shorten(outer.open.text)} would both repeat the same row. Keep one of them within a single cell, or give each its own rows.`,
        span: section.open,
        related: [{ message: 'The other section opens here.', span: outer.open }],
      };
      continue;
    }
    boundaries.push({ at: section.extent.start, side: 'open', section });
    open.push(section);
  }
  closeUpTo(Infinity);
  return boundaries;
}
