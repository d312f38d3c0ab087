import { BarChart, CandlestickChart, LineChart, PieChart, RadarChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import { init, setPlatformAPI, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import type { Size } from '../../pictures/picture.ts';
import { textWidth } from './text.ts';

use([
  BarChart,
  CandlestickChart,
  LineChart,
  PieChart,
  RadarChart,
  GridSimpleComponent,
  SVGRenderer,
]);

// With a canvas at hand, echarts would measure in the machine's own fonts.
setPlatformAPI({
  measureText: (text, font = '') => {
    const fontSize = Number(/([\d.]+)px/.exec(font)?.[1] ?? 12);
    const fontWeight = /\bbold\b/.test(font) ? 'bold' : 'normal';
    return { width: textWidth(text, { fontSize, fontWeight }) };
  },
});

/** Unless it is bundled for production, echarts reads `global` here, which a web worker lacks. */
function startDrawing({ width, height }: Size): ReturnType<typeof init> {
  const lacksGlobal = !('global' in globalThis);
  if (lacksGlobal) Reflect.set(globalThis, 'global', globalThis);
  try {
    return init(null, null, { renderer: 'svg', ssr: true, width, height });
  } finally {
    if (lacksGlobal) Reflect.deleteProperty(globalThis, 'global');
  }
}

/** What echarts draws, as the content of an SVG. */
export function plotSvg(options: object, size: Size): string {
  const drawing = startDrawing(size);
  try {
    drawing.setOption({ ...options, animation: false, useUTC: true });
    // Its classes serve hovering, and its ids count all drawings so far. In a text, quotes are escaped.
    return drawing
      .renderToSVGString()
      .replace(/^<svg[^>]*>|<\/svg>$|<style[^]*<\/style>/g, '')
      .replace(/ (class|ecmeta_\w+)="[^"]*"/g, '')
      .replace(/(id="|"url\(#)zr\d+-/g, '$1');
  } finally {
    drawing.dispose();
  }
}
