import type { FormField, JsonPath, JsonText } from '../../worker/protocol.ts';
import { announce, useWorkspace } from '../workspace/store.ts';
import { editJson } from '../workspace/changes.ts';
import { askAndAct } from '../workspace/sync.ts';
import { changeValues, useForm } from './form-store.ts';

/** `json` is absent to leave the field blank. */
export function setValue(field: FormField, path: JsonPath, json: string | undefined): void {
  changeValues((values) => values.put(path, json ?? field.blank));
}

export function setText(field: FormField, path: JsonPath, text: string): void {
  setValue(field, path, text === '' ? undefined : JSON.stringify(text));
}

function blankValue({ control, fields = [], blank }: FormField): unknown {
  if (control === 'list') return [];
  if (control !== 'group') return JSON.parse(blank ?? 'null');
  const wanted = fields.filter(({ isExtra }) => !isExtra);
  return Object.fromEntries(wanted.map((field) => [field.name, blankValue(field)]));
}

export function addItem(item: FormField, path: JsonPath): void {
  const json = JSON.stringify(blankValue(item), null, 2);
  changeValues((values) => values.set([...path, values.lengthAt(path)], json));
}

export function moveItem(path: JsonPath, from: number, to: number): void {
  changeValues((values) => values.swap([...path, from], [...path, to]));
}

export function removeItem(path: JsonPath, name: string): void {
  changeValues((values) => values.remove(path), `${name} was removed.`);
}

function cleared(values: JsonText, fields: FormField[], holder: JsonPath): JsonText {
  return fields.reduce((rest, { name, control, isExtra, blank, fields: inner }) => {
    const path = [...holder, name];
    if (isExtra || rest.typeAt(path) === undefined) return rest;
    if (inner) return cleared(rest, inner, path);
    return rest.put(path, control === 'list' ? '[]' : blank);
  }, values);
}

/** What the template doesn't name, such as the size of a picture, stays. */
export function clearForm(): void {
  const { fields = [] } = useForm.getState();
  changeValues((values) => cleared(values, fields, []), 'The form was cleared.', true);
}

export function undoRemoval(): void {
  const { removal } = useForm.getState();
  if (removal) changeValues(() => removal.before);
}

export async function copyToAll({ label }: FormField, path: JsonPath): Promise<void> {
  const { values, source } = useForm.getState();
  if (!source) return;
  const total = useWorkspace.getState().data.recordNames.length;
  const replace = (data: string): void => editJson('data', data, { keepsVersion: true });
  await askAndAct(
    ({ filling }) => filling.copyToAll(path, values.jsonAt(path)),
    (data) => {
      replace(data);
      const undo = { label: 'Undo', run: () => replace(source.data) };
      announce(`${label} is now the same in all ${total} documents.`, undo);
    },
  );
}
