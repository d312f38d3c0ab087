import type { EquationGeometry, ResolvedRunStyle } from '@docx-editor.dev/core/layout';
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
export function equationMarks(
  node: EquationGeometry,
  style: ResolvedRunStyle,
  corner: Point,
  context: Context,
): Mark[] {
  const parts = partsOf(node).flatMap((part) =>
    part ? equationMarks(part, style, part.box, context) : [],
  );
  return [
    {
      kind: 'group',
      matrix: moved(corner.x, corner.y),
      marks: [...ownMarks(node, style, context), ...parts],
    },
  ];
}
