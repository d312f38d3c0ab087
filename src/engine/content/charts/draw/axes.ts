import { turnedSize } from '../../pictures/size.ts';
import { CHART_COLOURS } from '../defaults.ts';
import type { Axis } from '../model.ts';
import { printed, type Scene } from './labels.ts';
import { MOST_STEPS, ticksOf, valueScale, type Extent, type Scale } from './scale.ts';
import type { Slots } from './slots.ts';
import { lineStyle, type Box } from './svg.ts';
import { clipped, fontOf, widest, wrapped, type Font } from './text.ts';
import { isUpright, type Side } from './titles.ts';

/** An axis that was fitted to a plot of some size. */
export interface FittedAxis {
  /** For echarts. */
  options: object;
  /** The room that its labels take beside the plot. */
  thickness: number;
  /** How far its labels reach beyond the plot, at the left or top end and at the other. */
  overhang: [number, number];
  scale?: Scale;
}

export interface AxisPlace {
  axis: Axis;
  side: Side;
  /** The plot's box. */
  box: Box;
  /** What the plot and its labels share. */
  room: Box;
  /** Unless the axis says. */
  hasLine: boolean;
}

interface AxisOptions extends Record<string, unknown> {
  axisTick: object;
  axisLabel: object;
}

const LABEL_GAP = 7;
const TICK_LENGTH = 4;
/** The share of the chart that the labels of one axis may take. */
const MOST_ROOM = 0.4;

function showsLabels({ isHidden, hidesLabels }: Axis): boolean {
  return !isHidden && !hidesLabels;
}

function commonOptions(
  { axis, side, hasLine }: AxisPlace,
  font: Font,
  rotation: number,
): AxisOptions {
  const line = lineStyle(axis.line, CHART_COLOURS.axis);
  const isLined = !axis.isHidden && (hasLine || axis.line !== undefined) && line.width > 0;
  const grid = lineStyle(axis.majorGridlines, CHART_COLOURS.majorGridlines);
  return {
    position: side,
    inverse: axis.isReversed ?? false,
    axisLine: { show: isLined, lineStyle: line },
    axisTick: { show: isLined && axis.hasTicks === true, length: TICK_LENGTH, lineStyle: line },
    splitLine: { show: axis.majorGridlines !== undefined && grid.width > 0, lineStyle: grid },
    axisLabel: { ...font, show: showsLabels(axis), margin: LABEL_GAP, rotate: -rotation },
  };
}

export function fitValueAxis(
  { chart, locale }: Scene,
  place: AxisPlace,
  extent: Extent | undefined,
): FittedAxis {
  const { axis, side, box } = place;
  const font = fontOf(chart.textStyle, axis.labelStyle);
  const rotation = axis.labelRotation ?? 0;
  const print = (value: number): string => printed(value, axis.formatCode, locale);
  const sizeOf = (scale: Scale): { width: number; height: number } =>
    turnedSize(
      { width: widest(ticksOf(scale).map(print), font), height: font.lineHeight },
      rotation,
    );
  const finest = sizeOf(valueScale(axis, extent, Infinity));
  const upright = isUpright(side);
  const steps = upright ? box.height / (finest.height * 1.2) : box.width / (finest.width + 8);
  const scale = valueScale(axis, extent, steps);
  const { width, height } = showsLabels(axis) ? sizeOf(scale) : { width: 0, height: 0 };
  const common = commonOptions(place, font, rotation);
  const ticks = ticksOf(scale);
  // Of an axis's own steps, only as many get a label as fit.
  const apart = Math.ceil((ticks.length - 1) / (upright ? steps * 1.4 : steps * 1.1));
  const labelled = ticks.filter((_, index) => index % Math.max(1, apart) === 0);
  const minorSteps = Math.round(scale.step / (axis.minorUnit ?? scale.step / 5));
  const minorLine = lineStyle(axis.minorGridlines, CHART_COLOURS.minorGridlines);
  const hasMinor = axis.minorGridlines !== undefined && minorSteps * ticks.length <= MOST_STEPS;
  const overhang = (upright ? height : width) / 2;
  return {
    scale,
    thickness: width > 0 ? (upright ? width : height) + LABEL_GAP : 0,
    overhang: [overhang, overhang],
    options: {
      ...common,
      type: scale.logBase ? 'log' : 'value',
      logBase: scale.logBase,
      min: scale.min,
      max: scale.max,
      interval: scale.logBase ? undefined : scale.step,
      containShape: false,
      axisTick: { ...common.axisTick, customValues: ticks },
      axisLabel: {
        ...common.axisLabel,
        customValues: labelled,
        formatter: print,
        showMinLabel: true,
        showMaxLabel: true,
      },
      minorTick: { splitNumber: Math.max(1, minorSteps) },
      minorSplitLine: { show: hasMinor && minorLine.width > 0, lineStyle: minorLine },
    },
  };
}

