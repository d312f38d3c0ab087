import type { Plot, Series } from '../model.ts';
import type { PlotDrawing } from './grid.ts';
import { labelFont, type Scene } from './labels.ts';
import { lookOf } from './looks.ts';
import { LEADER_LENGTH, pieRoom, slicesOf } from './pie.ts';
import { centreOf, element, rounded, strokeAttributes, textSvg } from './svg.ts';
import type { Box, Point } from './svg.ts';

/** Places on it are given in turns, clockwise from the top. */
interface Disc {
  centre: Point;
  radius: number;
  depth: number;
}

/** The disc's height and depth, as shares of its width and radius. */
const TILT = 0.6;
const DEPTH = 0.2;
const SHADOW = 'rgba(0,0,0,0.28)';
/** The half of the rim that faces the reader, in the first and the second turn. */
const FRONTS = [
  [0.25, 0.75],
  [1.25, 1.75],
] as const;

function pointAt({ centre, radius }: Disc, turn: number, reach = 1): Point {
  const angle = 2 * Math.PI * turn;
  return {
    x: centre.x + reach * radius * Math.sin(angle),
    y: centre.y - reach * radius * TILT * Math.cos(angle),
  };
}

function written({ x, y }: Point, lowering = 0): string {
  return `${rounded(x)} ${rounded(y + lowering)}`;
}

/** In two halves, as one arc can't go all the way round. */
function arc(disc: Disc, from: number, to: number, lowering = 0): string {
  const start = `A${rounded(disc.radius)} ${rounded(disc.radius * TILT)} 0 0 ${Number(to > from)} `;
  return [(from + to) / 2, to]
    .map((turn) => start + written(pointAt(disc, turn), lowering))
    .join('');
}

function rimSvg(disc: Disc, from: number, to: number, colour: string): string {
  const pieces = FRONTS.map(([first, last]) => {
    const [start, end] = [Math.max(from, first), Math.min(to, last)];
    if (start >= end) return '';
    const upper = `M${written(pointAt(disc, start))}${arc(disc, start, end)}`;
    const d = `${upper}v${rounded(disc.depth)}${arc(disc, end, start, disc.depth)}z`;
    return element('path', { d, fill: colour }) + element('path', { d, fill: SHADOW });
  });
  return pieces.join('');
}

/** A 3-D pie, which echarts doesn't have. A label that would cover the one before it is left out. */
export function drawTiltedPie(scene: Scene, plot: Plot, series: Series, room: Box): PlotDrawing {
  const slices = slicesOf(scene, plot, series, room);
  const font = labelFont(scene, series.labels);
  const box = pieRoom(scene, series, slices, room);
  const radius = Math.min(box.width / 2, (box.height - font.lineHeight) / (2 * TILT + DEPTH));
  const depth = Math.max(1, radius) * DEPTH;
  const middle = centreOf(box);
  const disc = { centre: { ...middle, y: middle.y - depth / 2 }, radius: depth / DEPTH, depth };
  const outline = strokeAttributes(lookOf(scene.chart, plot, series).line);

  let [shapes, labels] = ['', ''];
  let from = ((plot.firstSliceAngle ?? 0) % 360) / 360;
  let last: Point | undefined;
  for (const { share, colour, label, isOutside } of slices) {
    const [to, half] = [from + share, from + share / 2];
    const start = share < 1 ? `M${written(disc.centre)}L` : 'M';
    const d = `${start}${written(pointAt(disc, from))}${arc(disc, from, to)}z`;
    shapes += rimSvg(disc, from, to, colour);
    shapes += element('path', { d, fill: colour, ...outline, 'stroke-linejoin': 'round' });
    from = to;

    const at = pointAt(disc, half, isOutside ? 1 + (2 * LEADER_LENGTH) / disc.radius : 0.65);
    if (isOutside && at.y > disc.centre.y) at.y += depth;
    const isCovering =
      last &&
      Math.abs(at.y - last.y) < font.fontSize &&
      Math.abs(at.x - last.x) < 2 * font.fontSize;
    if (label === '' || isCovering) continue;
    const isCentred = !isOutside || Math.abs(at.x - disc.centre.x) < disc.radius / 5;
    const outwards = at.x > disc.centre.x ? 'start' : 'end';
    labels += textSvg(label.split('\n'), font, at, isCentred ? 'middle' : outwards);
    last = at;
  }
  return { svg: shapes + labels };
}
