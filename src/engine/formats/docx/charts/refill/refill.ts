import type { ChartData, NewTitle } from '../../../../content/charts/chart-data.ts';
import { CHART_TITLE_STYLE } from '../../../../content/charts/defaults.ts';
import { hasData, NO_DATA } from '../../../../content/charts/describe.ts';
import type { TagContext } from '../../../../evaluate/tag-context.ts';
import { XML_DECLARATION } from '../../package/boilerplate.ts';
import { isStrictNamespace, namespaceOf } from '../../package/namespaces.ts';
import type { Package, Part, Relationship } from '../../package/package.ts';
import type { XmlElement } from '../../package/xml.ts';
import { EXTERNAL_DATA } from '../write-chart.ts';
import { setting } from '../write-look.ts';
import { indexOf, withChildren } from './edit.ts';
import { refillPlots } from './plot-area.ts';
import { refilledTitle, titleText } from './titles.ts';

const AFTER_WORKBOOK = ['c:printSettings', 'c:userShapes', 'c:extLst'];

export interface RefilledChart {
  xml: string;
  workbook: Uint8Array;
  /** The relationships of the template's chart, but for that to its workbook. */
  kept: Relationship[];
}

function isEmpty({ series }: ChartData): boolean {
  return !hasData({ plots: [{ type: 'column', series }] });
}

function titleFor(chart: XmlElement, data: ChartData): NewTitle | undefined {
  if (!isEmpty(data)) return data.title;
  const title = data.title ?? titleText(chart.child('c:title'));
  return title ? `${title}\n${NO_DATA}` : NO_DATA;
}

/** An entry stands for a series, or in a pie for a point. */
function legendXml(legend: XmlElement, area: XmlElement, data: ChartData): string {
  if (isEmpty(data)) return '';
  const listsPoints = area.children.some(({ name }) => /pie|doughnut/i.test(name));
  const count = listsPoints
    ? data.categories.values.length
    : data.series.length + area.all('c:trendline').length;
  return withChildren(legend, (child) =>
    child.name === 'c:legendEntry' && indexOf(child) >= count ? '' : undefined,
  );
}

function chartXml(chart: XmlElement, area: XmlElement, plots: string, data: ChartData): string {
  const wanted = titleFor(chart, data);
  const automatic =
    wanted === undefined
      ? (chart.child('c:autoTitleDeleted')?.xml ?? '')
      : setting('autoTitleDeleted', wanted === false);
  return withChildren(
    chart,
    (child) => {
      if (child === area) return plots;
      if (child.name === 'c:legend') return legendXml(child, area, data);
      return /^c:(title|autoTitleDeleted|pivotFmts)$/.test(child.name) ? '' : undefined;
    },
    refilledTitle(chart, wanted, CHART_TITLE_STYLE) + automatic,
    chart.children.map(({ name }) => name),
  );
}

/** We write with our own prefixes. This declares them in a part that uses others. */
function withPrefixes(xml: string, root: XmlElement): string {
  const isStrict = isStrictNamespace(root.namespace);
  const declarations = ['c', 'a', 'r']
    .filter((prefix) => !root.startTag.includes(`xmlns:${prefix}=`))
    .map((prefix) => ` xmlns:${prefix}="${namespaceOf(prefix, isStrict)}"`);
  return xml.replace(/^<[^\s>]+/, (start) => start + declarations.join(''));
}

/** A template's chart with new data and a new workbook. All that makes its look stays as it is. */
export function refillChart(
  container: Package,
  part: Part,
  data: ChartData,
  context: TagContext,
): RefilledChart {
  const { root } = part;
  const chart = root.child('c:chart');
  const area = chart?.child('c:plotArea');
  if (!chart || !area) throw new Error('Only a chart with a plot area is paired with a tag.');
  const { xml: plots, sheet, absentAxes } = refillPlots(area, data);
  for (const name of absentAxes) {
    const message = "is not shown, since the template's chart has no such axis.";
    context.report({ code: 'bad-option-value', path: [`${name}Axis`, 'title'], message });
  }
  const xml = withChildren(
    root,
    (child) => {
      if (child === chart) return chartXml(chart, area, plots, data);
      if (child.name === 'c:date1904') return setting('date1904', false);
      return child.name === 'c:externalData' || child.name === 'c:pivotSource' ? '' : undefined;
    },
    EXTERNAL_DATA,
    AFTER_WORKBOOK,
  );
  const oldWorkbook = root.child('c:externalData')?.attribute('r:id');
  return {
    xml: XML_DECLARATION + withPrefixes(xml, root),
    workbook: sheet.toWorkbook(),
    kept: container.relationships(part.path).filter(({ id }) => id !== oldWorkbook),
  };
}
