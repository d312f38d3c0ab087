import type { Chart } from '../../../content/charts/model.ts';
import type { MarkupSite } from './site.ts';

/** The Word download gets the chart itself, from `content`. */
export function chartMarkup(chart: Chart, site: MarkupSite): string {
  const markup = site.escape(chart.description);
  return site.place === 'value' ? markup : site.defer({ content: chart, markup });
}
