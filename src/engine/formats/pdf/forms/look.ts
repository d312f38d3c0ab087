/** How a field looks, as marks in a box of its size. */
import {
  CHECK_MARK,
  FIELD_LOOK,
  MARK_SIZES,
  type FormField,
} from '../../../content/forms/model.ts';
import { layOutValue } from '../../../content/forms/text-lines.ts';
import type { FontSet, ShapedText } from '../fonts/font-set.ts';
import { ellipse, polyline, rectangle, type Box } from '../geometry.ts';
import type { Mark } from '../marks.ts';

const { paper, line, ink, lineWidth, padding } = FIELD_LOOK;
/** It has the widths of Helvetica, in which a reader sets what is typed. */
const FAMILY = 'Arial';

const RIGHTWARD = '\\p{sc=Arab}\\p{sc=Hebr}\\p{sc=Syrc}\\p{sc=Thaa}';
const LETTER = `(?:(?!\\p{N})[${RIGHTWARD}]\\p{M}*)`;
/** Words that run from right to left, with the spaces and punctuation between them. */
const RIGHT_TO_LEFT = new RegExp(`(${LETTER}(?:[^\\p{L}\\p{N}]*${LETTER})*)`, 'u');
/** Among them: other words, and numbers. */
const LEFT_TO_RIGHT = /(\p{L}(?:.*[\p{L}\p{M}\p{N}])?|\p{N}(?:[.,:/-]?\p{N})*)/u;

export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? '');
}

/** The stretches of a line, from left to right. */
function shapeLine(text: string, isReversed: boolean, fonts: FontSet): ShapedText[] {
  const stretches = text.split(RIGHT_TO_LEFT).flatMap((part, index) => {
    if (index % 2 === 1) return { part, isRightToLeft: true };
    if (!isReversed) return { part, isRightToLeft: false };
    return part
      .split(LEFT_TO_RIGHT)
      .map((piece, place) => ({ part: piece, isRightToLeft: place % 2 === 0 }));
  });
  return (isReversed ? stretches.reverse() : stretches)
    .filter(({ part }) => part !== '')
    .map(({ part, isRightToLeft }) => fonts.shape(part, { family: FAMILY, isRightToLeft }));
}

function inset({ width, height }: FormField, gap: number): Box {
  return { x: gap, y: gap, width: width - 2 * gap, height: height - 2 * gap };
}

/** All but a text box's value. */
export function frameMarks(field: FormField): Mark[] {
  const { type, width, height, isOn } = field;
  const outline = (type === 'radio' ? ellipse : rectangle)(inset(field, lineWidth / 2));
  const frame: Mark = {
    kind: 'path',
    path: outline,
    fill: { colour: paper },
    stroke: { colour: line, width: lineWidth },
  };
  if (!isOn) return [frame];
  if (type === 'radio') {
    const dot = ellipse(inset(field, width * (0.5 - MARK_SIZES.dot)));
    return [frame, { kind: 'path', path: dot, fill: { colour: ink } }];
  }
  const path = polyline(CHECK_MARK.map(([x, y]) => ({ x: x * width, y: y * height })));
  return [frame, { kind: 'path', path, stroke: { colour: ink, width: width * MARK_SIZES.stroke } }];
}

/** The glyphs that fit into a box of this width, of a text that starts at `x`. */
function within(
  text: ShapedText,
  x: number,
  size: number,
  width: number,
): { text: ShapedText; x: number } {
  let pen = x;
  let start: number | undefined;
  const glyphs = text.glyphs.filter(({ advance }) => {
    const left = pen;
    pen += advance * size;
    const fits = left >= 0 && pen <= width;
    if (fits) start ??= left;
    return fits;
  });
  const shownWidth = glyphs.reduce((sum, { advance }) => sum + advance, 0);
  return { text: { ...text, glyphs, width: shownWidth }, x: start ?? 0 };
}

export interface ValueMarks {
  marks: Mark[];
  size: number;
  isCut: boolean;
}

/** To be called inside `FontSet.complete`. */
export function valueMarks(field: FormField, fonts: FontSet): ValueMarks {
  const isReversed = isRightToLeft(field.value);
  const widthOf = (stretches: ShapedText[]): number =>
    stretches.reduce((sum, { width }) => sum + width, 0);
  const { size, lines, isCut } = layOutValue(field, (text) =>
    widthOf(shapeLine(text, isReversed, fonts)),
  );
  const marks = lines.flatMap(({ text, baseline }) => {
    const stretches = shapeLine(text, isReversed, fonts);
    let x = isReversed ? field.width - padding - widthOf(stretches) * size : padding;
    return stretches.map((shaped): Mark => {
      const shown = within(shaped, x, size, field.width);
      x += shaped.width * size;
      return { kind: 'text', ...shown, y: baseline, size, fill: { colour: ink } };
    });
  });
  return {
    marks: [{ kind: 'group', clip: rectangle(inset(field, lineWidth)), marks }],
    size,
    isCut,
  };
}
