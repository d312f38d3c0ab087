import { toDouble, toNumeric } from '../../evaluate/decimal.ts';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import { isObject } from '../../evaluate/values.ts';
import { toDay, type DateNumbers } from './dates.ts';
import type { Axis, Categories, Series } from './model.ts';
import {
  readCaption,
  readDay,
  readFormatCode,
  readLabel,
  readText,
  readTimeScale,
  readValue,
  requireFewSeries,
  requireObject,
} from './read-values.ts';
import { categoriesOf } from './read-x.ts';

export type AxisName = 'x' | 'y' | 'x2' | 'y2';

/** False takes the template's title away. */
export type NewTitle = string | false;

/** New data for a chart that a template has, whatever its type. What is absent stays as the template has it. */
export interface ChartData {
  kind: 'chart-data';
  title?: NewTitle;
  axisTitles: Record<AxisName, NewTitle | undefined>;
  /** As labels. There is one for each value of the longest series. */
  categories: Categories;
  /** The categories as day numbers, if they are all dates. */
  days?: number[];
  /** The data asks for a scale of time, with these steps and labels. */
  time?: Axis;
  series: Series[];
}

/** As a day, a smaller number lies before 1927, so it is more likely a year or a count. */
const LEAST_LIKELY_DAY = 10_000;
/** As a day, a larger number lies beyond the year 9999. */
const MOST_LIKELY_DAY = 3_000_000;

function readNewTitle(owner: ValueReader): NewTitle | undefined {
  const title = owner.key('title');
  return title.value === false || title.value === 'false' ? false : readCaption(title);
}

/** An item stands alone, or as the `value` of an object. */
function valueOf(item: ValueReader): ValueReader {
  if (!isObject(item.value)) return item;
  if (!('value' in item.value)) item.warn('has no "value", so it is left blank.');
  return item.key('value');
}

function readSeries(reader: ValueReader, index: number): Series {
  requireObject(reader, '{"name": "Sales", "data": [12, 15]}');
  const items = reader.key('data').items();
  return {
    name: readCaption(reader.key('name')) ?? `Series ${index + 1}`,
    values: items.map((item) => readValue(valueOf(item))),
    sizes: items.map((item) => readValue(item.key('size')) ?? 1),
  };
}

function numberOf({ value }: ValueReader): number | undefined {
  const number = toNumeric(value);
  return number === undefined ? undefined : toDouble(number);
}

function dateNumbersOf(xs: ValueReader[], format: string | undefined): DateNumbers {
  if (format === 'unix' || format === 'serial') return format;
  return xs.some((x) => (numberOf(x) ?? 0) > MOST_LIKELY_DAY) ? 'unix' : 'serial';
}

function readDates(xs: ValueReader[], date: ValueReader): Pick<ChartData, 'days' | 'time'> {
  const format = readText(date.key('format'));
  const numbers = dateNumbersOf(xs, format);
  if (date.isGiven) {
    const days = xs.map((x) => readDay(x, numbers));
    const time = readTimeScale(date, days);
    const formatCode =
      time.formatCode ?? (format === numbers ? undefined : readFormatCode(date.key('format')));
    return { days, time: { ...time, formatCode } };
  }
  const days = xs.flatMap((x) =>
    (numberOf(x) ?? Infinity) < LEAST_LIKELY_DAY ? [] : (toDay(x.value, numbers) ?? []),
  );
  return days.length === xs.length ? { days } : {};
}

/** Reads a value of the template chart tag's structure. It throws a `ContentError` if no true chart can be made of it. */
export function readChartData(reader: ValueReader): ChartData {
  if (reader.isGiven) requireObject(reader, '{"xAxis": {"data": […]}, "yAxis": {"series": […]}}');
  const [xAxis, yAxis] = [reader.key('xAxis'), reader.key('yAxis')];
  if (!yAxis.isGiven && reader.key('type').isGiven)
    reader.refuse('has a "type" and no "yAxis", as the data of a {$…} tag does. Use that tag.');
  const sources = yAxis
    .key('series')
    .items()
    .filter(({ isGiven }) => isGiven);
  requireFewSeries(sources);
  const series = sources.map(readSeries);

  const xs = xAxis.key('data').items().map(valueOf);
  const count = Math.max(xs.length, ...series.map(({ values }) => values.length));
  const longer = sources[series.findIndex(({ values }) => values.length > xs.length)];
  if (xs.length > 0)
    longer?.key('data').warn('has more values than "xAxis.data" has labels. Add the labels.');
  const labels = Array.from({ length: count }, (_, index) => {
    const x = xs[index];
    if (x) return readLabel(x);
    return xs.length > 0 ? '' : String(index + 1);
  });

  return {
    kind: 'chart-data',
    title: readNewTitle(reader),
    axisTitles: {
      x: readNewTitle(xAxis),
      y: readNewTitle(yAxis),
      x2: readNewTitle(reader.key('x2Axis')),
      y2: readNewTitle(reader.key('y2Axis')),
    },
    categories: categoriesOf(labels, xs),
    ...(!longer && readDates(xs, xAxis.key('date'))),
    series: series.map((each) => ({
      ...each,
      values: labels.map((_, index) => each.values[index] ?? null),
    })),
  };
}
