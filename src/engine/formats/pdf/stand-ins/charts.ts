import { drawChart } from '../../../content/charts/draw/draw-chart.ts';
import { remembered } from '../../../content/charts/drawing.ts';
import { POINTS_PER_PIXEL } from '../../../content/measures.ts';
import type { Size } from '../../../content/pictures/picture.ts';
import { readChartPart } from '../../docx/charts/read/chart.ts';
import type { Part } from '../../docx/package/package.ts';
import { readableRoot } from '../../docx/preview/fonts.ts';
import { rectangle, scaled } from '../geometry.ts';
import { readSvg } from '../svg/read-svg.ts';
import type { StandIn } from './stand-in.ts';

function svgOf(part: Part, themes: Part[], size: Size, locale: string): string {
  const root = readableRoot(part);
  if (!root) return '';
  const key = [locale, size.width, size.height, part.text, ...themes.map(({ text }) => text)];
  return remembered(key.join('\0'), () => {
    const chart = readChartPart(
      root,
      themes.flatMap((theme) => readableRoot(theme) ?? []),
      size,
    );
    return chart ? drawChart(chart, locale) : '';
  });
}

/** A chart as lines and real text. `themes` are its own, if it has one, and the document's. */
export function chartStandIn(part: Part, themes: Part[], locale: string): StandIn {
  return {
    noun: 'chart',
    draw(size, fonts) {
      const svg = svgOf(part, themes, size, locale);
      if (!svg) return undefined;
      const inPixels = {
        kind: 'group',
        matrix: scaled(POINTS_PER_PIXEL),
        marks: readSvg(svg, fonts),
      } as const;
      return [{ kind: 'group', clip: rectangle({ x: 0, y: 0, ...size }), marks: [inPixels] }];
    },
  };
}
