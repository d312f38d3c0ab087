import { EARLY_ROWS, fromEarlyShape, optionsKeyOf } from '../content/reports/early-shape.ts';
import { outlineOf, type Outline } from '../content/reports/outline.ts';
import { ReportReader } from '../content/reports/read-report.ts';
import { ReportTable } from '../content/reports/table.ts';
import { ContentError } from '../content/resources.ts';
import { ANY_AUDIENCE } from '../content/rich/made-tables.ts';
import type { Block, RichText } from '../content/rich/model.ts';
import { printPath } from '../data/json-document.ts';
import { REPORT_OPTIONS } from '../data/records.ts';
import { shorten } from '../diagnostics/finding.ts';
import type { Run } from '../evaluate/program.ts';
import { findHolder, keyOfName } from '../evaluate/scope.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import { ValueReader, type ValueProblem } from '../evaluate/value-reader.ts';
import { isList, isNothing, readProperty } from '../evaluate/values.ts';
import type { TagDefinition } from './definition.ts';
import { audienceOf, blocksOrPlaceholder, needsTables } from './made-table.ts';
import { explained, text } from './options.ts';
import { reportStructure } from './report-structure.ts';

const INTERACTIVE = /^interactive(?:_(.+))?$/;
/** About as many characters as a cell takes in a document. */
const CELL_LENGTH = 300;

/** Where AOP's data has the rows of a region. */
export function regionNames(name: string): string[] {
  const match = INTERACTIVE.exec(name);
  if (!match) return [`aopigridoptions_${name}`, 'row'];
  const [, id = ''] = match;
  if (id === '') return [EARLY_ROWS, 'interactive_1', `${EARLY_ROWS}_1`];
  if (id === '1') return [`${EARLY_ROWS}_1`, 'interactive', EARLY_ROWS];
  return /^\d+$/.test(id) ? [`${EARLY_ROWS}_${id}`] : [`aopigridoptions_${id}`, id];
}

/** Gives `use` the report that a tag's value stands for. Rows under AOP's name take their settings from beside them. */
export function withReport<T>(
  value: unknown,
  context: TagContext,
  use: (report: ValueReader) => T,
): T {
  const { tag, scope, run } = context;
  const name = tag.expression?.kind === 'name' ? keyOfName(tag.expression, scope) : '';
  const key = optionsKeyOf(name);
  const options = key && readProperty(findHolder(scope, key)?.value, key);
  if (!key || !options || !isList(value)) return use(context.reader(value).as(reportStructure));

  function warn({ path, message }: ValueProblem): void {
    const [first, ...inRows] = path;
    const place =
      first === 'rows' ? printPath([name, ...inRows]) : `in ${key}, one of the ${first}`;
    const explain = (): string => `${shorten(tag.text)}: ${place} ${message}`;
    // The linter can't mark these in the data, as it does with `bad-option-value`.
    run.interpreter.reportAt(tag, 'bad-content', explain, { topic: printPath(path) });
  }
  try {
    return use(new ValueReader(fromEarlyShape(value, options), reportStructure, warn));
  } catch (error) {
    if (!(error instanceof ContentError) || error.path[0] !== 'rows') throw error;
    throw new ContentError(error.message, { path: error.path.slice(1) });
  }
}

/** A preview shows the first rows only. Their totals are those of all rows. */
function shownPart({ view, entries }: Outline, run: Run): Outline {
  const most = (run.preview?.length ?? Infinity) / CELL_LENGTH / view.columns.length;
  if (entries.length <= most) return { view, entries };
  run.isTruncated = true;
  return { view, entries: entries.slice(0, Math.ceil(most)) };
}

function produce(value: unknown, context: TagContext): RichText | undefined {
  if (isNothing(value) || value === '') return undefined;
  const tableStyle = context.text('custom_table_style');
  const settings = { ...audienceOf(context), isBare: tableStyle !== undefined };
  function toBlocks(reader: ValueReader): Block[] {
    const report = new ReportReader(reader, settings).read();
    const outline = shownPart(outlineOf(report, settings), context.run);
    return new ReportTable(report, outline, settings).blocks();
  }
  const blocks = blocksOrPlaceholder('report', context, () => withReport(value, context, toBlocks));
  return {
    kind: 'rich',
    blocks,
    options: { tableStyle, usesTagStyle: false, endsWithSpace: true },
  };
}

export const reportTag: TagDefinition = {
  name: 'report',
  spellings: [{ prefix: '&', suffix: '&' }, { prefix: '&' }],
  help: 'A finished table of a list of rows.',
  notes:
    'The value is a list of rows, or an object with that list as `rows` and settings: columns, filters, sorting, highlights, breaks, totals, group by and pivot. [Reports and calendars](reports.md) describes them, and what `{&interactive}` reads.',
  sampleName: 'sales_report',
  sample: {
    columns: ['region', 'product', 'units', { column: 'revenue', format: 'FML999G999G990D00' }],
    breaks: ['region'],
    aggregates: ['units', 'revenue'],
    rows: [
      { region: 'North', product: 'Lamps', units: 120, revenue: 4680 },
      { region: 'North', product: 'Desks', units: 35, revenue: 9782.5 },
      { region: 'South', product: 'Lamps', units: 86, revenue: 3354 },
      { region: 'South', product: 'Chairs', units: 64, revenue: 7673.6 },
    ],
  },
  examples: [
    {
      format: 'md',
      template: '{&stock&}',
      data: {
        stock: [
          { item_name: 'Rope', price: 12.5 },
          { item_name: 'Tent', price: 1049.99 },
        ],
      },
      output: '| Item name | Price |\n| :-- | --: |\n| Rope | 12.50 |\n| Tent | 1,049.99 |',
    },
  ],
  options: {
    custom_table_style: explained(
      text,
      "In Word, the name of one of the template's table styles, in the place of Galley's look. Default: none.",
    ),
  },
  structure: reportStructure,
  check: (reader) => outlineOf(new ReportReader(reader, ANY_AUDIENCE).read(), ANY_AUDIENCE),
  takesStaticId: true,
  otherNames: regionNames,
  companions: [REPORT_OPTIONS],
  yieldsBlocks: true,
  whyUnsupported: needsTables('report'),
  produce,
};
