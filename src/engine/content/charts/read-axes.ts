import type { ValueReader } from '../../evaluate/value-reader.ts';
import { toDay, type DateNumbers } from './dates.ts';
import { allSeries, CHART_COLOURS, GROUPED_DIGITS, hasNumericX, isLarge } from './defaults.ts';
import type { Axes, Axis, ChartTitle, Plot } from './model.ts';
import { readFormatCode, readStyle, readTitle } from './read-values.ts';
import type { XScale } from './read-x.ts';

/** More steps than this can't be told apart, and keep a word processor busy for minutes. */
const MOST_STEPS = 1000;

interface AxisUse {
  hasGrid: boolean;
  /** What lies along it. */
  values: (number | null)[];
  dateNumbers?: DateNumbers;
}

export function readStyledTitle(owner: ValueReader): ChartTitle | undefined {
  const title = readTitle(owner);
  return title && { ...title, style: readStyle(owner.key('titleStyle')) };
}

function readBound(reader: ValueReader, { dateNumbers }: AxisUse): number | undefined {
  const text = reader.text();
  if (text === undefined) return undefined;
  const bound = dateNumbers ? toDay(text, dateNumbers) : reader.number();
  if (bound === undefined) reader.warn(`has to be a ${dateNumbers ? 'date' : 'number'}.`);
  return bound;
}

function readScale(reader: ValueReader, use: AxisUse): Axis {
  let [min, max] = [readBound(reader.key('min'), use), readBound(reader.key('max'), use)];
  if (min !== undefined && max !== undefined && min >= max) {
    reader.key('max').warn('has to be more than "min", so both are left out.');
    [min, max] = [undefined, undefined];
  }
  const values = use.values.filter((value) => value !== null);
  const top = max ?? values.reduce((most, value) => Math.max(most, value), -Infinity);
  const bottom = min ?? values.reduce((least, value) => Math.min(least, value), top);
  const readStep = (step: ValueReader): number | undefined => {
    const size = step.number();
    if (size === undefined || !((top - bottom) / size > MOST_STEPS)) return size;
    step.warn(`would make more than ${MOST_STEPS} steps, so it is left out.`);
    return undefined;
  };
  const [majorUnit, minorUnit] = ['majorUnit', 'minorUnit'].map((key) => readStep(reader.key(key)));
  if (!majorUnit || !minorUnit || minorUnit <= majorUnit) return { min, max, majorUnit, minorUnit };
  reader.key('minorUnit').warn('is more than "majorUnit", so it is left out.');
  return { min, max, majorUnit };
}

function readAxis(reader: ValueReader, use: AxisUse): Axis {
  const title = readStyledTitle(reader);
  const hasMajor = reader.key('majorGridlines').flag() ?? use.hasGrid;
  const hasMinor = reader.key('minorGridlines').flag();
  return {
    ...readScale(reader, use),
    title: title && { ...title, rotation: reader.key('titleRotation').number() },
    isReversed: reader.key('orientation').text() === 'maxMin',
    hidesLabels: reader.key('showValues').flag() === false,
    labelStyle: readStyle(reader.key('valuesStyle')),
    majorGridlines: hasMajor ? { colour: CHART_COLOURS.majorGridlines } : undefined,
    minorGridlines: hasMinor ? { colour: CHART_COLOURS.minorGridlines } : undefined,
    formatCode: readFormatCode(reader.key('formatCode')),
  };
}

/** Where values lie close together, Word would cut their bars short, and so overstate how they differ. */
function needsZero(plots: Plot[], values: (number | null)[], { max = 1 }: Axis): boolean {
  if (max <= 0 || values.some((value) => (value ?? 0) < 0)) return false;
  const most = values.reduce<number>((top, value) => Math.max(top, value ?? 0), 0);
  const bars = plots.filter(({ type }) => type === 'column' || type === 'bar');
  return allSeries({ plots: bars }).some((series) =>
    series.values.every((value) => value === null || value > most / 2),
  );
}

function readYAxis(reader: ValueReader, plots: Plot[], hasGrid: boolean): Axis {
  const values = allSeries({ plots }).flatMap((series) => series.values);
  const isPercent = plots.some(({ stacking }) => stacking === 'percent');
  const axis = readAxis(reader, { hasGrid, values: isPercent ? [0, 1] : values });
  const areWhole = [axis.majorUnit, axis.min].every((value) => Number.isInteger(value ?? 0));
  const plain = values.some(isLarge) && areWhole ? GROUPED_DIGITS : undefined;
  return {
    ...axis,
    min: axis.min ?? (needsZero(plots, values, axis) ? 0 : undefined),
    formatCode: axis.formatCode ?? (isPercent ? '0%' : plain),
  };
}

function readXAxis(reader: ValueReader, plots: Plot[], x: XScale, hasGrid: boolean): Axis {
  const { categories, dateNumbers } = x;
  const isNumeric = plots.some(hasNumericX);
  const xValues = allSeries({ plots }).flatMap((series) => series.xValues ?? []);
  const axis = readAxis(reader, {
    hasGrid: hasGrid && (isNumeric || plots[0]?.type === 'radar'),
    values: categories.kind === 'date' ? categories.values : xValues,
    dateNumbers,
  });
  return {
    ...axis,
    ...x.axis,
    min: axis.min ?? x.axis?.min,
    majorUnit: x.axis?.majorUnit ?? axis.majorUnit,
    formatCode: axis.formatCode ?? x.axis?.formatCode,
  };
}

/** Plots that are all on the second axis are moved to the first, along with its options. */
export function readAxes(options: ValueReader, plots: Plot[], x: XScale): Axes {
  const axis = options.key('axis');
  const hasGrid = options.key('grid').flag() ?? true;
  const isMoved = plots.length > 0 && plots.every(({ isSecondary }) => isSecondary);
  if (isMoved) for (const plot of plots) plot.isSecondary = false;
  const primary = plots.filter(({ isSecondary }) => !isSecondary);
  const secondary = plots.filter(({ isSecondary }) => isSecondary);
  return {
    x: readXAxis(axis.key('x'), plots, x, hasGrid),
    y: readYAxis(axis.key(isMoved && axis.key('y2').isGiven ? 'y2' : 'y'), primary, hasGrid),
    y2: secondary.length > 0 ? readYAxis(axis.key('y2'), secondary, false) : undefined,
  };
}