interface CategoryLabels {
  /** In slots. */
  step: number;
  rotation: number;
  lines: (slot: number) => string[];
}

function everyNth(count: number, step: number): number[] {
  return Array.from({ length: Math.ceil(count / step) }, (_, index) => index * step);
}

/** As in Word, labels that don't fit are first wrapped, then slanted, and then thinned out. */
function arrange(slots: Slots, { axis, side, box, room }: AxisPlace, font: Font): CategoryLabels {
  const upright = isUpright(side);
  const slotSize = (upright ? box.height : box.width) / Math.max(1, slots.count);
  const own = Math.max(1, slots.step ?? 1);
  const stepFor = (size: number): number => own * Math.ceil(size / (slotSize * own));
  const within = (step: number, width: number, most: number): CategoryLabels => ({
    step,
    rotation: 0,
    lines: (slot) => wrapped(slots.label(slot), font, width, Math.max(1, most)),
  });
  if (upright) {
    const step = stepFor(font.fontSize * 1.1);
    const most = Math.min(3, Math.floor((step * slotSize) / font.lineHeight));
    return within(step, room.width * MOST_ROOM, most);
  }

  const samples = everyNth(slots.count, stepFor(4)).map((slot) => slots.label(slot));
  const words = slots.isTime ? samples : samples.flatMap((label) => label.split(/\s+/));
  const needed = Math.min(box.width, widest(words, font) + 4);
  const isShort = widest(samples, font) < font.fontSize * 2.5;
  const mayThin = isShort || (slots.isTime && slots.step === undefined);
  const isLevel = needed <= slotSize * own || mayThin;
  const rotation = axis.labelRotation ?? (isLevel ? 0 : -45);
  if (rotation === 0) {
    const step = stepFor(needed <= slotSize * own ? needed : needed + font.fontSize);
    return within(step, step * slotSize - 4, 3);
  }
  const slope = Math.abs(Math.sin((rotation * Math.PI) / 180));
  const longest = Math.min(room.width / 2, (room.height * MOST_ROOM) / slope);
  return {
    step: stepFor(Math.min(needed, (font.fontSize * 1.05) / slope)),
    rotation,
    lines: (slot) => [clipped(slots.label(slot), font, longest)],
  };
}

/** With `reachesEdges`, the first and last category lie at the ends of the axis, and not half a slot inside. */
export function fitCategoryAxis(
  { chart }: Scene,
  place: AxisPlace,
  slots: Slots,
  reachesEdges: boolean,
): FittedAxis {
  const { axis, side, box } = place;
  const font = fontOf(chart.textStyle, axis.labelStyle);
  const { step, rotation, lines } = arrange(slots, place, font);
  const shown = showsLabels(axis) ? everyNth(slots.count, step) : [];
  const upright = isUpright(side);
  const fitted: Omit<FittedAxis, 'options'> = { thickness: 0, overhang: [0, 0] };
  for (const slot of shown) {
    const label = lines(slot);
    const block = { width: widest(label, font), height: label.length * font.lineHeight };
    const { width, height } = turnedSize(block, rotation);
    fitted.thickness = Math.max(fitted.thickness, (upright ? width : height) + LABEL_GAP);
    if (upright) continue;
    const share = reachesEdges ? slot / Math.max(1, slots.count - 1) : (slot + 0.5) / slots.count;
    const x = box.width * (axis.isReversed ? 1 - share : share);
    // A slanted label ends at its category, and so lies to one side of it.
    const toLeft = rotation === 0 ? 0.5 : Number(rotation < 0 === (side === 'bottom'));
    const [left, right] = fitted.overhang;
    fitted.overhang = [
      Math.max(left, width * toLeft - x),
      Math.max(right, x + width * (1 - toLeft) - box.width),
    ];
  }
  const common = commonOptions(place, font, rotation);
  const options = {
    ...common,
    type: 'category',
    data: everyNth(slots.count, 1).map(String),
    boundaryGap: !reachesEdges,
    axisLabel: {
      ...common.axisLabel,
      interval: step - 1,
      formatter: (slot: string) => lines(Number(slot)).join('\n'),
    },
  };
  return { ...fitted, options };
}
