import { startsRightToLeft } from '../../direction.ts';
import { CHART_SIZES } from '../defaults.ts';
import type { Chart, Fill, Frame, Marker, Stroke } from '../model.ts';
import { pixels, type Font } from './text.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** What is drawn around the plot, and the room that it leaves. */
export interface Placed {
  svg: string;
  rest: Box;
}

/** Under the names that echarts has for a line. */
export interface LineStyle {
  color: string;
  width: number;
  type: number[] | 'solid';
}

/** In widths of the line. */
const DASH_PATTERNS: Record<NonNullable<Stroke['dash']>, number[]> = {
  solid: [],
  dot: [1, 3],
  dash: [4, 3],
  lgDash: [8, 3],
  dashDot: [4, 3, 1, 3],
  lgDashDot: [8, 3, 1, 3],
  lgDashDotDot: [8, 3, 1, 3, 1, 3],
  sysDot: [1, 1],
  sysDash: [3, 1],
  sysDashDot: [3, 1, 1, 1],
  sysDashDotDot: [3, 1, 1, 1, 1, 1],
};

const PLUS = 'M4 0h2v4h4v2h-4v4h-2v-4h-4v-2h4z';
const CROSS =
  'M1.4 0l3.6 3.6l3.6 -3.6l1.4 1.4l-3.6 3.6l3.6 3.6l-1.4 1.4l-3.6 -3.6l-3.6 3.6l-1.4 -1.4l3.6 -3.6l-3.6 -3.6z';

/** Each is centred in a square of 10. */
export const MARKER_PATHS: Record<Marker['symbol'], string> = {
  circle: 'M0 5a5 5 0 0 0 10 0a5 5 0 0 0 -10 0z',
  square: 'M0 0h10v10h-10z',
  diamond: 'M5 0l5 5l-5 5l-5 -5z',
  triangle: 'M5 0l5 10h-10z',
  x: CROSS,
  plus: PLUS,
  star: `${CROSS}M4 0h2v10h-2z`,
  dash: 'M0 4h10v2h-10z',
  dot: 'M2.5 4h5v2h-5z',
  none: '',
};

export function rounded(length: number): number {
  return Math.round(length * 100) / 100;
}

export function inset(box: Box, left = 0, top = left, right = left, bottom = top): Box {
  return {
    x: box.x + left,
    y: box.y + top,
    width: Math.max(1, box.width - left - right),
    height: Math.max(1, box.height - top - bottom),
  };
}

export function boxOf(frame: Frame, chart: Pick<Chart, 'width' | 'height'>): Box {
  const [width, height] = [pixels(chart.width), pixels(chart.height)];
  return {
    x: frame.x * width,
    y: frame.y * height,
    width: frame.width * width,
    height: frame.height * height,
  };
}

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** A CSS colour. */
export function paint(fill: Fill | undefined, usualColour: string): string {
  const { colour = usualColour, opacity = 1 } = fill ?? {};
  if (opacity >= 1) return `#${colour}`;
  const channels = [0, 2, 4].map((start) => parseInt(colour.slice(start, start + 2), 16));
  return `rgba(${channels.join(',')},${rounded(opacity)})`;
}

export function lineStyle(stroke: Stroke | undefined, usualColour: string): LineStyle {
  const width = rounded(pixels(stroke?.width ?? CHART_SIZES.hairline));
  const pattern = DASH_PATTERNS[stroke?.dash ?? 'solid'].map((length) => rounded(length * width));
  const color = `#${stroke?.colour ?? usualColour}`;
  return { color, width, type: pattern.length > 0 && width > 0 ? pattern : 'solid' };
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

type Attributes = Record<string, string | number | undefined>;

/** `content` is markup. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? rounded(value) : escape(value)}"`;
  });
  return `<${name}${written.join('')}>${content}</${name}>`;
}

export function strokeAttributes(line: LineStyle | undefined): Attributes {
  if (!line?.width) return {};
  const dashes = line.type === 'solid' ? undefined : line.type.join(' ');
  return { stroke: line.color, 'stroke-width': line.width, 'stroke-dasharray': dashes };
}

/** Lines of text whose middle is at the height of `at`. `rotation` is clockwise, in degrees. */
export function textSvg(
  lines: readonly string[],
  font: Font,
  at: Point,
  anchor: 'start' | 'middle' | 'end' = 'middle',
  rotation = 0,
): string {
  const firstBaseline = font.fontSize * 0.35 - ((lines.length - 1) * font.lineHeight) / 2;
  // Unlike `direction`, an embedding leaves the anchor on its side.
  const embed = (line: string): string =>
    startsRightToLeft(lines.join('')) ? `\u202B${line}\u202C` : line;
  const texts = lines.map((line, index) =>
    element('text', { y: firstBaseline + index * font.lineHeight }, escape(embed(line))),
  );
  const turn = rotation ? ` rotate(${rounded(rotation)})` : '';
  const attributes = {
    transform: `translate(${rounded(at.x)} ${rounded(at.y)})${turn}`,
    'text-anchor': anchor,
    'font-family': font.fontFamily,
    'font-size': font.fontSize,
    'font-weight': font.fontWeight,
    'font-style': font.fontStyle,
    fill: font.color,
  };
  return element('g', attributes, texts.join(''));
}
