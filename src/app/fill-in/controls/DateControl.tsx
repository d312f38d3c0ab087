import { useState, type ReactElement } from 'react';
import { parseDateTime } from '../../../worker/protocol.ts';
import { setText } from '../changes.ts';
import { ProblemNote } from '../ProblemNote.tsx';
import type { ControlProps } from './props.ts';

/** As `+01:00`. */
function offsetText(minutes: number): string {
  const clock = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return (minutes < 0 ? '-' : '+') + clock;
}

export function DateControl({ field, path, value, attributes }: ControlProps): ReactElement {
  const date = parseDateTime(value);
  // For 31 April, or half of a date, the input shows what was typed but gives no value.
  const [isImpossible, setIsImpossible] = useState(false);
  const hasTime = field.control === 'date-time';

  /** A time keeps the offset that it had, or its lack of one. A new time is this computer's. */
  function take(chosen: string): void {
    if (!hasTime || chosen === '') {
      setText(field, path, chosen);
      return;
    }
    const offset = date ? date.offset : -new Date(chosen).getTimezoneOffset();
    setText(field, path, `${chosen}:00${offset === undefined ? '' : offsetText(offset)}`);
  }

  /** Two digits are a year from 1950 to 2049, as in a spreadsheet's cells. */
  function finish({ value: chosen, validity }: HTMLInputElement): void {
    setIsImpossible(validity.badInput);
    if (chosen.startsWith('00')) take((chosen < '0050' ? '20' : '19') + chosen.slice(2));
  }

  return (
    <>
      <input
        {...attributes}
        type={hasTime ? 'datetime-local' : 'date'}
        max={hasTime ? '9999-12-31T23:59' : '9999-12-31'}
        value={date?.clock.toISOString().slice(0, hasTime ? 16 : 10) ?? ''}
        onChange={({ target }) => take(target.value)}
        onBlur={({ target }) => finish(target)}
      />
      {isImpossible && value === '' && (
        <ProblemNote message="There is no such date, so the document has none. Correct it." />
      )}
      {!date && value !== '' && <span className="form-help">It says “{value}”.</span>}
    </>
  );
}
