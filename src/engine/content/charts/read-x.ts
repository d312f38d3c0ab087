import { isNumeric, toNumeric } from '../../evaluate/decimal.ts';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import { alignCategories } from './categories.ts';
import { toDay, type DateNumbers } from './dates.ts';
import { hasNumericX } from './defaults.ts';
import type { Axis, Categories } from './model.ts';
import type { Group, SeriesSource } from './read-groups.ts';
import {
  dateCodeOf,
  readDateNumbers,
  readDay,
  readLabel,
  readTimeScale,
  readValue,
} from './read-values.ts';

/** Where the points of a chart lie along its x axis. */
export interface XScale {
  categories: Categories;
  /** For each point of a series: its category's index, or its x in a scatter or bubble chart. */
  places: Map<SeriesSource, (number | null)[]>;
  /** What a scale of time adds to the axis. */
  axis?: Axis;
  dateNumbers?: DateNumbers;
}

type Scale = Omit<XScale, 'places'> & { places: (number | null)[][] };

const NO_CATEGORIES: Categories = { kind: 'text', values: [] };

function timeScale(
  xs: ValueReader[][],
  date: ValueReader,
  dateNumbers: DateNumbers,
  isNumericX: boolean,
): Scale {
  const days = xs.map((series) => series.map((x) => readDay(x, dateNumbers)));
  const { labels: values, places } = alignCategories(days, (a, b) => a - b);
  const scale = readTimeScale(date, values);
  const formatCode = dateCodeOf(scale, values);
  if (!isNumericX) {
    const categories: Categories = { kind: 'date', values, formatCode };
    return { categories, places, dateNumbers, axis: { ...scale, formatCode } };
  }
  // A scale of numbers would start in 1900, and knows no months.
  const daysInUnit = { days: 1, months: 30.4375, years: 365.25 }[scale.timeUnit ?? 'days'];
  const majorUnit = scale.majorUnit && scale.majorUnit * daysInUnit;
  const axis = { formatCode, majorUnit, min: values[0] };
  return { categories: NO_CATEGORIES, places: days, dateNumbers, axis };
}

function numberScale(xs: ValueReader[][]): Scale {
  const given = xs.flat().filter(({ isGiven }) => isGiven);
  if (given.some(({ value }) => toNumeric(value) !== undefined))
    return { categories: NO_CATEGORIES, places: xs.map((series) => series.map(readValue)) };
  given[0]?.warn(
    'is not a number, and nor is any other x, so the points stand at 1, 2, 3 and so on.',
  );
  const { places } = alignCategories(xs.map((series) => series.map(readLabel)));
  return {
    categories: NO_CATEGORIES,
    places: places.map((series) => series.map((place) => place + 1)),
  };
}

/** Numbers that come as text stay text, as a code such as "007" must. */
export function categoriesOf(labels: string[], xs: readonly ValueReader[]): Categories {
  const areNumbers =
    labels.length > 0 &&
    xs.every(({ value }) => isNumeric(value)) &&
    labels.every((label) => String(Number(label)) === label && label.length < 12);
  return areNumbers
    ? { kind: 'number', values: labels.map(Number) }
    : { kind: 'text', values: labels };
}

/** Evenly spaced, they leave no gaps for weekends. LibreOffice draws no prices on a scale of time. */
function tradingDays({ categories, places }: Scale): Scale {
  return {
    places,
    categories: categories.kind === 'date' ? { ...categories, kind: 'number' } : categories,
  };
}

function readScale(groups: Group[], xs: ValueReader[][], axis: ValueReader): Scale {
  const isNumericX = groups.some(({ kind }) => hasNumericX(kind));
  const date = axis.key('date');
  const isStock = groups.some(({ kind }) => kind.type === 'stock');
  const dateNumbers = readDateNumbers(date, isStock ? 'serial' : 'unix');
  if (axis.key('type').text() === 'date') return timeScale(xs, date, dateNumbers, isNumericX);
  if (isStock && xs.flat().every(({ value }) => toDay(value, dateNumbers) !== undefined)) {
    const scale = timeScale(xs, date, dateNumbers, false);
    const steps = [date.key('unit'), date.key('step'), axis.key('min'), axis.key('max')];
    return steps.some(({ isGiven }) => isGiven) ? scale : tradingDays(scale);
  }
  if (isNumericX) return numberScale(xs);
  const { labels, places } = alignCategories(xs.map((series) => series.map(readLabel)));
  return { categories: categoriesOf(labels, xs.flat()), places };
}

export function readXScale(groups: Group[], axis: ValueReader): XScale {
  const sources = groups.flatMap(({ series }) => series);
  const xs = sources.map(({ points }) => points.map((point) => point.key('x')));
  const scale = readScale(groups, xs, axis);
  const places = new Map(sources.map((source, index) => [source, scale.places[index] ?? []]));
  return { ...scale, places };
}
