/** What a page shows, whoever laid it out. Lengths are in points from the top left; colours are six hexadecimal digits. */
import type { ShapedText } from './fonts/font-set.ts';
import type { Box, Matrix, Path } from './geometry.ts';

export interface Paint {
  colour: string;
  /** From 0 to 1. Default: 1. */
  opacity?: number;
}

export interface Gradient {
  /** x1, y1, x2, y2 for one along a line; x, y and the radius for one around a point. */
  coordinates: readonly number[];
  matrix: Matrix;
  /** In order, with offsets from 0 to 1. */
  stops: readonly { offset: number; colour: string }[];
}

export interface Stroke extends Paint {
  width: number;
  dashes?: readonly number[];
  cap?: 'butt' | 'round' | 'square';
  join?: 'miter' | 'round' | 'bevel';
}

export interface PathMark {
  kind: 'path';
  path: Path;
  fill?: Paint & { gradient?: Gradient };
  stroke?: Stroke;
  isEvenOdd?: boolean;
}

export interface TextMark {
  kind: 'text';
  text: ShapedText;
  x: number;
  /** Of the baseline. */
  y: number;
  size: number;
  fill: Paint;
  outline?: Stroke;
  /** A factor on the glyphs' widths. */
  stretch?: number;
  letterSpacing?: number;
  wordSpacing?: number;
}

/** Fills the square from 0, 0 to 1, 1. A group gives it its place. */
export interface PictureMark {
  kind: 'picture';
  bytes: Uint8Array;
  /** What a warning calls it. */
  name: string;
  /** Its alternative text. */
  description?: string;
  opacity?: number;
}

export interface LinkMark {
  kind: 'link';
  box: Box;
  target: { address: string } | { bookmark: string };
}

export interface GroupMark {
  kind: 'group';
  marks: Mark[];
  matrix?: Matrix;
  /** In the coordinates of the group's marks. */
  clip?: Path;
}

export type Mark = PathMark | TextMark | PictureMark | LinkMark | GroupMark;

export interface Page {
  width: number;
  height: number;
  /** From back to front. */
  marks: Mark[];
}

/** A point on a line of text: `y` is the line's top. Pages count from 0. */
export interface Place {
  page: number;
  x: number;
  y: number;
  height: number;
}

export interface Heading {
  /** 0 for Heading 1. */
  level: number;
  text: string;
  place: Place;
}
