import { turnedSize } from '../../pictures/size.ts';
import type { ChartTextStyle, ChartTitle, Legend } from '../model.ts';
import { centreOf, inset, textSvg, type Box, type Placed } from './svg.ts';
import { fontOf, widest, wrapped } from './text.ts';

export type Side = Legend['position'];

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
  title: ChartTitle | undefined,
  usualStyles: (ChartTextStyle | undefined)[],
  side: Side,
  room: Box,
  along = room,
): Placed {
  if (!title?.text.trim()) return { svg: '', rest: room };
  const font = fontOf(...usualStyles, title.style);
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
  return {
    svg: textSvg(lines, font, { ...centreOf(along), ...at }, 'middle', rotation),
    rest: without(room, side, thickness + font.fontSize * 0.6),
  };
}
