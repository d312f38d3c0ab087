export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** As in PDF and SVG: x becomes a·x + c·y + e, and y becomes b·x + d·y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export type Segment =
  | readonly ['M' | 'L', number, number]
  | readonly ['C', number, number, number, number, number, number]
  | readonly ['Z'];

export type Path = readonly Segment[];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** How far along its tangent a quarter circle's control point lies, in radii. */
const KAPPA = 0.5523;

export function moved(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function scaled(x: number, y = x): Matrix {
  return [x, 0, 0, y, 0, 0];
}

/** The last is applied first, as in nested groups. */
export function combined(...matrices: Matrix[]): Matrix {
  return matrices.reduce(
    ([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
      a * g + c * h,
      b * g + d * h,
      a * i + c * j,
      b * i + d * j,
      a * k + c * l + e,
      b * k + d * l + f,
    ],
    IDENTITY,
  );
}

/** Clockwise. */
export function turned(degrees: number, { x, y }: Point = { x: 0, y: 0 }): Matrix {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return combined(moved(x, y), [cos, sin, -sin, cos, 0, 0], moved(-x, -y));
}

/** Takes the square from 0, 0 to 1, 1 to the box. */
export function onto({ x, y, width, height }: Box): Matrix {
  return [width, 0, 0, height, x, y];
}

export function apply([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function cornersOf({ x, y, width, height }: Box): Point[] {
  const [right, bottom] = [x + width, y + height];
  return [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
  ];
}

export function polyline(points: readonly Point[]): Path {
  return points.map(({ x, y }, index) => [index === 0 ? 'M' : 'L', x, y]);
}

export function polygon(points: readonly Point[]): Path {
  return points.length === 0 ? [] : [...polyline(points), ['Z']];
}

export function rectangle(box: Box): Path {
  return polygon(cornersOf(box));
}

export function roundedRectangle(box: Box, radiusX: number, radiusY = radiusX): Path {
  const [across, down] = [Math.min(radiusX, box.width / 2), Math.min(radiusY, box.height / 2)];
  const [left, top, right, bottom] = [box.x, box.y, box.x + box.width, box.y + box.height];
  const [dx, dy] = [across * (1 - KAPPA), down * (1 - KAPPA)];
  return [
    ['M', left + across, top],
    ['L', right - across, top],
    ['C', right - dx, top, right, top + dy, right, top + down],
    ['L', right, bottom - down],
    ['C', right, bottom - dy, right - dx, bottom, right - across, bottom],
    ['L', left + across, bottom],
    ['C', left + dx, bottom, left, bottom - dy, left, bottom - down],
    ['L', left, top + down],
    ['C', left, top + dy, left + dx, top, left + across, top],
    ['Z'],
  ];
}

export function ellipse(box: Box): Path {
  return roundedRectangle(box, box.width / 2, box.height / 2);
}
