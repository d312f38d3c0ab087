import type { ReactElement } from 'react';
import type { ColumnType, FieldPath, ImportPlan } from '../../worker/import-plan.ts';
import { count } from '../ui/count.ts';
import { choose } from './import-data.ts';
import type { OpenTable } from './store.ts';

const TYPES: Record<ColumnType, string> = {
  text: 'Text',
  number: 'Number',
  date: 'Date',
  'yes-no': 'Yes or no',
};

interface ColumnProps {
  table: OpenTable;
  column: ImportPlan['columns'][number];
}

/** A field has one column, so another that was given it lets go. */
function chooseField({ request }: OpenTable, index: number, field: FieldPath): void {
  const others = Object.entries(request.choices.columns ?? {}).filter(
    ([, choice]) => field.length === 0 || choice.field?.join() !== field.join(),
  );
  void choose({ columns: { ...Object.fromEntries(others), [index]: { field } } });
}

function FieldChoice({ table, column }: ColumnProps): ReactElement {
  const { fields } = table.plan;
  const chosen = table.request.choices.columns?.[column.index]?.field;
  const position = chosen
    ? fields.findIndex(({ path }) => path.join() === chosen.join())
    : column.field;
  return (
    <select
      aria-label={`Field that ${column.heading} fills`}
      data-unused={position < 0}
      value={position}
      onChange={({ target }) =>
        chooseField(table, column.index, fields[Number(target.value)]?.path ?? [])
      }
    >
      <option value={-1}>No field</option>
      {fields.map(({ label }, index) => (
        <option key={index} value={index}>
          {label}
        </option>
      ))}
    </select>
  );
}

function TypeChoice({ table, column: { index, heading, type } }: ColumnProps): ReactElement {
  const { columns } = table.request.choices;
  return (
    <select
      aria-label={`Type of ${heading}`}
      value={columns?.[index]?.type ?? type}
      onChange={({ target }) => {
        const choice = { ...columns?.[index], type: target.value as ColumnType };
        void choose({ columns: { ...columns, [index]: choice } });
      }}
    >
      {Object.entries(TYPES).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

function describe({ columns, firstRows, rowCount, isReport }: ImportPlan): string {
  if (rowCount === 0) return 'There are no rows below the headings.';
  const used = columns.filter(({ field }) => field >= 0).length;
  const shown = rowCount > firstRows.length ? `The first ${firstRows.length} of ` : '';
  if (isReport) return `${shown}${count(rowCount, 'row')}. The report takes every column.`;
  const filling = `${used} of ${count(columns.length, 'column')} ${used === 1 ? 'fills' : 'fill'}`;
  return `${shown}${count(rowCount, 'row')}. ${filling} a field of the template.`;
}

export function ColumnTable({ table }: { table: OpenTable }): ReactElement {
  const { columns, firstRows, fields, isReport } = table.plan;
  const choiceRow = (label: string, Choice: typeof FieldChoice): ReactElement => (
    <tr className="import-choices">
      <th scope="row">{label}</th>
      {columns.map((column) => (
        <td key={column.index}>
          <Choice table={table} column={column} />
        </td>
      ))}
    </tr>
  );
  return (
    <div>
      <div className="import-table">
        <table aria-label="What was understood">
          <thead>
            <tr>
              <th scope="row">Column</th>
              {columns.map(({ index, heading }) => (
                <th scope="col" key={index} title={heading}>
                  {heading.replaceAll('[].', ' › ')}
                </th>
              ))}
            </tr>
            {(fields.length > 0 || !isReport) && choiceRow('Fills', FieldChoice)}
            {choiceRow('Type', TypeChoice)}
          </thead>
          <tbody>
            {firstRows.map(({ number, cells }) => (
              <tr key={number}>
                <th scope="row">Row {number}</th>
                {cells.map(({ text, isDoubtful }, position) => (
                  <td key={position} title={text} data-doubtful={isDoubtful}>
                    {text}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="import-summary" role="status">
        {describe(table.plan)}
      </p>
    </div>
  );
}
