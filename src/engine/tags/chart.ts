import { orPlaceholder } from '../content/charts/placeholder.ts';
import type { Picture } from '../content/pictures/picture.ts';
import { REPORT_OPTIONS } from '../data/records.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import type { ValueReader } from '../evaluate/value-reader.ts';
import { isNothing } from '../evaluate/values.ts';
import { chartStructure } from './chart-structure.ts';
import type { TagDefinition } from './definition.ts';
import { chartNames, readChartOrReport, structureOfReport } from './report-chart.ts';

/** The chart that `read` makes of a value; for a bad value, a diagnostic and a grey picture. */
export function chartOrPlaceholder<T>(
  value: unknown,
  context: TagContext,
  read: (reader: ValueReader) => T,
): T | Picture | undefined {
  if (isNothing(value) || value === '') return undefined;
  return orPlaceholder(context, () => read(context.reader(value)));
}

function quarters(...values: number[]): { x: string; y: number }[] {
  return values.map((y, index) => ({ x: `Q${index + 1}`, y }));
}

export const chartTag: TagDefinition = {
  name: 'chart',
  spellings: [{ prefix: '$' }],
  help: 'A chart of the series in the value.',
  notes: `The value has a \`type\`, a list of series under that type's key, and \`options\`. [Charts](charts.md) lists the types and options. It may also be a [report](reports.md#the-chart-of-a-report), as in \`{$interactive}\`.

In Word it is a native chart with its own workbook, so **Edit Data** works. HTML and Markdown get a drawing. A chart shrinks to fit the page, column or cell.`,
  sampleName: 'sales_chart',
  sample: {
    type: 'column',
    columns: [
      { name: 'Shops', data: quarters(42, 48, 45, 61) },
      { name: 'Online', data: quarters(18, 27, 36, 52) },
    ],
    options: { title: 'Sales by quarter', legend: { position: 'b' } },
  },
  examples: [
    {
      format: 'docx',
      template: 'Visits: {$visits}',
      data: { visits: { type: 'line', lines: [{ name: 'Museum', data: quarters(310, 420) }] } },
      output: 'Visits: ⟦chart⟧',
    },
  ],
  structure: chartStructure,
  otherStructure: structureOfReport,
  check: readChartOrReport,
  otherNames: chartNames,
  companions: [REPORT_OPTIONS],
  whyUnsupported: (format) =>
    format === 'txt' || format === 'csv'
      ? `a .${format} file can't hold a chart. Remove the tag, or use a Word, HTML or Markdown template.`
      : undefined,
  produce: (value, context) =>
    chartOrPlaceholder(value, context, (reader) => readChartOrReport(reader, context)),
};
