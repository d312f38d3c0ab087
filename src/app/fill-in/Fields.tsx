import { useState, type ReactElement } from 'react';
import { printPath, type FormField, type JsonPath } from '../../worker/protocol.ts';
import { FieldRow, type FieldProps } from './FieldRow.tsx';
import { ListField } from './ListField.tsx';
import { isWithin, useWantedField } from './preview-link.ts';

interface FieldsProps {
  fields: FormField[];
  /** Of the object that has them. */
  path: JsonPath;
}

function Field({ field, path }: FieldProps): ReactElement {
  if (field.item) return <ListField field={field} item={field.item} path={path} Item={Item} />;
  if (!field.fields) return <FieldRow field={field} path={path} />;
  return (
    <fieldset className="form-group">
      <legend>{field.label}</legend>
      {field.help && <p className="form-help">{field.help}</p>}
      <Fields fields={field.fields} path={path} />
    </fieldset>
  );
}

/** A list gives its items their frame and name. */
function Item({ field, path }: FieldProps): ReactElement {
  return field.fields ? (
    <Fields fields={field.fields} path={path} />
  ) : (
    <Field field={field} path={path} />
  );
}

function FieldGrid({ fields, path }: FieldsProps): ReactElement {
  return (
    <div className="form-grid">
      {fields.map((field) => (
        <Field key={field.name} field={field} path={[...path, field.name]} />
      ))}
    </div>
  );
}

function ExtraFields({ fields, path }: FieldsProps): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const isWanted = useWantedField(({ key }) =>
    fields.some(({ name }) => isWithin(key, printPath([...path, name]))),
  );
  if (isWanted && !isOpen) setIsOpen(true);
  return (
    <details
      className="form-extras"
      open={isOpen}
      onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
    >
      <summary>Other fields ({fields.length})</summary>
      {isOpen && <FieldGrid fields={fields} path={path} />}
    </details>
  );
}

export function Fields({ fields, path }: FieldsProps): ReactElement {
  const extras = fields.filter(({ isExtra }) => isExtra);
  // A group that the template prints as a whole, or not at all, has nothing else to show.
  if (extras.length === fields.length && path.length > 0)
    return <FieldGrid fields={fields} path={path} />;
  return (
    <>
      <FieldGrid fields={fields.filter(({ isExtra }) => !isExtra)} path={path} />
      {extras.length > 0 && <ExtraFields fields={extras} path={path} />}
    </>
  );
}
