import type { ReactElement } from 'react';
import { parseDateTime } from '../../../worker/protocol.ts';
import { setText } from '../changes.ts';
import type { ControlProps } from './props.ts';

/** As `+01:00`. */
function offsetText(minutes: number): string {
  const clock = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return (minutes < 0 ? '-' : '+') + clock;
}

export function DateControl({ field, path, value, attributes }: ControlProps): ReactElement {
  const date = parseDateTime(value);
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

  return (
    <>
      <input
        {...attributes}
        type={hasTime ? 'datetime-local' : 'date'}
        max={hasTime ? '9999-12-31T23:59' : '9999-12-31'}
        value={date?.clock.toISOString().slice(0, hasTime ? 16 : 10) ?? ''}
        onChange={({ target }) => take(target.value)}
      />
      {!date && value !== '' && <span className="form-help">It says “{value}”.</span>}
    </>
  );
}
