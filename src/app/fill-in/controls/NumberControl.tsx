import { useState, type ReactElement } from 'react';
import { setText, setValue } from '../changes.ts';
import { readNumber, showNumber } from '../typed-number.ts';
import type { ControlProps } from './props.ts';

/** A browser's number input rounds long numbers and drops what it can't read, so this is a text input. */
export function NumberControl({ field, path, value, attributes }: ControlProps): ReactElement {
  const [typed, setTyped] = useState<string>();

  function take(text: string): void {
    setTyped(text);
    const number = readNumber(text, navigator.language);
    if (number === undefined || field.isQuoted) setText(field, path, number ?? text.trim());
    else setValue(field, path, number);
  }

  return (
    <input
      {...attributes}
      type="text"
      inputMode="decimal"
      autoComplete="off"
      value={typed ?? showNumber(value, navigator.language)}
      onChange={({ target }) => take(target.value)}
      onBlur={() => setTyped(undefined)}
    />
  );
}
