/** What the tables that Galley makes of data have in common: reports and calendars. */
import { colord } from 'colord';
import type { Regional } from '../../evaluate/interpreter.ts';
import type { Border, Paragraph, ParagraphFormat, RichStyle, Table } from './model.ts';

/** Whom a table is made for. */
export interface Audience extends Regional {
  /** Leaves out, and reports, what a document can't hold. */
  print: (text: string) => string;
}

/** For a reading that only looks for problems. */
export const ANY_AUDIENCE: Audience = { locale: 'en-US', timeZone: undefined, print: String };

export const INK = { text: '1F2630', muted: '5F6976', line: 'D5DAE1', strongLine: '7D8896' };
export const PAPER = { heading: 'E7ECF2', faint: 'F4F6F9' };

export function solidLine(colour: string, width = 0.5): Border {
  return { line: 'solid', width, colour };
}

/** A colour of text that can be read on this one. */
export function inkOn(background: string): string {
  return colord(`#${background}`).brightness() < 0.55 ? 'FFFFFF' : INK.text;
}

/** A cell's paragraph takes no spacing from the document's body text. */
export const TIGHT: ParagraphFormat = { spaceBefore: 0, spaceAfter: 0 };

export function textParagraph(text: string, style: RichStyle, format = TIGHT): Paragraph {
  return { kind: 'paragraph', inlines: [{ kind: 'text', text, style }], format };
}

/** A grey box, for a table that has nothing to show. */
export function notice(text: string): Table {
  const paragraph = textParagraph(text, { colour: INK.muted }, { ...TIGHT, align: 'center' });
  return {
    kind: 'table',
    rows: [{ cells: [{ blocks: [paragraph], background: PAPER.faint }] }],
    width: { share: 1 },
    padding: { top: 10, left: 6, bottom: 10, right: 6 },
    look: 'meaningful',
  };
}
