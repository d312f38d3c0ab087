import type { Pixels } from '../pictures/pixels.ts';

/** A line through the middle of a QR code's corner square is dark, light, dark, light, dark, this wide. */
const PATTERN = [1, 1, 3, 1, 1];
const MODULES = 7;
const CORNERS = 3;
const DARKEST_LIGHT = 150;

interface Crossing {
  centre: number;
  width: number;
}

function matches(runs: number[], total: number): boolean {
  const module = total / MODULES;
  return runs.every((run, index) => {
    const wanted = (PATTERN[index] ?? 0) * module;
    return Math.abs(run - wanted) <= module / 2 + wanted / 6;
  });
}

/** The places where a line of pixels has the pattern. */
function crossings(length: number, isDark: (index: number) => boolean): Crossing[] {
  const found: Crossing[] = [];
  const runs: number[] = [];
  let start = 0;
  for (let end = 1; end <= length; end++) {
    if (end < length && isDark(end) === isDark(start)) continue;
    runs.push(end - start);
    if (isDark(start) && runs.length >= PATTERN.length) {
      const last = runs.slice(-PATTERN.length);
      const width = last.reduce((sum, run) => sum + run);
      if (matches(last, width)) found.push({ centre: Math.floor(end - width / 2), width });
    }
    start = end;
  }
  return found;
}

/** Whether a grey picture has three squares like a QR code's, large enough for the code to be its subject. */
export function hasFinderPatterns({ width, height, data }: Pixels): boolean {
  const isDark = (x: number, y: number): boolean =>
    (data[(y * width + x) * 4] ?? 255) < DARKEST_LIGHT;
  const squares: { x: number; y: number }[] = [];
  const step = Math.ceil(height / 200);
  for (let y = 0; y < height && squares.length < CORNERS; y += step) {
    for (const across of crossings(width, (x) => isDark(x, y))) {
      const x = across.centre;
      const isKnown = squares.some((other) => Math.hypot(other.x - x, other.y - y) < across.width);
      if (isKnown || across.width < width / 20) continue;
      const isSquare = crossings(height, (row) => isDark(x, row)).some(
        (down) =>
          Math.abs(down.centre - y) < across.width / 4 &&
          Math.abs(down.width - across.width) < across.width / 4,
      );
      if (isSquare) squares.push({ x, y });
    }
  }
  return squares.length >= CORNERS;
}
