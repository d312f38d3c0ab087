import type { Chart } from '../content/charts/model.ts';
import { readChart } from '../content/charts/read-chart.ts';
import { chartOfReport, isReport } from '../content/reports/chart.ts';
import { ANY_AUDIENCE } from '../content/rich/made-tables.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import type { ValueReader } from '../evaluate/value-reader.ts';
import { chartStructure } from './chart-structure.ts';
import { reportStructure } from './report-structure.ts';
import { regionNames, withReport } from './report.ts';
import type { Structure } from './structure.ts';

/** `{$interactive}` finds its rows as `{&interactive}` does. */
export function chartNames(name: string): string[] {
  return /^interactive(_\d+)?$/.test(name) ? regionNames(name) : [];
}

export function structureOfReport(value: unknown): Structure | undefined {
  return isReport(value) ? reportStructure : undefined;
}

/** The value of a chart tag is a chart, or a report that has one. Without `context` it is only checked. */
export function readChartOrReport(reader: ValueReader, context?: TagContext): Chart {
  if (!isReport(reader.whole)) return readChart(reader);
  const regional = context?.run.interpreter ?? ANY_AUDIENCE;
  const toChart = (report: ValueReader): Chart =>
    readChart(report.key('chart').standIn(chartOfReport(report, regional), chartStructure));
  return context ? withReport(reader.whole, context, toChart) : toChart(reader.as(reportStructure));
}
