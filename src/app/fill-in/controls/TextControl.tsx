import { useState, type ReactElement } from 'react';
import { setText } from '../changes.ts';
import type { ControlProps } from './props.ts';

const INPUT_MODES: Partial<Record<string, 'email' | 'url' | 'tel'>> = {
  email: 'email',
  url: 'url',
  tel: 'tel',
};

export function TextControl({ field, path, value, attributes }: ControlProps): ReactElement {
  const { control, choices } = field;
  // A one-line input would drop the line breaks. Once it has had any, it stays the same element.
  const [isLong, setIsLong] = useState(control === 'long-text');
  if (!isLong && value.includes('\n')) setIsLong(true);
  if (isLong)
    return (
      <textarea
        {...attributes}
        rows={Math.max(2, Math.min(10, value.split('\n').length))}
        value={value}
        onChange={({ target }) => setText(field, path, target.value)}
      />
    );

  const listId = choices && `${attributes.id}-choices`;
  return (
    <>
      <input
        {...attributes}
        type="text"
        inputMode={INPUT_MODES[control]}
        autoCapitalize={control === 'text' ? undefined : 'none'}
        autoComplete="off"
        list={listId}
        value={value}
        onChange={({ target }) => setText(field, path, target.value)}
      />
      {choices && (
        <datalist id={listId}>
          {choices.map(({ label }) => (
            <option key={label} value={label} />
          ))}
        </datalist>
      )}
    </>
  );
}
