import { REPORT_CHART_TYPES } from '../content/reports/chart.ts';
import { OPERATORS, toOperator } from '../content/reports/conditions.ts';
import { FUNCTIONS, WORDS } from '../content/reports/model.ts';
import { chartStructure } from './chart-structure.ts';
import { wordsStructure } from './made-table.ts';
import {
  between,
  colour,
  explained,
  flag,
  lengthOrShare,
  oneOf,
  text,
  wording,
  type TagOption,
} from './options.ts';
import { keysOf, listOf, type KeysStructure } from './structure.ts';

const alignment = oneOf('left', 'center', 'right');
const column = explained(
  text,
  'A key of the rows, in any case, or a path such as "customer.name".',
);
const format = explained(
  text,
  'A number mask such as "FML999G990D00", or a date pattern such as "D MMM YYYY". Default: by the values.',
);
const currency = explained(text, 'The sign for L in a mask. Default: $.');

const operator: TagOption = {
  ...oneOf(...OPERATORS),
  accepts: (value) => toOperator(value) !== undefined,
};

const condition: KeysStructure['keys'] = {
  column,
  operator: explained(operator, 'Default: "=", and "in" for a list.'),
  value: listOf(text, 'What cells are compared with. For "between" and "in", a list.'),
};

const columnEntry = keysOf({
  column,
  label: explained(wording, 'Its heading. Default: its key, in words.'),
  format,
  currency,
  width: explained(lengthOrShare, 'Default: by its text.'),
  align: explained(alignment, 'Default: right for numbers, else left.'),
  headingAlign: explained(alignment, 'Default: as its cells.'),
  hidden: explained(flag, 'It only gives a label and a format, as for a break. Default: false.'),
});

const order = keysOf({
  column,
  order: explained(
    oneOf('asc', 'desc', 'data'),
    '"data" keeps values in the order in which the rows first have them. Default: asc.',
  ),
  nulls: explained(oneOf('first', 'last'), 'Where empty cells go. Default: last.'),
});

const highlight = keysOf({
  ...condition,
  scope: explained(oneOf('row', 'cell'), 'What is coloured. Default: row.'),
  background: explained(colour, 'Default: pale yellow, if nothing else is given.'),
  color: explained(colour, 'Of the text. Default: what can be read on the background.'),
  bold: explained(flag, 'Default: false.'),
  name: explained(wording, 'What `showHighlights` calls it. Default: its condition.'),
});

const aggregate = keysOf({
  column: explained(text, 'The column. Without one, "count" counts rows.'),
  function: explained(oneOf(...FUNCTIONS), 'Default: sum.'),
  label: explained(wording, "Of its row, or in a summary of its column. Default: the function's."),
  format: explained(text, "A mask or a pattern. Default: its column's."),
  currency,
});

const style = keysOf(
  {
    fontSize: explained(between(4, 72), "In points. Default: a little less than the tag's."),
    headingBackground: explained(colour, 'Default: pale grey.'),
    headingColor: explained(colour, 'Default: what can be read on the background.'),
    breakBackground: explained(colour, 'Default: paler grey.'),
    breakColor: explained(colour, 'Default: what can be read on the background.'),
    stripe: explained(colour, 'The background of every second row. Default: none.'),
    lineColor: explained(colour, 'Default: grey.'),
    grid: explained(flag, 'Lines between the columns too. Default: false.'),
  },
  'How the table looks.',
);

const chart = keysOf(
  {
    type: explained(oneOf(...REPORT_CHART_TYPES), 'Default: column.'),
    x: explained(text, 'The column of the categories. Default: the first break, group or text.'),
    y: listOf(
      aggregate,
      'The values. Default: the first of `aggregates`, or the sum of the last column of numbers.',
    ),
    series: explained(text, 'A series for each value of this column. Default: `pivot`.'),
    options: chartStructure.keys.options ?? keysOf({}),
  },
  'What a chart tag makes of the report.',
);

export const reportStructure: KeysStructure = {
  listKey: 'rows',
  keys: {
    rows: listOf({ keys: {}, isOpen: true }, 'The rows, each an object. Its keys are the columns.'),
    columns: listOf(columnEntry, 'The columns in their order, as names or objects. Default: all.'),
    filters: listOf(keysOf(condition), 'Only the rows that meet all of these are shown.'),
    sort: listOf(order, "Names or objects, the most important first. Default: the rows' order."),
    highlights: listOf(highlight, 'Colours for the rows or cells that meet a condition.'),
    breaks: listOf(
      text,
      'Columns whose values become headings, each followed by its rows and totals.',
    ),
    aggregates: listOf(aggregate, 'What is added up or counted. A name alone means its sum.'),
    totals: explained(flag, 'The aggregates of all rows, at the end. Default: true.'),
    groupBy: listOf(text, 'Shows one row for each value of these columns, with the aggregates.'),
    pivot: explained(text, 'Shows the aggregates in one column for each value of this column.'),
    currency,
    repeatHeading: explained(flag, 'The headings stand on every page. Default: true.'),
    showFilters: explained(flag, 'Lists the filters above the table. Default: false.'),
    showHighlights: explained(flag, 'Lists the highlights above the table. Default: false.'),
    chart,
    style,
    labels: wordsStructure(WORDS),
  },
};
