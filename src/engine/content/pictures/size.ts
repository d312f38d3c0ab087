import type { Picture, Size } from './picture.ts';

const UNBOUNDED: Size = { width: Infinity, height: Infinity };
/** In points: 22 inches, the longest side that Word gives a page or a picture. */
export const LONGEST_SIDE = 1584;
const SHORTEST_SIDE = 0.1;

export function scaled({ width, height }: Size, factor: number): Size {
  return { width: width * factor, height: height * factor };
}

/** The factor that makes a size just fit inside a box. */
export function factorToFit(size: Size, box: Size): number {
  return Math.min(box.width / size.width, box.height / size.height);
}

/** The upright box around a picture that is turned by some degrees. */
export function turnedSize({ width, height }: Size, rotation = 0): Size {
  const angle = (rotation * Math.PI) / 180;
  const cosine = Math.abs(Math.cos(angle));
  const sine = Math.abs(Math.sin(angle));
  return { width: width * cosine + height * sine, height: width * sine + height * cosine };
}

function wantedSize({ file, width, height, keepsProportions }: Picture): Size {
  if (!width && !height) return file;
  const isStretched = keepsProportions === false || (width && height && !keepsProportions);
  if (isStretched) return { width: width || file.width, height: height || file.height };
  return scaled(file, factorToFit(file, { width: width || Infinity, height: height || Infinity }));
}

/** The size to show a picture at, before it is turned. */
export function shownSize(picture: Picture, room: Size = UNBOUNDED): Size {
  const { width, height, maxWidth, maxHeight, isSizeFixed, rotation } = picture;
  const wanted = wantedSize(picture);
  const most = {
    width: Math.min(maxWidth || Infinity, LONGEST_SIDE),
    height: Math.min(maxHeight || Infinity, LONGEST_SIDE),
  };
  const free = {
    width: isSizeFixed && width ? Infinity : room.width,
    height: isSizeFixed && height ? Infinity : room.height,
  };
  const size = scaled(
    wanted,
    Math.min(1, factorToFit(wanted, most), factorToFit(turnedSize(wanted, rotation), free)),
  );
  return {
    width: Math.max(SHORTEST_SIDE, size.width),
    height: Math.max(SHORTEST_SIDE, size.height),
  };
}
