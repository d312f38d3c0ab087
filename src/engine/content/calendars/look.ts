/** The pieces that all views of a calendar are made of. */
import { colord } from 'colord';
import { INK, solidLine, textParagraph, TIGHT } from '../rich/made-tables.ts';
import type { Paragraph, RichStyle, Row, Stretch, Table } from '../rich/model.ts';
import type { Calendar, CalendarEvent } from './model.ts';

export const LINE = solidLine(INK.line);
export const NO_LINE = { line: 'none', width: 0 } as const;

const GAP: Paragraph = {
  kind: 'paragraph',
  inlines: [],
  format: { spaceBefore: 1, spaceAfter: 0, lineHeight: { points: 1 }, isLineExact: true },
};

/** How much of an event's colour its background has. */
const TINT = 0.16;

function tintOf(colour: string): string {
  const { r, g, b } = colord(`#${colour}`).toRgb();
  const pale = (channel: number): number => 255 - (255 - channel) * TINT;
  return colord({ r: pale(r), g: pale(g), b: pale(b) })
    .toHex()
    .slice(1)
    .toUpperCase();
}

/** An event as a pale box with a bar of its colour. */
export function eventParagraph(
  { title, link, colour }: CalendarEvent,
  time: string,
  scale: number,
): Paragraph {
  const style: RichStyle = { scale, colour: INK.text };
  const inlines: Stretch[] = [{ kind: 'text', text: title || ' ', style, link }];
  if (time) inlines.unshift({ kind: 'text', text: `${time} `, style: { ...style, bold: true } });
  return {
    kind: 'paragraph',
    inlines,
    format: {
      ...TIGHT,
      align: 'left',
      indent: 6,
      lineHeight: { share: 1 },
      background: tintOf(colour),
      borders: { left: solidLine(colour, 2.25) },
    },
  };
}

/** Word and LibreOffice draw like paragraphs that touch as one box, so a thin one parts them. */
export function stacked(events: Paragraph[]): Paragraph[] {
  return events.length > 0 ? events.flatMap((own, index) => (index > 0 ? [GAP, own] : own)) : [GAP];
}

/** The title is a row, so that it stands on every page of its table. */
export function titledTable(
  title: string,
  shares: number[],
  rows: Row[],
  { align }: Calendar,
): Table {
  const heading = textParagraph(
    title,
    { bold: true, scale: 1.25 },
    { ...TIGHT, align: align.title },
  );
  const cell = {
    blocks: [heading],
    columnSpan: shares.length,
    isHeader: true,
    borders: { top: NO_LINE, bottom: LINE },
    padding: { top: 6, left: 0, bottom: 5, right: 0 },
  };
  return {
    kind: 'table',
    rows: [{ cells: [cell], isHeader: true, keeps: 'next' }, ...rows],
    columns: shares.map((share) => ({ share })),
    hasFixedColumns: true,
    width: { share: 1 },
    padding: { top: 1, left: 2, bottom: 1, right: 2 },
    look: 'meaningful',
  };
}
