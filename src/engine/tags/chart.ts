import type { Chart } from '../content/charts/model.ts';
import { readChart } from '../content/charts/read-chart.ts';
import { loadPlaceholder } from '../content/pictures/load.ts';
import type { Picture } from '../content/pictures/picture.ts';
import { ContentError } from '../content/resources.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import type { ValueReader } from '../evaluate/value-reader.ts';
import { isNothing } from '../evaluate/values.ts';
import { chartStructure } from './chart-structure.ts';
import type { TagDefinition } from './definition.ts';

/** The chart that `read` makes of a value; for a bad value, a diagnostic and a grey picture. */
export function chartOrPlaceholder(
  value: unknown,
  context: TagContext,
  read: (reader: ValueReader) => Chart,
): Chart | Picture | undefined {
  if (isNothing(value) || value === '') return undefined;
  try {
    return read(context.reader(value));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    context.report(error);
    const file = loadPlaceholder(context.resources);
    return { kind: 'picture', file, description: "A chart that couldn't be made" };
  }
}

function quarters(...values: number[]): { x: string; y: number }[] {
  return values.map((y, index) => ({ x: `Q${index + 1}`, y }));
}

export const chartTag: TagDefinition = {
  name: 'chart',
  spellings: [{ prefix: '$' }],
  help: 'A chart of the series in the value.',
  notes: `The value has a \`type\`, a list of series under that type's key, and \`options\`. Numbers may come as text, and any object may come as a list of one, as SQL delivers it.

In Word it is a native chart with its own workbook, so **Edit Data** works. HTML and Markdown get a drawing. A chart shrinks to fit the page, column or cell.

Series are matched by their \`x\`. A category that a series lacks is a gap, and so is null. Text where a number belongs, or an unknown type, gives a warning and a grey placeholder. A chart with no values says "No data".

The type \`multiple\` combines the columns, lines, areas, scatters and stock in \`multiples\`. A series whose points have \`y2\` is measured on a second axis. Bars that are combined with another type stand upright.

A pie or stock chart shows its first series only. With volume, a stock chart has the volume on \`y\` and the prices on \`y2\`.`,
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
  check: readChart,
  whyUnsupported: (format) =>
    format === 'txt' || format === 'csv'
      ? `a .${format} file can't hold a chart. Remove the tag, or use a Word, HTML or Markdown template.`
      : undefined,
  produce: (value, context) => chartOrPlaceholder(value, context, readChart),
};
