import type {
  EquationGeometry,
  EquationSpanRecord,
  ResolvedRunStyle,
} from '@docx-editor.dev/core/layout';
import { shorten } from '../../../diagnostics/finding.ts';
import { moved, polyline, type Box, type Point } from '../geometry.ts';
import type { Mark } from '../marks.ts';
import type { Context } from './context.ts';
import { BLACK, filled } from './rules.ts';

function partsOf(node: EquationGeometry): (EquationGeometry | undefined)[] {
  switch (node.kind) {
    case 'row':
      return [...node.items];
    case 'fraction':
      return [node.numerator, node.denominator];
    case 'radical':
      return [node.degree, node.sign, node.radicand];
    case 'script':
      return [node.base, node.subscript, node.superscript];
    case 'nary':
      return [node.operator, node.lowerLimit, node.upperLimit, node.body];
    case 'bar':
    case 'borderBox':
      return [node.body];
    default:
      return [];
  }
}

function ownMarks(node: EquationGeometry, style: ResolvedRunStyle, { measurer }: Context): Mark[] {
  const colour = style.color ?? BLACK;
  const bar = (box: Box): Mark => filled(box, colour);
  if ('text' in node) {
    const text = measurer.shape(node.text, node.runStyle ?? style);
    return [
      { kind: 'text', text, x: 0, y: node.baseline, size: node.fontSizePt, fill: { colour } },
    ];
  }
  if (node.kind !== 'borderBox') return 'bar' in node ? [bar(node.bar)] : [];
  const path = node.diagonals.flatMap(({ x1, y1, x2, y2 }) =>
    polyline([
      { x: x1, y: y1 },
      { x: x2, y: y2 },
    ]),
  );
  return [
    ...node.rules.map(bar),
    { kind: 'path', path, stroke: { colour, width: node.thickness } },
  ];
}

/** Each part's box is measured from the corner of the part that holds it. */
function nodeMarks(
  node: EquationGeometry,
  style: ResolvedRunStyle,
  corner: Point,
  context: Context,
): Mark[] {
  const parts = partsOf(node).flatMap((part) =>
    part ? nodeMarks(part, style, part.box, context) : [],
  );
  return [
    {
      kind: 'group',
      matrix: moved(corner.x, corner.y),
      marks: [...ownMarks(node, style, context), ...parts],
    },
  ];
}

function isSet(node: EquationGeometry | undefined): boolean {
  return !node || (node.kind !== 'fallback' && partsOf(node).every(isSet));
}

/** `start` is on the baseline. */
export function equationMarks(
  { geometry, truncated, fallbackText }: EquationSpanRecord,
  style: ResolvedRunStyle,
  start: Point,
  context: Context,
): Mark[] {
  if (truncated || !isSet(geometry)) {
    context.warnings.notDrawn(
      `the form of the equation "${shorten(fallbackText, 30)}" on page ${context.pageNumber}`,
      'It shows as a line of text, which may be cut short. Put a picture of it in its place.',
    );
  }
  return nodeMarks(geometry, style, { x: start.x, y: start.y - geometry.baseline }, context);
}
