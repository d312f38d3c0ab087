import type { ReactElement } from 'react';
import type { ImportChoices } from '../../worker/import-plan.ts';
import { choose } from './import-data.ts';
import type { OpenTable } from './store.ts';

const SEPARATORS = { ',': 'Commas', ';': 'Semicolons', '\t': 'Tabs', '|': 'Vertical bars' };

/** Choices about columns don't hold once the columns are others. */
const AFRESH: ImportChoices = { columns: undefined, list: undefined, keepsTotal: undefined };

interface SettingProps {
  label: string;
  value: string;
  /** Each value with its label. */
  options: [string, string][];
  toChoices: (value: string) => ImportChoices;
}

/** Shown only where there is a choice. */
function Setting({ label, value, options, toChoices }: SettingProps): ReactElement | undefined {
  if (options.length < 2) return undefined;
  return (
    <label className="field">
      {label}
      <select value={value} onChange={({ target }) => void choose(toChoices(target.value))}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function ReadingOptions({ table: { plan, request } }: { table: OpenTable }): ReactElement {
  const { choices } = request;
  const { separator, encoding } = plan;
  const targets = [{ path: [], label: '' }, ...plan.lists];
  return (
    <div className="import-options">
      <Setting
        label="The rows become"
        value={(choices.list ?? plan.list).join('.')}
        options={targets.map(({ path, label }) => [
          path.join('.'),
          label ? `The list “${label}” of one document` : 'One document each',
        ])}
        toChoices={(value) => ({
          columns: undefined,
          list: targets.find(({ path }) => path.join('.') === value)?.path,
        })}
      />
      <Setting
        label="Sheet"
        value={choices.sheet ?? plan.sheet}
        options={plan.sheets.map((name) => [name, name])}
        toChoices={(sheet) => ({ ...AFRESH, headerRow: undefined, sheet })}
      />
      <Setting
        label="Headings"
        value={String(choices.headerRow ?? plan.headerRow)}
        options={[
          ...plan.topRows.map(({ number, text }): [string, string] => [
            String(number),
            `Row ${number}: ${text}`,
          ]),
          ['0', 'There are none'],
        ]}
        toChoices={(row) => ({ ...AFRESH, headerRow: Number(row) })}
      />
      {separator && (
        <Setting
          label="Separator"
          value={choices.separator ?? separator}
          options={Object.entries({ [separator]: `“${separator}”`, ...SEPARATORS })}
          toChoices={(value) => ({ ...AFRESH, headerRow: undefined, separator: value })}
        />
      )}
      {encoding && (
        <Setting
          label="Encoding"
          value={choices.encoding ?? encoding.name}
          options={encoding.options.map(({ name, label, sample }) => [name, `${label}: ${sample}`])}
          toChoices={(value) => ({ encoding: value })}
        />
      )}
    </div>
  );
}
