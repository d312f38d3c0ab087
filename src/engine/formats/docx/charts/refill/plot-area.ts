import type { AxisName, ChartData } from '../../../../content/charts/chart-data.ts';
import { usualDateCode } from '../../../../content/charts/dates.ts';
import type { Categories, Series } from '../../../../content/charts/model.ts';
import { ContentError } from '../../../../content/resources.ts';
import type { XmlElement } from '../../package/xml.ts';
import { ChartSheet } from '../sheet.ts';
import { axisIdsOf, isAxis, refilledAxis, type CategoryScale } from './axes.ts';
import { edited, hasFormula, indexOf, settingOf, withChildren } from './edit.ts';
import { NewColours } from './recolour.ts';
import { refilledSeries } from './series.ts';

const NUMERIC_X = /^c:(scatter|bubble)Chart$/;

export interface RefilledPlots {
  xml: string;
  sheet: ChartSheet;
  /** The axes that the data has a title for, and the chart lacks. */
  absentAxes: AxisName[];
}

function orderOf(series: XmlElement): number {
  return Number(settingOf(series, 'order') ?? 0);
}

function formatOf(data: XmlElement | undefined): string | undefined {
  return data?.all('c:formatCode')[0]?.text;
}

/** The template's format for dates, if it has one. */
function dateCodeOf(axis: XmlElement | undefined, series: XmlElement): string | undefined {
  const own = axis?.child('c:numFmt')?.attribute('formatCode');
  const codes = [own, formatOf(series.child('c:cat') ?? series.child('c:xVal'))];
  return codes.find((code) => /[dmy]/i.test(code?.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '') ?? ''));
}

function scaleOf(data: ChartData, axis: XmlElement | undefined, first: XmlElement): CategoryScale {
  const { days, time } = data;
  const templateCode = dateCodeOf(axis, first);
  const hasDates = axis?.name === 'c:dateAx' || templateCode !== undefined;
  if (!days || !(time ?? hasDates)) return { categories: data.categories, isTime: false, time };
  const formatCode = time?.formatCode ?? templateCode ?? usualDateCode(days, time?.timeUnit);
  // An author who put dates on a text axis wants them evenly spaced, as trading days are.
  const isTime = axis?.name === 'c:dateAx' || (!hasDates && first.parent?.name !== 'c:radarChart');
  return { categories: { kind: 'date', values: days, formatCode }, isTime, time };
}

/** Like Word, it counts the points if their labels are not all numbers. */
function xValuesOf({ values }: Categories): number[] {
  const numbers = values.map((value) => (value === '' ? NaN : Number(value)));
  return numbers.every(Number.isFinite) ? numbers : numbers.map((_, index) => index + 1);
}

function asSeriesOf(model: XmlElement, series: Series, categories: Categories): Series {
  const plot = model.parent?.name ?? '';
  return {
    ...series,
    xValues: NUMERIC_X.test(plot) ? xValuesOf(categories) : undefined,
    sizes: plot === 'c:bubbleChart' ? series.sizes : undefined,
    formatCode: formatOf(model.child('c:val') ?? model.child('c:yVal')),
  };
}

/** With no data, the template's series stay, emptied, since some plots can't be without. */
function seriesFor(models: XmlElement[], { series }: ChartData): Series[] {
  if (series.length === 0) return models.map(() => ({ name: '', values: [], sizes: [] }));
  const isStock = models.some(({ parent }) => parent?.name === 'c:stockChart');
  if (!isStock || series.length === models.length) return series;
  throw new ContentError(
    `has ${series.length} series, but the template's stock chart needs ${models.length}. Give one for each of its own, in their order.`,
    { path: ['yAxis', 'series'] },
  );
}

/** What stands for each of the template's series. The last also stands for those that the data has beyond it. */
function fillSeries(
  models: XmlElement[],
  series: Series[],
  { categories }: CategoryScale,
  sheet: ChartSheet,
): Map<XmlElement, string> {
  const filled = new Map<XmlElement, string>();
  const colours = new NewColours(models);
  const highest = Math.max(...models.map(indexOf), ...models.map(orderOf));
  const xFormat = categories.kind === 'date' ? categories.formatCode : undefined;
  series.forEach((each, place) => {
    const beyond = place - (models.length - 1);
    const model = models.at(beyond > 0 ? -1 : place);
    if (!model) return;
    const data = sheet.add(asSeriesOf(model, each, categories), xFormat);
    const added =
      beyond > 0 ? { index: highest + beyond, recolour: colours.recolourer(model) } : undefined;
    const xml = refilledSeries(model, data, each.values.length, added);
    filled.set(model, (filled.get(model) ?? '') + xml);
  });
  return filled;
}

function nameAxes(plots: XmlElement[]): Map<string | undefined, AxisName> {
  const [x, y] = axisIdsOf(plots[0]);
  const [x2, y2] = plots.map(axisIdsOf).find((ids) => ids.length > 0 && ids[1] !== y) ?? [];
  const ids = Object.entries({ x2, y2, x, y }) as [AxisName, string | undefined][];
  return new Map(ids.flatMap(([name, id]) => (id === undefined ? [] : [[id, name]])));
}

/** A plot that is left with no series goes, and so do the axes that no other plot uses. */
export function refillPlots(area: XmlElement, data: ChartData): RefilledPlots {
  const allPlots = area.children.filter((child) => child.child('c:ser'));
  const models = allPlots
    .flatMap(({ children }) => children.filter(({ name }) => name === 'c:ser'))
    .sort((a, b) => orderOf(a) - orderOf(b));
  const [first = area] = models;
  const axisNames = nameAxes(allPlots);
  const nameOf = (axis: XmlElement): AxisName | undefined => axisNames.get(settingOf(axis, 'axId'));
  const xAxis = area.children.find((child) => isAxis(child) && nameOf(child) === 'x');
  const scale = scaleOf(data, xAxis, first);
  const sheet = new ChartSheet(scale.categories);
  const filled = fillSeries(models, seriesFor(models, data), scale, sheet);
  const plots = allPlots.filter(({ children }) => children.some((child) => filled.has(child)));
  const usedAxes = new Set(plots.flatMap(axisIdsOf));
  // An axis names its side too, but LibreOffice writes that as if the bars stood upright.
  const isLying = settingOf(allPlots[0], 'barDir') === 'bar';

  const xml = withChildren(area, (child) => {
    if (isAxis(child)) {
      const name = nameOf(child);
      if (!usedAxes.has(settingOf(child, 'axId'))) return '';
      const isX = name === 'x' || name === 'x2';
      const title = name && data.axisTitles[name];
      return refilledAxis(child, title, isX === isLying, isX ? scale : undefined);
    }
    if (child.name.endsWith('Chart') && !plots.includes(child)) return '';
    return edited(child, (element) => {
      if (element.name === 'c:ser') return filled.get(element) ?? '';
      // Series that the author has filtered out lie in an extension.
      return element.name === 'c:ext' && hasFormula(element) ? '' : undefined;
    });
  });
  const titled = (['x', 'y', 'x2', 'y2'] as const).filter((name) => data.axisTitles[name]);
  const present = [...axisNames.values()];
  return { xml, sheet, absentAxes: titled.filter((name) => !present.includes(name)) };
}
