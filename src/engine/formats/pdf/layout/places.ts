import type { ExportSemanticLayout } from '@docx-editor.dev/core/export';
import { paragraphFragmentsOf, type ParagraphFragmentRecord } from '@docx-editor.dev/core/layout';
import { INVISIBLE } from '../fonts/face.ts';
import type { Heading, Place } from '../marks.ts';

export function readBookmarks({
  destinations = [],
  pages,
}: ExportSemanticLayout): Map<string, Place> {
  return new Map(
    destinations.map(({ anchor, pageIndex, pageStack, pageContent }) => {
      const { x = 0, y = 0 } = pages[pageIndex]?.box ?? {};
      return [
        anchor.name,
        { page: pageIndex, x: pageStack.x - x, y: pageStack.y - y, height: pageContent.height },
      ];
    }),
  );
}

function textOf({ marker, lines }: ParagraphFragmentRecord): string {
  const spans = lines.flatMap((line) =>
    line.spans.toSorted((a, b) => a.range.start - b.range.start),
  );
  const text = spans.map((span) => (span.noteNav ? '' : span.text)).join('');
  if (text.replace(INVISIBLE, '').trim() === '') return '';
  const number = marker?.ordinal === undefined ? '' : marker.text;
  return `${number} ${text}`.replace(/\s+/g, ' ').replace(INVISIBLE, '').trim();
}

export function readHeadings({ pages }: ExportSemanticLayout): Heading[] {
  return pages.flatMap((page, index) =>
    paragraphFragmentsOf(page).flatMap((paragraph) => {
      const { outlineLevel: level, lines } = paragraph;
      const text = level === null ? '' : textOf(paragraph);
      if (level === null || text === '' || !lines[0]) return [];
      const { box } = lines[0];
      const [x, y] = [
        page.contentBox.x - page.box.x + box.x,
        page.contentBox.y - page.box.y + box.y,
      ];
      return { level, text, place: { page: index, x, y, height: box.height } };
    }),
  );
}
