/** A picture in a form that Word and browsers both show. */
export interface PictureFile {
  bytes: Uint8Array;
  type: 'png' | 'jpeg' | 'gif';
  /** Its own size, upright, in points. */
  width: number;
  height: number;
}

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
}
