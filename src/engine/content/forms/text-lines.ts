import { FIELD_LOOK, textSizeOf, type FormField } from './model.ts';

/** A line of a text box. `baseline` counts from the top of the box. */
export interface TextLine {
  text: string;
  baseline: number;
}

/** The width of a text whose size is one point. */
export type Measure = (text: string) => number;

const SMALLEST_SIZE = 6;
const SIZE_STEP = 0.5;
/** As a share of the size: from the middle of a line to its baseline. */
const DROP = 0.35;

/** Words with the spaces after them; a word that is too wide by itself comes letter by letter. */
function piecesOf(paragraph: string, fits: (text: string) => boolean): string[] {
  return (paragraph.match(/[^ ]+ *| +/g) ?? []).flatMap((word) =>
    fits(word) ? word : (word.match(/\P{M}\p{M}*/gu) ?? []),
  );
}

function wrap(text: string, width: number, measure: Measure): string[] {
  const fits = (line: string): boolean => measure(line.trimEnd()) <= width;
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[] = [];
    let line = '';
    for (const piece of piecesOf(paragraph, fits)) {
      if (line !== '' && !fits(line + piece)) {
        lines.push(line);
        line = '';
      }
      line += piece;
    }
    return [...lines, line].map((full) => full.trimEnd());
  });
}

/** A value that is too long for its box is set smaller. `isCut` says that even this was not enough. */
export function layOutValue(
  field: FormField,
  measure: Measure,
): { size: number; lines: TextLine[]; isCut: boolean } {
  const { value, height, isMultiline } = field;
  const { padding, lineSpacing } = FIELD_LOOK;
  const width = field.width - 2 * padding;
  for (let size = textSizeOf(field); ; size -= SIZE_STEP) {
    const texts = isMultiline ? wrap(value, width / size, measure) : [value];
    const step = size * lineSpacing;
    const isCut = isMultiline
      ? texts.length > 1 && texts.length * step + padding > height
      : measure(value) * size > width;
    if (isCut && size - SIZE_STEP >= SMALLEST_SIZE) continue;
    const middle = Math.min(height / 2, isMultiline ? (padding + step) / 2 : Infinity);
    const lines = texts
      .map((text, index) => ({ text, baseline: middle + size * DROP + index * step }))
      .filter(({ text, baseline }) => text !== '' && baseline - size < height);
    return { size, lines, isCut };
  }
}
