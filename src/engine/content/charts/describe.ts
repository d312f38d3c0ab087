import { allSeries } from './defaults.ts';
import type { Chart } from './model.ts';

const MOST_NAMES = 6;

/** The last line of an empty chart's title. */
export const NO_DATA = 'No data';

function listed(names: readonly (string | number)[]): string {
  const shown = names.slice(0, MOST_NAMES).map(String);
  if (names.length > MOST_NAMES) shown.push(`${names.length - MOST_NAMES} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

export function hasData(chart: Pick<Chart, 'plots'>): boolean {
  return allSeries(chart).some(({ values }) => values.some((value) => value !== null));
}

/** "Sales. Column chart of North and South, for May and June." */
export function describeChart(
  chart: Pick<Chart, 'title' | 'plots' | 'categories'>,
  kind = `${listed([...new Set(chart.plots.map(({ type }) => type))])} chart`.trim(),
): string {
  const { title, categories } = chart;
  const heading = title ? `${title.text.replace(/\s+/g, ' ')}. ` : '';
  const start = heading + kind.charAt(0).toUpperCase() + kind.slice(1);
  if (!hasData(chart)) return `${start} with no data.`;
  const names = listed(allSeries(chart).map(({ name }) => name));
  const hasLabels = categories.values.length > 0 && !('formatCode' in categories);
  return `${start} of ${names}${hasLabels ? `, for ${listed(categories.values)}` : ''}.`;
}
