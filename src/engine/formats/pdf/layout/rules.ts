import {
  compoundBorderStrokesForExtentPt,
  type ParagraphBorderEdge,
  type ResolvedCellBorders,
} from '@docx-editor.dev/core/layout';
import { polyline, rectangle, type Box, type Point } from '../geometry.ts';
import type { Mark, PathMark } from '../marks.ts';

export const BLACK = '000000';
/** Thinner lines vanish in some viewers. */
const THINNEST = 0.25;

/** By the names of Word's borders and underlines, in line widths. The first that matches counts. */
const DASHES: [RegExp, number[]][] = [
  [/dotdotdash|dashdotdot/i, [5, 2, 1, 2, 1, 2]],
  [/dotdash|dashdot/i, [5, 2, 1, 2]],
  [/dashlong/i, [9, 4]],
  [/dash/i, [4, 2]],
  [/dot/i, [1, 1.5]],
];

export function filled(box: Box, colour: string): PathMark {
  return { kind: 'path', path: rectangle(box), fill: { colour } };
}

function line(ends: Point[], thickness: number, colour: string, style: string): PathMark {
  const width = Math.max(thickness, THINNEST);
  const dashes = DASHES.find(([name]) => name.test(style))?.[1].map(
    (n) => n * Math.max(width, 0.75),
  );
  return { kind: 'path', path: polyline(ends), stroke: { colour, width, dashes } };
}

/** A line that fills a thin box. It is stroked, because viewers keep strokes even at any zoom. */
export function rule(box: Box, colour: string | null | undefined, style = 'single'): PathMark {
  const { x, y, width, height } = box;
  const ends =
    width >= height
      ? [x, x + width].map((end) => ({ x: end, y: y + height / 2 }))
      : [y, y + height].map((end) => ({ x: x + width / 2, y: end }));
  return line(ends, Math.min(width, height), colour ?? BLACK, style);
}

/** A border of a paragraph, a run or a page. */
export function borderMarks({ box, edge }: { box: Box; edge: ParagraphBorderEdge }): Mark[] {
  const extent = Math.min(box.width, box.height);
  const double = [0, 2].map((thirds) => ({ offsetPt: (extent * thirds) / 3, widthPt: extent / 3 }));
  const strokes =
    edge.val === 'double' ? double : compoundBorderStrokesForExtentPt(edge.val, extent);
  if (!strokes) return [rule(box, edge.color, edge.val)];
  return strokes.map(({ offsetPt, widthPt }) =>
    rule(
      box.width >= box.height
        ? { ...box, y: box.y + offsetPt, height: widthPt }
        : { ...box, x: box.x + offsetPt, width: widthPt },
      edge.color,
    ),
  );
}

export function cellBorderMarks(
  { strokes = [], diagonals = [] }: ResolvedCellBorders,
  { x, y }: Point,
): Mark[] {
  return [
    ...strokes.map((stroke) =>
      rule({ ...stroke, x: x + stroke.x, y: y + stroke.y }, stroke.color, stroke.cssStyle),
    ),
    ...diagonals.map(({ x1, y1, x2, y2, widthPt, color, cssStyle }) => {
      const ends = [
        { x: x + x1, y: y + y1 },
        { x: x + x2, y: y + y2 },
      ];
      return line(ends, widthPt, color ?? BLACK, cssStyle);
    }),
  ];
}

function wave({ x, y, width, height }: Box, colour: string): PathMark {
  const step = Math.max(height * 2.5, 1.5);
  const points = Array.from({ length: Math.ceil(width / step) + 1 }, (_, index) => ({
    x: x + Math.min(index * step, width),
    y: y + (index % 2) * step * 0.8,
  }));
  return { kind: 'path', path: polyline(points), stroke: { colour, width: height, join: 'round' } };
}

/** `box` is that of a single line, and `style` is Word's name for the kind. */
export function underlineMarks(box: Box, colour: string, style: string): Mark[] {
  const { y, height } = box;
  const boxes = /double/i.test(style)
    ? [-0.4, 1.2].map((offset) => ({ ...box, y: y + offset * height, height: height * 0.7 }))
    : [{ ...box, height: /thick|heavy/i.test(style) ? height * 2 : height }];
  return boxes.map((each) => (/^wav/.test(style) ? wave(each, colour) : rule(each, colour, style)));
}
