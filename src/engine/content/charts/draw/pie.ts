import { CHART_COLOURS } from '../defaults.ts';
import type { Plot, Series } from '../model.ts';
import type { PlotDrawing } from './grid.ts';
import { labelFont, labelOptions, labelTexts, type Scene } from './labels.ts';
import { lookOf, pointPaint, shapeStyle } from './looks.ts';
import { boxOf, centreOf, inset, type Box } from './svg.ts';
import { widest } from './text.ts';

export interface Slice {
  /** Of the whole, from 0 to 1. */
  share: number;
  colour: string;
  label: string;
  /** Its label stands beside the pie. */
  isOutside: boolean;
}

const USUAL_HOLE = 55;
export const LEADER_LENGTH = 8;

/** Word draws a value below zero as one above. */
export function slicesOf(scene: Scene, plot: Plot, series: Series, room: Box): Slice[] {
  const { values, labels } = series;
  const total = values.reduce<number>((sum, value) => sum + Math.abs(value ?? 0), 0);
  const texts = labelTexts(scene, series);
  const font = labelFont(scene, labels);
  const { fill } = lookOf(scene.chart, plot, series);
  const radius = Math.min(room.width, room.height) / 2;
  const position = plot.type === 'pie' && labels ? (labels.position ?? 'bestFit') : 'center';
  const slices = values.map((value, index) => {
    const share = Math.abs(value ?? 0) / total;
    const label = texts[index] ?? '';
    const fits = widest(label.split('\n'), font) < radius * Math.min(0.7, share * 3.5);
    const isOutside = position === 'outsideEnd' || (position === 'bestFit' && !fits);
    const colour = pointPaint(scene.chart, plot, series, index) ?? fill;
    return { share, colour, label, isOutside: isOutside && label !== '' };
  });
  return slices.filter(({ share }) => share > 0);
}

/** What the labels beside a pie leave of the room. */
export function pieRoom(scene: Scene, { labels }: Series, slices: Slice[], room: Box): Box {
  const outside = slices.filter(({ isOutside }) => isOutside).map(({ label }) => label.split('\n'));
  if (scene.chart.plotFrame) return room;
  if (outside.length === 0) return inset(room, 4);
  const font = labelFont(scene, labels);
  const width = Math.min(room.width * 0.3, widest(outside.flat(), font) + 2.5 * LEADER_LENGTH);
  const lines = outside.reduce((most, { length }) => Math.max(most, length), 1);
  return inset(room, width, (lines * font.lineHeight) / 2 + LEADER_LENGTH + 2);
}

/** A pie shows its first series, and a doughnut a ring for each, from the inside out. */
export function drawPie(scene: Scene, plot: Plot, room: Box): PlotDrawing {
  const rings = plot.type === 'pie' ? plot.series.slice(0, 1) : plot.series;
  const hole = plot.type === 'pie' ? 0 : Math.min(90, plot.holeSize ?? USUAL_HOLE) / 100;
  const { chart } = scene;
  // Labels stay inside these.
  const bounds = chart.plotFrame ? boxOf({ x: 0, y: 0, width: 1, height: 1 }, chart) : room;
  const centre = centreOf(room);
  const series = rings.map((ring, place) => {
    const slices = slicesOf(scene, plot, ring, room);
    const { width, height } = pieRoom(scene, ring, slices, room);
    const radiusOf = (count: number): number =>
      (Math.min(width, height) / 2) * (hole + ((1 - hole) * count) / rings.length);
    const label = labelOptions(scene, ring, (index) => slices[index]?.label ?? '');
    return {
      type: 'pie',
      left: bounds.x,
      top: bounds.y,
      width: bounds.width,
      height: bounds.height,
      center: [centre.x - bounds.x, centre.y - bounds.y],
      radius: [radiusOf(place), radiusOf(place + 1)],
      startAngle: 90 - (plot.firstSliceAngle ?? 0),
      showEmptyCircle: false,
      itemStyle: { ...shapeStyle(lookOf(scene.chart, plot, ring)), borderJoin: 'round' },
      label: { ...label, bleedMargin: 0, distanceToLabelLine: 3 },
      labelLine: {
        length: LEADER_LENGTH,
        length2: LEADER_LENGTH,
        lineStyle: { color: `#${CHART_COLOURS.axis}` },
      },
      data: slices.map(({ share, colour, isOutside }) => ({
        value: share,
        itemStyle: { color: colour },
        label: { position: isOutside ? 'outside' : 'inside' },
        labelLine: { show: isOutside },
      })),
    };
  });
  return { options: { series } };
}
