import { turnedSize } from '../../pictures/size.ts';
import { CHART_TITLE_STYLE } from '../defaults.ts';
import type { Chart, ChartTitle, Legend } from '../model.ts';
import { boxOf, centreOf, inset, textSvg, type Box, type Placed } from './svg.ts';
import { fontOf, widest, wrapped } from './text.ts';

export type Side = Legend['position'];

/** Between the corner of a title and its text. */
const MARGIN = 4;

export function isUpright(side: Side): boolean {
  return side === 'left' || side === 'right';
}

/** The box without a strip along one side. */
export function without(box: Box, side: Side, thickness: number): Box {
  const at = (wanted: Side): number => (side === wanted ? thickness : 0);
  return inset(box, at('left'), at('top'), at('right'), at('bottom'));
}

/** A title along one side of `room`. It is centred on `along`, which is known only when all else has its place. */
export function placeTitle(
  chart: Chart,
  title: ChartTitle | undefined,
  side: Side,
  room: Box,
  along = room,
): Placed {
  if (!title?.text.trim()) return { svg: '', rest: room };
  const font = fontOf(
    chart.textStyle,
    title === chart.title ? CHART_TITLE_STYLE : undefined,
    title.style,
  );
  const upright = isUpright(side);
  const rotation = title.rotation ?? (upright ? -90 : 0);
  const isAcross = Math.abs(rotation) > 45 !== upright;
  const [length, breadth] = upright ? [room.height, room.width] : [room.width, room.height];
  const lines = wrapped(title.text, font, isAcross ? breadth / 4 : length);
  const block = { width: widest(lines, font), height: lines.length * font.lineHeight };
  const size = turnedSize(block, rotation);
  const thickness = upright ? size.width : size.height;
  const at = {
    left: { x: room.x + thickness / 2 },
    right: { x: room.x + room.width - thickness / 2 },
    top: { y: room.y + thickness / 2 },
    bottom: { y: room.y + room.height - thickness / 2 },
  }[side];
  const corner = title.corner && boxOf({ ...title.corner, width: 0, height: 0 }, chart);
  const middle = corner
    ? centreOf({ x: corner.x + MARGIN, y: corner.y + MARGIN, ...size })
    : { ...centreOf(along), ...at };
  return {
    svg: textSvg(lines, font, middle, 'middle', rotation),
    rest: title.overlays ? room : without(room, side, thickness + font.fontSize * 0.6),
  };
}
