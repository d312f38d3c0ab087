import { allSeries, CHART_COLOURS } from '../../../../content/charts/defaults.ts';
import { describeChart } from '../../../../content/charts/describe.ts';
import { inLayers } from '../../../../content/charts/layers.ts';
import type { Axes, Chart, ChartTitle, Legend, Plot } from '../../../../content/charts/model.ts';
import type { Size } from '../../../../content/pictures/picture.ts';
import type { XmlElement } from '../../package/xml.ts';
import { mergeStyles } from '../write-look.ts';
import { axesOf, axisOf, categoriesOf } from './axes.ts';
import { frameOf, manualLayoutOf } from './layout.ts';
import { AUTOMATIC_LINE, fillOf, strokeOf, textStyleOf, titleOf } from './look.ts';
import { isPlot, plotOf, seriesIn } from './plots.ts';
import { readTheme, type Theme } from './theme.ts';
import { cellsOf, childrenOf, flagOf, numberOf, textOf } from './values.ts';

const LEGEND_POSITIONS = new Map<string | undefined, Legend['position']>([
  ['l', 'left'],
  ['t', 'top'],
  ['b', 'bottom'],
]);
const BLANKS = ['gap', 'zero', 'span'] as const;
/** In points. A title is larger than the chart's own size by a factor, if there is one. */
const AUTOMATIC = { textSize: 10, titleSize: 18, titleFactor: 1.2 };

/** Word gives a chart of one series that series' name as its title, unless this was deleted. */
function chartTitleOf(space: XmlElement, plots: Plot[], theme: Theme): ChartTitle | undefined {
  const chart = space.child('c:chart');
  const [only, ...others] = allSeries({ plots });
  const name = others.length === 0 ? only?.name : undefined;
  const { size, colour = theme.colours.tx1 } = textStyleOf(space, theme);
  const style = {
    size: size ? size * AUTOMATIC.titleFactor : AUTOMATIC.titleSize,
    colour,
    bold: true,
  };
  const title = chart?.child('c:title');
  if (title) return titleOf(title, { text: name ?? 'Chart Title', style }, theme);
  return name && flagOf(chart, 'c:autoTitleDeleted') === false ? { text: name, style } : undefined;
}

function legendOf(legend: XmlElement, theme: Theme): Legend {
  const omitted = childrenOf(legend, 'c:legendEntry').filter((entry) => flagOf(entry, 'c:delete'));
  return {
    position: LEGEND_POSITIONS.get(textOf(legend, 'c:legendPos')) ?? 'right',
    style: textStyleOf(legend, theme),
    omitted: omitted.flatMap((entry) => numberOf(entry, 'c:idx') ?? []),
    frame: frameOf(legend),
    overlays: flagOf(legend, 'c:overlay'),
  };
}

function plotFrameOf(area: XmlElement | undefined): Chart['plotFrame'] {
  const frame = frameOf(area);
  const holdsLabels = textOf(manualLayoutOf(area), 'c:layoutTarget') !== 'inner';
  return frame && { ...frame, holdsLabels };
}

/** The first y axis is the one that doesn't stand at the far end. */
function primaryOf(elements: XmlElement[]): XmlElement | undefined {
  return elements.find((plot) => textOf(axesOf(plot).y, 'c:crosses') !== 'max') ?? elements[0];
}

function readAxes(primary: XmlElement, secondary: XmlElement | undefined, theme: Theme): Axes {
  const { x, y } = axesOf(primary);
  const xFormat = cellsOf(seriesIn(primary)[0]?.child('c:xVal'))?.formatCode;
  const crossing = textOf(y, 'c:crossBetween');
  const reachesEdges = crossing === undefined ? undefined : crossing === 'midCat';
  return {
    x: { ...axisOf(x, theme, xFormat), reachesEdges },
    y: axisOf(y, theme),
    y2: secondary && axisOf(axesOf(secondary).y, theme),
  };
}

/**
 * A chart's part as the neutral model, with Word's automatic look spelt out. Nothing if it is of a kind that the
 * model lacks. `themes` are the roots of its own theme, if it has one, and of the document's.
 */
export function readChartPart(
  space: XmlElement,
  themes: XmlElement[],
  size: Size,
): Chart | undefined {
  const chart = space.child('c:chart');
  const area = chart?.child('c:plotArea');
  const elements = area?.children.filter(isPlot) ?? [];
  const primary = primaryOf(elements);
  if (!primary) return undefined;
  const theme = readTheme(themes, space.child('c:clrMapOvr'));
  const isSecondary = (plot: XmlElement): boolean => axesOf(plot).y !== axesOf(primary).y;
  const turn = numberOf(chart?.child('c:view3D'), 'c:rotY');
  const plots = elements.map((element): Plot => {
    const plot = { ...plotOf(element, theme), isSecondary: isSecondary(element) };
    return plot.is3d ? { ...plot, firstSliceAngle: turn } : plot;
  });
  const named = elements.flatMap(seriesIn).find((series) => series.child('c:cat'));
  const countsFrom1904 = flagOf(space, 'c:date1904') ?? false;
  const categories = categoriesOf(
    cellsOf(named?.child('c:cat')),
    axesOf(primary).x,
    countsFrom1904,
  );
  const title = chartTitleOf(space, plots, theme);
  const legend = chart?.child('c:legend');
  const { colours, bodyFont } = theme;
  const usualText = { font: bodyFont, size: AUTOMATIC.textSize, colour: colours.tx1 };
  return {
    kind: 'chart',
    ...size,
    description: describeChart({ title, plots, categories }),
    title,
    categories,
    plots: inLayers(plots),
    axes: readAxes(primary, elements.find(isSecondary), theme),
    legend: legend && legendOf(legend, theme),
    textStyle: mergeStyles(usualText, textStyleOf(space, theme)),
    palette: [1, 2, 3, 4, 5, 6].map((number) => colours[`accent${number}`] ?? CHART_COLOURS.text),
    background: fillOf(space, theme) ?? { colour: colours.bg1 },
    plotBackground: fillOf(area, theme),
    plotFrame: plotFrameOf(area),
    border: { ...AUTOMATIC_LINE, ...strokeOf(space, theme) },
    hasRoundedCorners: flagOf(space, 'c:roundedCorners'),
    blanks: BLANKS.find((known) => known === textOf(chart, 'c:dispBlanksAs')),
  };
}
