import {
  CHART_COLOURS,
  CHART_TITLE_STYLE,
  isRound,
  variesColours,
} from '../../../content/charts/defaults.ts';
import type { Chart, Fill, Plot } from '../../../content/charts/model.ts';
import { XML_DECLARATION } from '../package/boilerplate.ts';
import type { ChartSheet } from './sheet.ts';
import { axesXml, axisIds } from './write-axes.ts';
import {
  fillXml,
  lineXml,
  mergeStyles,
  NO_FILL,
  NO_LINE,
  setting,
  shapeXml,
  textStyleXml,
  titleXml,
  wholeWithin,
} from './write-look.ts';
import { seriesXml } from './write-series.ts';

/** The id by which a chart's part refers to its workbook. */
export const WORKBOOK_ID = 'rIdWorkbook';

export const EXTERNAL_DATA = `<c:externalData r:id="${WORKBOOK_ID}"><c:autoUpdate val="0"/></c:externalData>`;

/** A plot's element, and its settings before and after the series. */
interface PlotFrame {
  name: string;
  before?: string;
  after?: string;
}

function groupingXml({ stacking }: Plot, plain: string): string {
  return setting('grouping', stacking === 'percent' ? 'percentStacked' : (stacking ?? plain));
}

function stockXml({ series, rising, falling }: Plot): string {
  const range = `<c:hiLowLines>${shapeXml(lineXml(undefined, CHART_COLOURS.text))}</c:hiLowLines>`;
  if (series.length < 4) return range;
  const box = (name: string, fill: Fill | undefined, colour: string): string =>
    `<c:${name}>${shapeXml(fillXml(fill, colour), lineXml(undefined, CHART_COLOURS.text))}</c:${name}>`;
  const boxes =
    box('upBars', rising, CHART_COLOURS.background) + box('downBars', falling, CHART_COLOURS.text);
  return `${range}<c:upDownBars>${setting('gapWidth', 150)}${boxes}</c:upDownBars>`;
}

function frameOf(plot: Plot): PlotFrame {
  const angle = setting('firstSliceAng', wholeWithin(plot.firstSliceAngle ?? 0, 0, 360));
  switch (plot.type) {
    case 'column':
    case 'bar':
      return {
        name: 'barChart',
        before: setting('barDir', plot.type.slice(0, 3)) + groupingXml(plot, 'clustered'),
        after:
          setting('gapWidth', plot.gapWidth ?? 80) +
          setting('overlap', plot.overlap ?? (plot.stacking ? 100 : 0)),
      };
    case 'line':
      return {
        name: 'lineChart',
        before: groupingXml(plot, 'standard'),
        after: setting('marker', true),
      };
    case 'area':
      return { name: 'areaChart', before: groupingXml(plot, 'standard') };
    case 'pie':
      return plot.is3d ? { name: 'pie3DChart' } : { name: 'pieChart', after: angle };
    case 'doughnut':
      return {
        name: 'doughnutChart',
        after: angle + setting('holeSize', wholeWithin(plot.holeSize ?? 55, 1, 90)),
      };
    case 'radar':
      return {
        name: 'radarChart',
        before: setting('radarStyle', plot.isFilled ? 'filled' : 'marker'),
      };
    case 'scatter':
      return { name: 'scatterChart', before: setting('scatterStyle', 'lineMarker') };
    case 'bubble':
      return {
        name: 'bubbleChart',
        after: setting('bubbleScale', plot.bubbleScale ?? 70) + setting('showNegBubbles', false),
      };
    case 'stock':
      return { name: 'stockChart', after: stockXml(plot) };
  }
}

function plotXml(chart: Chart, plot: Plot, sheet: ChartSheet): string {
  const { name, before = '', after = '' } = frameOf(plot);
  return [
    `<c:${name}>`,
    before,
    plot.type === 'stock' ? '' : setting('varyColors', variesColours(plot)),
    ...plot.series.map((series) => seriesXml(chart, plot, series, sheet)),
    after,
    ...(isRound(plot) ? [] : axisIds(plot).map((id) => setting('axId', id))),
    `</c:${name}>`,
  ].join('');
}

function legendXml({ legend, textStyle }: Chart): string {
  if (!legend) return '';
  const place = setting('legendPos', legend.position.charAt(0)) + setting('overlay', false);
  return `<c:legend>${place}${textStyleXml(mergeStyles(textStyle, legend.style))}</c:legend>`;
}

/** A chart's part. It puts the series into `sheet`. `namespaces` declares the prefixes c, a and r. */
export function chartXml(chart: Chart, sheet: ChartSheet, namespaces: string): string {
  const { title, plotBackground, textStyle } = chart;
  const plots: Plot[] = chart.plots.length > 0 ? chart.plots : [{ type: 'column', series: [] }];
  const isTilted = plots.some(({ type, is3d }) => type === 'pie' && is3d);
  const turn = setting('rotY', wholeWithin(plots[0]?.firstSliceAngle ?? 0, 0, 359));
  const { background, border } = CHART_COLOURS;
  return [
    `${XML_DECLARATION}<c:chartSpace ${namespaces}>`,
    setting('date1904', false),
    setting('roundedCorners', chart.hasRoundedCorners ?? false),
    '<c:chart>',
    titleXml(title, mergeStyles(textStyle, CHART_TITLE_STYLE)),
    setting('autoTitleDeleted', !title),
    isTilted ? `<c:view3D>${setting('rotX', 40)}${turn}${setting('rAngAx', false)}</c:view3D>` : '',
    '<c:plotArea><c:layout/>',
    ...plots.map((plot) => plotXml(chart, plot, sheet)),
    axesXml(chart, plots),
    shapeXml(plotBackground ? fillXml(plotBackground, background) : NO_FILL, NO_LINE),
    '</c:plotArea>',
    legendXml(chart),
    setting('plotVisOnly', true),
    setting('dispBlanksAs', chart.blanks ?? 'gap'),
    '</c:chart>',
    shapeXml(fillXml(chart.background, background), lineXml(chart.border, border)),
    textStyleXml(mergeStyles(textStyle)),
    EXTERNAL_DATA,
    '</c:chartSpace>',
  ].join('');
}
