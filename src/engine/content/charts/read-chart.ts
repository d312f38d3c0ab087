import type { ValueReader } from '../../evaluate/value-reader.ts';
import { CHART_COLOURS, CHART_SIZES } from './defaults.ts';
import { describeChart, hasData, NO_DATA } from './describe.ts';
import type { Chart, Legend, Plot } from './model.ts';
import { readAxes, readStyledTitle } from './read-axes.ts';
import { readGroups } from './read-groups.ts';
import { readPlots } from './read-plots.ts';
import { readFill, readShare, readStyle, readText } from './read-values.ts';
import { readXScale } from './read-x.ts';

const LEGEND_POSITIONS: Record<string, Legend['position']> = {
  l: 'left',
  r: 'right',
  t: 'top',
  b: 'bottom',
};

/** In points. */
const LEAST_SIDE = 12;

function readSide(reader: ValueReader, usual: number): number {
  const length = reader.length() ?? usual;
  if (length >= LEAST_SIDE) return length;
  reader.warn('is too small for a chart. A bare number counts pixels.');
  return usual;
}

/** The parts of a stock chart have no colours that a legend could explain. */
function readLegend(reader: ValueReader, plots: Plot[]): Legend | undefined {
  const position = LEGEND_POSITIONS[reader.key('position').text()?.charAt(0) ?? 'r'] ?? 'right';
  const style = readStyle(reader.key('style'));
  const isUsual = reader.isGiven || plots.every(({ type }) => type !== 'stock');
  return (reader.key('showLegend').flag() ?? isUsual) ? { position, style } : undefined;
}

/** Reads a value of the chart tag's structure. It throws a `ContentError` if no true chart can be made of it. */
export function readChart(reader: ValueReader): Chart {
  const groups = readGroups(reader);
  const options = reader.key('options');
  const x = readXScale(groups, options.key('axis').key('x'));
  const plots = readPlots(groups, x, options);
  const { categories } = x;
  const title = readStyledTitle(options);
  const opacity = readShare(options.key('backgroundOpacity'));
  const hasBorder = options.key('border').flag() ?? true;
  const chart: Chart = {
    kind: 'chart',
    width: readSide(options.key('width'), CHART_SIZES.width),
    height: readSide(options.key('height'), CHART_SIZES.height),
    description:
      readText(options.key('description')) ?? describeChart({ title, plots, categories }),
    title,
    categories,
    plots,
    axes: readAxes(options, plots, x),
    legend: readLegend(options.key('legend'), plots),
    background: readFill(options.key('backgroundColor'), opacity),
    border: { colour: CHART_COLOURS.border, width: hasBorder ? CHART_SIZES.hairline : 0 },
    hasRoundedCorners: options.key('roundedCorners').flag(),
  };
  if (hasData(chart)) return chart;
  const text = title ? `${title.text}\n${NO_DATA}` : NO_DATA;
  return { ...chart, title: { ...title, text }, legend: undefined };
}
