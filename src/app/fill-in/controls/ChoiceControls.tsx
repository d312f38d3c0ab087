import type { ReactElement } from 'react';
import { setValue } from '../changes.ts';
import type { ControlProps } from './props.ts';

const ANSWERS = { true: 'Yes', false: 'No' };

/** Two buttons and not a tick box, since "not answered" is a third state. */
export function YesNoControl({ field, path, value, attributes }: ControlProps): ReactElement {
  return (
    <div {...attributes} role="radiogroup" className="yes-no">
      {Object.entries(ANSWERS).map(([json, answer]) => (
        <label key={json}>
          <input
            type="radio"
            name={attributes.id}
            checked={value === json}
            onChange={() => setValue(field, path, json)}
          />
          {answer}
        </label>
      ))}
      {value !== '' && !Object.hasOwn(ANSWERS, value) && (
        <span className="form-help">It says “{value}”.</span>
      )}
    </div>
  );
}

export function ChoiceControl({ field, path, value, attributes }: ControlProps): ReactElement {
  const { choices = [] } = field;
  const isListed = value === '' || choices.some(({ label }) => label === value);
  const choose = (chosen: string): void =>
    setValue(field, path, choices.find(({ label }) => label === chosen)?.json);
  return (
    <select {...attributes} value={value} onChange={({ target }) => choose(target.value)}>
      <option value="">Not chosen</option>
      {!isListed && <option disabled>{value}</option>}
      {choices.map(({ json, label }) => (
        <option key={json} value={label}>
          {label}
        </option>
      ))}
    </select>
  );
}
