/** In points. */
export interface Size {
  width: number;
  height: number;
}

/** A picture in a form that Word and browsers both show. */
export interface PictureFile {
  bytes: Uint8Array;
  type: 'png' | 'jpeg' | 'gif';
  /** Its own size, upright, in points. */
  width: number;
  height: number;
  /** It was drawn from shapes, with more pixels than its size says. */
  isDrawn?: boolean;
  /** The SVG that it was drawn from. */
  svg?: Uint8Array;
}

export type Wrap = 'square' | 'top-bottom' | 'front' | 'behind';

/** Lengths are in points. With one of width and height, the other follows from the file's proportions. */
export interface Picture {
  kind: 'picture';
  file: PictureFile;
  width?: number;
  height?: number;
  maxWidth?: number;
  maxHeight?: number;
  description?: string;
  /** An address that is known to be safe. */
  link?: string;
  /** `width` and `height`, where given, hold even if there is less room. */
  isSizeFixed?: boolean;
  /** True: it fits inside `width` and `height`. False: a side that is not given keeps the file's length. */
  keepsProportions?: boolean;
  /** In degrees, clockwise. */
  rotation?: number;
  /** From 0 to 1. */
  opacity?: number;
  /** Default: in line with the text. */
  wrap?: Wrap;
  /** For one that is drawn: a file that suits a frame of this size. It throws as `Resources.get` does. */
  redraw?: (frame: Size) => PictureFile;
}
