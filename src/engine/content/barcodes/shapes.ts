import type { Colour } from './barcode.ts';

/** In pixels. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function placed({ x, y, width, height }: Box): string {
  return `x="${x}" y="${y}" width="${width}" height="${height}"`;
}

export function fill({ hex, alpha }: Colour): string {
  return `fill="#${hex}" fill-opacity="${alpha}"`;
}

export function rectangle(box: Box, colour: Colour): string {
  return `<rect ${placed(box)} ${fill(colour)}/>`;
}
