import { allSeries, CHART_COLOURS, hasNumericX } from '../defaults.ts';
import type { Axis, Plot } from '../model.ts';
import { fitCategoryAxis, fitValueAxis, type AxisPlace, type FittedAxis } from './axes.ts';
import type { Scene } from './labels.ts';
import { extentOf, type Extent } from './scale.ts';
import { seriesOptions } from './series.ts';
import { slotsOf } from './slots.ts';
import { heightsOf } from './stacking.ts';
import { boxOf, element, inset, paint, type Box } from './svg.ts';
import { placeTitle, type Side } from './titles.ts';

/** A plot, ready for echarts, and the SVG that goes beneath and over it. */
export interface PlotDrawing {
  options?: object;
  svg?: string;
  over?: string;
}

interface Edge {
  axis: Axis;
  side: Side;
  hasLine: boolean;
  fit: (place: AxisPlace) => FittedAxis;
}

/** Bubbles at the edge of the data need room around their centres. */
const BUBBLE_MARGIN = 0.1;

function widened(extent: Extent | undefined, plots: Plot[]): Extent | undefined {
  if (!extent || plots.every(({ type }) => type !== 'bubble')) return extent;
  const { least, most } = extent;
  const margin = (most - least) * BUBBLE_MARGIN;
  return { least: Math.max(least - margin, least > 0 ? 0 : -Infinity), most: most + margin };
}

function valueEdge(scene: Scene, axis: Axis, side: Side, plots: Plot[]): Edge {
  const heights = plots.flatMap((plot) => heightsOf(scene.chart, plot).flat());
  const extent = extentOf(axis.logBase ? heights.filter((value) => (value ?? 0) > 0) : heights);
  const isPercent = plots.some(({ stacking }) => stacking === 'percent');
  const shown: Axis = {
    ...axis,
    min: axis.min ?? (isPercent && (extent?.least ?? 0) >= 0 ? 0 : undefined),
    max: axis.max ?? (isPercent ? 1 : undefined),
    formatCode: axis.formatCode ?? (isPercent ? '0%' : plots[0]?.series[0]?.formatCode),
  };
  const hasLine = !axis.majorGridlines && !plots[0]?.isSecondary;
  const fit = (place: AxisPlace): FittedAxis => fitValueAxis(scene, place, widened(extent, plots));
  return { axis: shown, side, hasLine, fit };
}

function xExtent(plots: Plot[]): Extent | undefined {
  const xs = allSeries({ plots }).flatMap(
    ({ xValues, values }) => xValues ?? values.map((_, index) => index + 1),
  );
  return widened(extentOf(xs), plots);
}

/** An axis stands where the other one starts, and the second y axis where it ends. */
function sidesOf({ chart: { axes } }: Scene, isLying: boolean): [x: Side, y: Side, y2: Side] {
  const [level, upright]: [Side[], Side[]] = [
    ['bottom', 'top'],
    ['left', 'right'],
  ];
  const [ofX, ofY] = isLying ? [upright, level] : [level, upright];
  if (axes.y.isReversed) ofX.reverse();
  if (axes.x.isReversed) ofY.reverse();
  return [ofX[0] ?? 'bottom', ofY[0] ?? 'left', ofY[1] ?? 'right'];
}

/** What the labels leave of the room. */
function boxWithin(room: Box, edges: Edge[], fitted: FittedAxis[]): Box {
  const margins: Record<Side, number> = { left: 0, top: 0, right: 0, bottom: 0 };
  const need = (side: Side, length: number): void => {
    margins[side] = Math.max(margins[side], length);
  };
  for (const [index, { thickness, overhang }] of fitted.entries()) {
    const side = edges[index]?.side ?? 'bottom';
    const isLevel = side === 'top' || side === 'bottom';
    need(side, thickness);
    need(isLevel ? 'left' : 'top', overhang[0]);
    need(isLevel ? 'right' : 'bottom', overhang[1]);
  }
  return inset(room, margins.left, margins.top, margins.right, margins.bottom);
}

/** The titles of the axes take their room first, and are centred on `box`. */
function placeTitles({ chart }: Scene, edges: Edge[], room: Box, box?: Box): [string, Box] {
  let [svg, rest] = ['', room];
  for (const { axis, side } of edges) {
    const title = axis.isHidden ? undefined : axis.title;
    const placed = placeTitle(chart, title, side, rest, box);
    svg += placed.svg;
    rest = placed.rest;
  }
  return [svg, rest];
}

/** Columns, bars, lines, areas, scatters, bubbles and stock, alone or together. */
export function drawGrid(scene: Scene, plots: Plot[], outer: Box): PlotDrawing {
  const { axes, plotBackground, plotFrame } = scene.chart;
  const isLying = plots[0]?.type === 'bar';
  const slots = plots.length > 0 && plots.every(hasNumericX) ? undefined : slotsOf(scene);
  const reachesEdges = axes.x.reachesEdges ?? plots.every(({ type }) => type === 'area');
  const hasBars = plots.some(({ type }) => ['column', 'bar', 'stock'].includes(type));
  const [xSide, ySide, y2Side] = sidesOf(scene, isLying);
  const primary = plots.filter(({ isSecondary }) => !isSecondary);
  const secondary = plots.filter(({ isSecondary }) => isSecondary);
  const fitX = (place: AxisPlace): FittedAxis =>
    slots
      ? fitCategoryAxis(scene, place, slots, reachesEdges && !hasBars)
      : fitValueAxis(scene, place, xExtent(plots));
  const edges: Edge[] = [
    { axis: axes.x, side: xSide, hasLine: true, fit: fitX },
    valueEdge(scene, axes.y, ySide, primary),
    ...(secondary.length > 0 ? [valueEdge(scene, axes.y2 ?? {}, y2Side, secondary)] : []),
  ];

  const framed = plotFrame && boxOf(plotFrame, scene.chart);
  const room = framed ?? placeTitles(scene, edges, outer)[1];
  // Labels depend on the plot's size, and that on the labels. A few rounds settle both.
  let box = room;
  let fitted: FittedAxis[] = [];
  for (let round = 0; round < 3; round++) {
    const current = box;
    fitted = edges.map((edge) => edge.fit({ ...edge, box: current, room }));
    if (plotFrame && !plotFrame.holdsLabels) break;
    box = boxWithin(room, edges, fitted);
  }

  const [x, y, y2] = fitted.map(({ options }) => options);
  const xAxes = y2 ? [x, { ...x, show: false }] : [x];
  const yAxes = y2 ? [y, y2] : [y];
  const grid = { ...scene, box, slots, isLying };
  const fill = plotBackground && paint(plotBackground, CHART_COLOURS.background);
  return {
    svg: placeTitles(scene, edges, outer, box)[0] + (fill ? element('rect', { ...box, fill }) : ''),
    options: {
      grid: {
        left: box.x,
        top: box.y,
        width: box.width,
        height: box.height,
        outerBoundsMode: 'none',
      },
      xAxis: isLying ? yAxes : xAxes,
      yAxis: isLying ? xAxes : yAxes,
      series: plots.flatMap((plot, layer) => seriesOptions(grid, plot, layer)),
    },
  };
}
