/** What rich text looks like in both Word and RTF, where it doesn't say. */
import type { Paragraph } from './model.ts';

export const EMPTY_PARAGRAPH: Paragraph = { kind: 'paragraph', inlines: [], format: {} };

/** A horizontal rule. */
export const RULE: Paragraph = {
  ...EMPTY_PARAGRAPH,
  format: {
    lineHeight: { share: 0.4 },
    borders: { bottom: { line: 'solid', width: 0.75, colour: 'A9B1BA' } },
  },
};

/** Of a cell, in points. */
export const USUAL_MARGINS = { top: 2.5, left: 5.4, bottom: 2.5, right: 5.4 };
