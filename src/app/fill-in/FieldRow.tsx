import { useEffect, useId, useRef, useState, type ReactElement, type RefObject } from 'react';
import { printPath, type FormField, type JsonPath } from '../../worker/protocol.ts';
import { ChoiceControl, YesNoControl } from './controls/ChoiceControls.tsx';
import { DateControl } from './controls/DateControl.tsx';
import { FileControl } from './controls/FileControl.tsx';
import { NumberControl } from './controls/NumberControl.tsx';
import type { ControlProps } from './controls/props.ts';
import { RichTextControl } from './controls/RichTextControl.tsx';
import { TextControl } from './controls/TextControl.tsx';
import { useForm } from './form-store.ts';
import { goToField, markField, useWantedField } from './preview-link.ts';
import { ProblemNote } from './ProblemNote.tsx';
import { UseForAll } from './UseForAll.tsx';

export interface FieldProps {
  field: FormField;
  path: JsonPath;
}

const CONTROLS: Partial<Record<FormField['control'], (props: ControlProps) => ReactElement>> = {
  'rich-text': RichTextControl,
  number: NumberControl,
  date: DateControl,
  'date-time': DateControl,
  'yes-no': YesNoControl,
  choice: ChoiceControl,
  picture: FileControl,
  file: FileControl,
};

const INPUTS = 'input, textarea, select, [contenteditable]';

/** The first input of the element takes the focus when the field at this printed path is asked for. */
export function useFocusWhenWanted<T extends HTMLElement>(key: string): RefObject<T | null> {
  const element = useRef<T>(null);
  const isWanted = useWantedField((state) => state.key === key);
  useEffect(() => {
    if (!isWanted) return;
    const target =
      element.current?.querySelector<HTMLElement>(INPUTS) ??
      element.current?.querySelector('button');
    target?.focus();
    goToField(undefined);
  }, [isWanted]);
  return element;
}

export function RequiredMark({ field }: Pick<FieldProps, 'field'>): ReactElement | undefined {
  return field.isRequired ? <span className="required-mark" aria-hidden /> : undefined;
}

/** One value, with its label, help and problem. */
export function FieldRow({ field, path }: FieldProps): ReactElement {
  const id = useId();
  const key = printPath(path);
  const row = useFocusWhenWanted<HTMLDivElement>(key);
  const value = useForm((state) => state.values.textAt(path));
  const found = useForm((state) => state.problems.get(key));
  // Half of an address is no mistake yet, so a new problem waits until the field is left.
  const [isBeingTyped, setIsBeingTyped] = useState(false);
  const problem = isBeingTyped ? undefined : found;
  const Control = CONTROLS[field.control] ?? TextControl;

  const notes = [field.help && `${id}-help`, problem && `${id}-problem`].filter(Boolean);
  const attributes = {
    id,
    'aria-labelledby': `${id}-label`,
    'aria-describedby': notes.join(' ') || undefined,
    'aria-invalid': problem !== undefined,
    'aria-required': field.isRequired,
  };
  return (
    <div
      ref={row}
      className="form-row"
      data-control={field.control}
      onFocus={() => markField(path)}
      onKeyDown={() => setIsBeingTyped(problem === undefined)}
      onBlur={() => setIsBeingTyped(false)}
    >
      <label id={`${id}-label`} htmlFor={id}>
        {field.label}
        <RequiredMark field={field} />
      </label>
      <Control field={field} path={path} value={value} attributes={attributes} />
      <UseForAll field={field} path={path} />
      {field.help && (
        <p id={`${id}-help`} className="form-help">
          {field.help}
        </p>
      )}
      {problem && <ProblemNote id={`${id}-problem`} message={problem} />}
    </div>
  );
}
