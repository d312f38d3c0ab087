import { chartDrawer, remembered } from '../../../content/charts/drawing.ts';
import type { Chart } from '../../../content/charts/model.ts';
import { templateRun } from '../../../content/documents/fill.ts';
import { toDataUri } from '../../../content/pictures/data-uri.ts';
import type { Run } from '../../../evaluate/program.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import { originOf } from '../draft/draft.ts';
import { FLEXIBLE, imageHtml, inlineIn } from './picture.ts';
import type { MarkupSite } from './site.ts';

/** A preview stops its loops at a length of text, and a chart counts as this much of it. */
const PREVIEW_SHARE = 5000;

function drawingUri(chart: Chart, { resources, interpreter: { locale } }: Run): string {
  const { drawChart } = resources.module('chart drawer', chartDrawer);
  return remembered(locale + JSON.stringify(chart), () =>
    toDataUri(new TextEncoder().encode(drawChart(chart, locale)), 'image/svg+xml'),
  );
}

/** An SVG in an `<img>`, where no style of the page reaches it. The Word download gets the chart itself, from `content`. */
export function chartMarkup(chart: Chart, site: MarkupSite, context: TagContext): string {
  const { run } = context;
  const uri = templateRun(run).isTrial ? '' : drawingUri(chart, run);
  if (run.preview) run.preview.length += uri.length - PREVIEW_SHARE;
  if (site.place === 'value') return uri;
  const image = { uri, description: chart.description, size: chart, style: FLEXIBLE };
  return site.defer({
    content: chart,
    markup: inlineIn(site, imageHtml(image, originOf(context))),
  });
}
