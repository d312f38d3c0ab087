import {
  apply,
  combined,
  moved,
  scaled,
  turned,
  type Path,
  type Point,
  type Segment,
} from '../geometry.ts';

const ARGUMENT_COUNTS: Record<string, number> = { M: 2, L: 2, H: 1, V: 1, C: 6, Q: 4, A: 7, Z: 0 };
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;

export function numbersIn(text = ''): number[] {
  return (text.match(NUMBER) ?? []).map(Number);
}

function curve(first: Point, second: Point, end: Point): Segment {
  return ['C', first.x, first.y, second.x, second.y, end.x, end.y];
}

/** An elliptical arc as curves. It is worked out on the circle of radius 1 that the ellipse is a stretched copy of. */
function arc(
  from: Point,
  to: Point,
  [rx = 0, ry = 0, degrees = 0, isLarge, isClockwise]: number[],
): Segment[] {
  if (rx === 0 || ry === 0 || (from.x === to.x && from.y === to.y)) return [['L', to.x, to.y]];
  const half = apply(combined(scaled(1 / rx, 1 / ry), turned(-degrees)), {
    x: (to.x - from.x) / 2,
    y: (to.y - from.y) / 2,
  });
  const reach = Math.hypot(half.x, half.y);
  // Radii that are too short for the two ends grow until they fit.
  const growth = Math.max(1, reach);
  const [x, y] = [half.x / growth, half.y / growth];
  const side =
    ((isLarge === isClockwise ? -1 : 1) * Math.sqrt(Math.max(0, 1 - x * x - y * y)) * growth) /
    reach;
  const centre = { x: -y * side, y: x * side };
  const start = Math.atan2(-y - centre.y, -x - centre.x);
  const turn = Math.atan2(y - centre.y, x - centre.x) - start;
  const sweep = isClockwise
    ? (turn + 2 * Math.PI) % (2 * Math.PI)
    : (turn - 2 * Math.PI) % (2 * Math.PI);

  const toEllipse = combined(
    moved((from.x + to.x) / 2, (from.y + to.y) / 2),
    turned(degrees),
    scaled(rx * growth, ry * growth),
    moved(centre.x, centre.y),
  );
  const count = Math.ceil(Math.abs(sweep) / (Math.PI / 2));
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const at = (step: number, along: number): Point => {
    const angle = start + (sweep * step) / count;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return apply(toEllipse, { x: cos - along * sin, y: sin + along * cos });
  };
  return Array.from({ length: count }, (_, step) =>
    curve(at(step, handle), at(step + 1, -handle), at(step + 1, 0)),
  );
}

function segmentsOf(
  command: string,
  values: number[],
  pen: Point,
  origin: Point,
): { segments: Segment[]; end: Point } {
  const point = (index: number): Point => ({
    x: origin.x + (values[index] ?? 0),
    y: origin.y + (values[index + 1] ?? 0),
  });
  const [first = 0] = values;
  const ends: Record<string, Point> = {
    H: { ...pen, x: origin.x + first },
    V: { ...pen, y: origin.y + first },
  };
  const end = ends[command] ?? point(values.length - 2);
  const towards = ({ x, y }: Point): Point => ({
    x: (x + 2 * point(0).x) / 3,
    y: (y + 2 * point(0).y) / 3,
  });
  if (command === 'A') return { end, segments: arc(pen, end, values) };
  if (command === 'C') return { end, segments: [curve(point(0), point(2), end)] };
  if (command === 'Q') return { end, segments: [curve(towards(pen), towards(end), end)] };
  return { end, segments: [[command === 'M' ? 'M' : 'L', end.x, end.y]] };
}

/** The `d` of an SVG path, but for the shorthands S and T. */
export function readPathData(data: string): Path {
  const path: Segment[] = [];
  let pen = { x: 0, y: 0 };
  let start = pen;
  for (const [, letter = '', rest] of data.matchAll(/([MLHVCQAZ])([^MLHVCQAZ]*)/gi)) {
    let command = letter.toUpperCase();
    const isRelative = letter !== command;
    const count = ARGUMENT_COUNTS[command] ?? 0;
    if (count === 0) {
      path.push(['Z']);
      pen = start;
      continue;
    }
    const values = numbersIn(rest);
    for (let index = 0; index + count <= values.length; index += count) {
      const { segments, end } = segmentsOf(
        command,
        values.slice(index, index + count),
        pen,
        isRelative ? pen : { x: 0, y: 0 },
      );
      path.push(...segments);
      pen = end;
      if (command === 'M') [start, command] = [end, 'L'];
    }
  }
  return path;
}
