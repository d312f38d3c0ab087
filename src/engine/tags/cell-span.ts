import type { CellLook } from '../content/tables/cell.ts';
import type { TagDefinition } from './definition.ts';
import { between, explained } from './options.ts';

export const cellSpanTag: TagDefinition = {
  name: 'cell span',
  spellings: [{ suffix: '#', needsPath: true }],
  help: 'A value in an HTML cell that spans rows or columns.',
  notes:
    'It sets `rowspan` and `colspan` on the `td` or `th` that it stands in. The template leaves out the cells that this one covers.',
  examples: [
    {
      format: 'html',
      template: '<table><tr><td>{slot#}</td></tr></table>',
      data: { slot: 'Lunch', slot_col_span: 3 },
      output: '<table><tr><td colspan="3">Lunch</td></tr></table>',
    },
  ],
  // The limits are those of HTML.
  options: {
    row_span: explained(
      between(1, 65_534),
      "How many rows the cell covers. Default: the template's.",
    ),
    col_span: explained(
      between(1, 1000),
      "How many columns the cell covers. Default: the template's.",
    ),
  },
  takesText: true,
  needsTableCell: true,
  whyUnsupported: (format) =>
    format === 'html'
      ? undefined
      : 'cell spans work in HTML templates only. Remove the # to print the value.',
  produce(value, context) {
    const look: CellLook = {};
    const [rows, columns] = [context.number('row_span'), context.number('col_span')];
    if (rows) look.rowSpan = Math.trunc(rows);
    if (columns) look.columnSpan = Math.trunc(columns);
    return { kind: 'cell', text: context.print(value), style: {}, look };
  },
};
