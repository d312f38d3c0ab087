import { CHART_COLOURS, isRound } from '../defaults.ts';
import type { Chart } from '../model.ts';
import { plotSvg } from './echarts.ts';
import { drawGrid, type PlotDrawing } from './grid.ts';
import type { Scene } from './labels.ts';
import { placeLegend } from './legend.ts';
import { drawPie } from './pie.ts';
import { drawRadar } from './radar.ts';
import {
  boxOf,
  element,
  inset,
  lineStyle,
  paint,
  rounded,
  strokeAttributes,
  type Box,
} from './svg.ts';
import { pixels } from './text.ts';
import { drawTiltedPie } from './tilted-pie.ts';
import { placeTitle } from './titles.ts';

const PADDING = 12;
const CORNER_RADIUS = 12;
// eslint-disable-next-line no-control-regex -- XML can't hold these.
const NOT_XML = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]/g;

/** The first plot decides the kind of chart. Plots that can't share its axes are left out. */
function drawPlots(scene: Scene, free: Box): PlotDrawing {
  const { plots, plotFrame } = scene.chart;
  const room = plotFrame ? boxOf(plotFrame, scene.chart) : free;
  const [first] = plots;
  if (!first?.series[0]) return {};
  if (first.type === 'pie' && first.is3d) return drawTiltedPie(scene, first, first.series[0], room);
  if (isRound(first)) return drawPie(scene, first, room);
  if (first.type === 'radar') return drawRadar(scene, first, room);
  const onGrid = plots.filter((plot) => !isRound(plot) && plot.type !== 'radar');
  return drawGrid(scene, onGrid, free);
}

function frameSvg({ background, border, hasRoundedCorners }: Chart, whole: Box): string {
  const line = lineStyle(border, CHART_COLOURS.border);
  return element('rect', {
    ...inset(whole, line.width / 2),
    rx: hasRoundedCorners ? CORNER_RADIUS : undefined,
    fill: paint(background, CHART_COLOURS.background),
    ...strokeAttributes(line),
  });
}

/** A chart as an SVG that needs no other file. The locale is that of its numbers and dates. */
export function drawChart(chart: Chart, locale: string): string {
  const scene = { chart, locale };
  const size = { width: rounded(pixels(chart.width)), height: rounded(pixels(chart.height)) };
  const whole = { x: 0, y: 0, ...size };
  const padded = inset(whole, Math.min(PADDING, size.width / 12, size.height / 12));
  const title = placeTitle(chart, chart.title, 'top', padded);
  const legend = placeLegend(scene, title.rest);
  const { options, svg, over } = drawPlots(scene, legend.rest);
  const layers = [frameSvg(chart, whole), svg, options && plotSvg(options, size), over];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
  };
  const content = [...layers, title.svg, legend.svg].join('');
  return element('svg', attributes, content).replace(NOT_XML, '');
}
