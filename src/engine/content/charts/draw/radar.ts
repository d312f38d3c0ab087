import { CHART_COLOURS } from '../defaults.ts';
import type { Plot } from '../model.ts';
import type { PlotDrawing } from './grid.ts';
import { categoryNames, labelOptions, labelTexts, printed, type Scene } from './labels.ts';
import { lookOf, markerOptions } from './looks.ts';
import { extentOf, shareOf, ticksOf, valueScale } from './scale.ts';
import { centreOf, lineStyle, textSvg, type Box } from './svg.ts';
import { clipped, fontOf, widest } from './text.ts';

const NAME_GAP = 7;
/** With more spokes than this, only some have their name. */
const MOST_NAMES = 36;

/** echarts gets each value as its share of the radius, as it would round a scale in its own way. */
export function drawRadar(scene: Scene, plot: Plot, room: Box): PlotDrawing {
  const { chart, locale } = scene;
  const { x, y } = chart.axes;
  const nameFont = fontOf(chart.textStyle, x.labelStyle);
  const font = fontOf(chart.textStyle, y.labelStyle);
  const names = categoryNames(scene).map((name, index, { length }) =>
    index % Math.ceil(length / MOST_NAMES) === 0 ? clipped(name, nameFont, room.width / 4) : '',
  );
  if (names.length === 0) return {};
  const across = room.width / 2 - widest(names, nameFont);
  const besideNames = Math.min(across, room.height / 2 - nameFont.lineHeight) - NAME_GAP;
  const isExact = chart.plotFrame && !chart.plotFrame.holdsLabels;
  const radius = Math.max(1, isExact ? Math.min(room.width, room.height) / 2 : besideNames);
  const extent = extentOf(plot.series.flatMap(({ values }) => values));
  const scale = valueScale(y, extent, radius / font.lineHeight);
  const ticks = ticksOf(scale);
  const centre = centreOf(room);
  const code = y.formatCode ?? plot.series[0]?.formatCode;
  const tickLabels = (y.isHidden || y.hidesLabels ? [] : ticks).map((tick) => {
    const at = { x: centre.x - NAME_GAP, y: centre.y - radius * shareOf(tick, scale) };
    return textSvg([printed(tick, code, locale)], font, at, 'end');
  });

  const series = plot.series.map((each) => {
    const look = lookOf(chart, plot, each);
    const texts = labelTexts(scene, each);
    const shares = names.map((_, index) => shareOf(each.values[index] ?? scale.min, scale) || 0);
    return {
      type: 'radar',
      ...markerOptions(look, each.labels !== undefined),
      lineStyle: { ...look.line, opacity: Number(look.line.width > 0), join: 'round' },
      ...(plot.isFilled && { areaStyle: { color: look.fill, opacity: 1 } }),
      label: {
        ...labelOptions(scene, each, () => ''),
        formatter: ({ dimensionIndex }: { dimensionIndex: number }) => texts[dimensionIndex] ?? '',
      },
      data: [shares.map((share) => Math.max(0, Math.min(1, share)))],
    };
  });
  const rings = lineStyle(y.majorGridlines, CHART_COLOURS.majorGridlines);
  const spokes = lineStyle(y.line ?? x.majorGridlines, CHART_COLOURS.axis);
  const radar = {
    center: [centre.x, centre.y],
    radius,
    clockwise: !x.isReversed,
    splitNumber: Math.max(1, ticks.length - 1),
    indicator: names.map((name) => ({ name, min: 0, max: 1 })),
    axisName: { ...nameFont, show: !x.isHidden && !x.hidesLabels },
    axisNameGap: NAME_GAP,
    axisLine: { show: spokes.width > 0, lineStyle: spokes },
    splitLine: { show: y.majorGridlines !== undefined, lineStyle: rings },
    splitArea: { show: false },
  };
  return { options: { radar, series }, over: tickLabels.join('') };
}
