import { isLinear, isRound, variesColours } from '../defaults.ts';
import type { Plot, Series } from '../model.ts';
import { categoryNames, type Scene } from './labels.ts';
import { lookOf, pointPaint, type Look } from './looks.ts';
import { boxOf, element, MARKER_PATHS, rounded, strokeAttributes, textSvg } from './svg.ts';
import type { Box, Placed, Point } from './svg.ts';
import { clipped, fontOf, textWidth, widest, wrapped, type Font } from './text.ts';
import { isUpright, without } from './titles.ts';

interface Entry {
  name: string;
  look: Look;
  isLinear: boolean;
}

interface Layout {
  font: Font;
  keyWidth: number;
  room: Box;
  /** It has all of the room, and stands in the middle of that. */
  isFramed: boolean;
}

const KEY_GAP = 4;
const ENTRY_GAP = 12;
/** Between the legend and the plot. */
const GAP = 10;
const LINE_KEY_WIDTH = 26;
/** The share of the chart that a legend may take. */
const MOST_ROOM = 0.36;

function pointEntries(scene: Scene, plot: Plot, series: Series): Entry[] {
  const look = lookOf(scene.chart, plot, series);
  return categoryNames(scene).map((name, index) => ({
    name,
    look: { ...look, fill: pointPaint(scene.chart, plot, series, index) ?? look.fill },
    isLinear: false,
  }));
}

function entriesOf(scene: Scene): Entry[] {
  const { plots, legend } = scene.chart;
  const groups = plots.map((plot) => {
    const [first] = plot.series;
    if (first && (isRound(plot) || variesColours(plot))) return pointEntries(scene, plot, first);
    return plot.series.map((series) => ({
      name: series.name,
      look: lookOf(scene.chart, plot, series),
      isLinear: isLinear(plot),
    }));
  });
  const entries = groups.flat().filter((_, index) => !legend?.omitted?.includes(index));
  // At the side, Word lists series in the order in which they lie above each other.
  const risesInOrder = ({ type, stacking }: Plot): boolean => (type === 'bar') === !stacking;
  const isReversed = plots.length === 1 && plots.every(risesInOrder);
  return legend && isUpright(legend.position) && isReversed ? entries.reverse() : entries;
}

/** `at` is the middle of the key's left side. */
function keySvg({ look, isLinear }: Entry, at: Point, { font, keyWidth }: Layout): string {
  const { marker, line, fill } = look;
  if (!isLinear) {
    const height = font.fontSize * 0.6;
    const box = { x: at.x, y: at.y - height / 2, width: keyWidth, height };
    return element('rect', {
      ...box,
      fill,
      ...strokeAttributes({ ...line, width: Math.min(1, line.width) }),
    });
  }
  const ends = { x1: at.x, x2: at.x + keyWidth, y1: at.y, y2: at.y };
  const stroke = line.width > 0 ? element('line', { ...ends, ...strokeAttributes(line) }) : '';
  if (marker.symbol === 'none') return stroke;
  const size = Math.min(marker.size, font.fontSize * 0.75);
  const [x, y] = [at.x + (keyWidth - size) / 2, at.y - size / 2].map(rounded);
  const transform = `translate(${x} ${y}) scale(${rounded(size / 10)})`;
  return (
    stroke + element('path', { d: MARKER_PATHS[marker.symbol], transform, fill: marker.colour })
  );
}

function entrySvg(entry: Entry, lines: string[], at: Point, layout: Layout): string {
  const { font, keyWidth } = layout;
  const middle = {
    x: at.x + keyWidth + KEY_GAP,
    y: at.y + ((lines.length - 1) * font.lineHeight) / 2,
  };
  return keySvg(entry, at, layout) + textSvg(lines, font, middle, 'start');
}

