import { format } from 'numfmt';
import { CHART_COLOURS } from '../defaults.ts';
import type { Chart, DataLabels, Series } from '../model.ts';
import { paint } from './svg.ts';
import { fontOf, type Font } from './text.ts';

/** What every part of a drawing depends on. */
export interface Scene {
  chart: Chart;
  locale: string;
}

/** A number as a spreadsheet's format code prints it. */
export function printed(value: number, code: string | undefined, locale: string): string {
  const options = { locale, throws: false, invalid: String(value), nbsp: false };
  return format(code || 'General', value, options).trim();
}

/** The name of each category. A chart that has none counts its points. */
export function categoryNames({ chart, locale }: Scene): string[] {
  const { categories, plots, axes } = chart;
  const count = plots
    .flatMap(({ series }) => series)
    .reduce((most, { values }) => Math.max(most, values.length), categories.values.length);
  return Array.from({ length: count }, (_, index) => {
    if (categories.values.length === 0) return String(index + 1);
    if (categories.kind === 'text') return categories.values[index] ?? '';
    const value = categories.values[index];
    const code = axes.x.formatCode ?? categories.formatCode;
    return value === undefined ? '' : printed(value, code, locale);
  });
}

/** Whole percentages that add up to 100, as Word's do. */
function wholeShares(sizes: number[], total: number): number[] {
  const exact = sizes.map((size) => (100 * size) / total);
  const whole = exact.map((share) => Math.floor(share));
  const spare = 100 - whole.reduce((sum, share) => sum + share, 0);
  const byRemainder = [...exact.entries()].sort(([, a], [, b]) => (b % 1) - (a % 1));
  const raised = new Set(byRemainder.slice(0, spare).map(([index]) => index));
  return whole.map((share, index) => (share + Number(raised.has(index))) / 100);
}

function percentages({ values }: Series, code: string | undefined, locale: string): string[] {
  const sizes = values.map((value) => Math.abs(value ?? 0));
  const total = sizes.reduce((sum, size) => sum + size, 0) || 1;
  if (code?.includes('%')) return sizes.map((size) => printed(size / total, code, locale));
  return wholeShares(sizes, total).map((share) => printed(share, '0%', locale));
}

/** The label of each point of a series; none if it has no labels. */
export function labelTexts(scene: Scene, series: Series): string[] {
  const { labels, values, xValues } = series;
  if (!labels) return [];
  const { locale } = scene;
  const names =
    labels.showsCategory &&
    (xValues?.map((x) => printed(x ?? 0, scene.chart.axes.x.formatCode, locale)) ??
      categoryNames(scene));
  const shares = labels.showsPercentage && percentages(series, labels.formatCode, locale);
  const isForShares = shares && labels.formatCode?.includes('%');
  const code = (isForShares ? undefined : labels.formatCode) ?? series.formatCode;
  return values.map((value, index) => {
    if (value === null) return '';
    const parts = [
      labels.showsSeriesName && series.name,
      names && names[index],
      labels.showsValue && printed(value, code, locale),
      shares && shares[index],
    ];
    return parts.filter(Boolean).join(labels.separator ?? ', ');
  });
}

export function labelFont({ chart }: Scene, labels: DataLabels | undefined): Font {
  return fontOf(chart.textStyle, labels?.style);
}

/** For echarts. A function's text is printed as it is, where a string would be a template. */
export function labelOptions(
  scene: Scene,
  series: Series,
  text: (index: number) => string,
): object {
  const background = series.labels?.background;
  const hasGround = background !== undefined && background.opacity !== 0;
  return {
    ...(hasGround && {
      backgroundColor: paint(background, CHART_COLOURS.background),
      padding: [0, 2],
    }),
    show: series.labels !== undefined,
    ...labelFont(scene, series.labels),
    textBorderWidth: 0,
    opacity: 1,
    formatter: ({ dataIndex }: { dataIndex: number }) => text(dataIndex),
  };
}