/** Entries that don't fit are left out, as in Word. */
function inColumn(entries: Entry[], side: 'left' | 'right', layout: Layout): Placed {
  const { font, keyWidth, room, isFramed } = layout;
  const shown = entries.slice(0, Math.floor(room.height / font.lineHeight));
  const mostLines = Math.min(3, Math.floor(room.height / shown.length / font.lineHeight));
  const textRoom = (isFramed ? Infinity : room.width * MOST_ROOM) - keyWidth - KEY_GAP;
  const names = shown.map(({ name }) => wrapped(name, font, textRoom, mostLines));
  const width = keyWidth + KEY_GAP + widest(names.flat(), font);
  const textHeight = names.flat().length * font.lineHeight;
  const spacing = Math.min(font.fontSize * 0.6, (room.height - textHeight) / shown.length);
  const x = room.x + (room.width - width) * (isFramed ? 0.5 : Number(side === 'right'));
  let y = room.y + (room.height - textHeight - spacing * (shown.length - 1) + font.lineHeight) / 2;
  let svg = '';
  for (const [index, entry] of shown.entries()) {
    const lines = names[index] ?? [];
    svg += entrySvg(entry, lines, { x, y }, layout);
    y += lines.length * font.lineHeight + spacing;
  }
  return { svg, rest: without(room, side, width + GAP) };
}

/** One row if all fit, or else a grid. */
function inRows(entries: Entry[], side: 'top' | 'bottom', layout: Layout): Placed {
  const { font, keyWidth, room, isFramed } = layout;
  const around = keyWidth + KEY_GAP + ENTRY_GAP;
  const names = entries.map(({ name }) => clipped(name, font, room.width - around));
  const ownWidths = names.map((name) => textWidth(name, font) + around);
  const total = ownWidths.reduce((sum, width) => sum + width, 0);
  const isOneRow = total - ENTRY_GAP <= room.width;
  const cell = widest(names, font) + around;
  const columns = isOneRow ? entries.length : Math.max(1, Math.floor(room.width / cell));
  const rowHeight = font.lineHeight * 1.15;
  const mostRows = Math.max(1, Math.round((room.height * (isFramed ? 1 : MOST_ROOM)) / rowHeight));
  const rows = Math.min(mostRows, Math.ceil(entries.length / columns));
  const left = room.x + (room.width - (isOneRow ? total : columns * cell) + ENTRY_GAP) / 2;
  const top =
    room.y + (room.height - rows * rowHeight) * (isFramed ? 0.5 : Number(side === 'bottom'));
  let x = left;
  let svg = '';
  for (const [index, entry] of entries.slice(0, rows * columns).entries()) {
    if (index % columns === 0) x = left;
    const y = top + (Math.floor(index / columns) + 0.5) * rowHeight;
    svg += entrySvg(entry, [names[index] ?? ''], { x, y }, layout);
    x += isOneRow ? (ownWidths[index] ?? 0) : cell;
  }
  return { svg, rest: without(room, side, rows * rowHeight + GAP) };
}

/** The legend of echarts takes no room from the plot, and pages what doesn't fit, so this one is our own. */
export function placeLegend(scene: Scene, room: Box): Placed {
  const { legend, textStyle } = scene.chart;
  const entries = legend ? entriesOf(scene) : [];
  if (!legend || entries.length === 0) return { svg: '', rest: room };
  const font = fontOf(textStyle, legend.style);
  const hasLines = entries.some(({ isLinear, look }) => isLinear && look.line.width > 0);
  const keyWidth = hasLines ? LINE_KEY_WIDTH : font.fontSize * 0.6;
  const layout = { font, room, keyWidth, isFramed: false };
  const side = legend.position;
  const usual =
    side === 'left' || side === 'right'
      ? inColumn(entries, side, layout)
      : inRows(entries, side, layout);
  const rest = legend.overlays ? room : usual.rest;
  if (!legend.frame) return { svg: usual.svg, rest };

  // Moving a legend doesn't give its usual room to the plot.
  const framed = { ...layout, room: boxOf(legend.frame, scene.chart), isFramed: true };
  const isColumn = framed.room.height >= entries.length * font.lineHeight;
  return {
    svg: (isColumn ? inColumn(entries, 'left', framed) : inRows(entries, 'top', framed)).svg,
    rest,
  };
}
