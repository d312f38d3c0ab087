import { fromHost, isList, isObject, type DataObject } from '../../evaluate/values.ts';
import type { DataRecord } from '../records.ts';
import { kindOf, shapeOf, type Field, type Shape } from './shape.ts';

const DEEPEST = 50;

/** A shape while values are still being added to it. */
interface Tally {
  shape: Shape;
  id: string;
  values: number;
  objects: number;
  fields: Map<string, { field: Field; tally: Tally }>;
  item?: Tally;
}

function newTally(id: string): Tally {
  return { shape: shapeOf(), id, values: 0, objects: 0, fields: new Map() };
}

class Inference {
  private path: (string | number)[] = [];
  /** A program's data may contain itself. */
  private readonly ancestors: unknown[] = [];

  addRecord(root: Tally, { values, path }: DataRecord): void {
    this.path = [...path];
    this.add(root, values);
  }

  private add(tally: Tally, value: unknown): void {
    const { shape } = tally;
    tally.values++;
    if (value === null) {
      shape.isNullable = true;
      return;
    }
    const kind = kindOf(value);
    if (!shape.kinds.has(kind)) shape.kinds.set(kind, value);
    if (kind !== 'list' && kind !== 'object') return;
    if (this.ancestors.length >= DEEPEST || this.ancestors.includes(value)) {
      shape.isOpen = true;
      return;
    }
    this.ancestors.push(value);
    if (isList(value)) this.addItems(tally, value);
    else if (isObject(value)) this.addFields(tally, value);
    this.ancestors.pop();
  }

  private addItems(tally: Tally, items: unknown[]): void {
    for (let index = 0; index < items.length; index++) {
      tally.item ??= newTally(`${tally.id}[]`);
      this.path.push(index);
      this.add(tally.item, fromHost(items[index]) ?? null);
      this.path.pop();
    }
  }

  private addFields(tally: Tally, object: DataObject): void {
    tally.objects++;
    for (const name of Object.keys(object)) {
      const value = fromHost(object[name]);
      // Editors read "$schema" as the address of the data's schema.
      if (value === undefined || name === '$schema') continue;
      this.path.push(name);
      this.add(tally.fields.get(name)?.tally ?? this.startField(tally, name), value);
      this.path.pop();
    }
  }

  private startField(holder: Tally, name: string): Tally {
    const tally = newTally(holder.id + JSON.stringify(name));
    const field = { name, shape: tally.shape, id: tally.id, dataPath: [...this.path] };
    holder.fields.set(name, { field, tally });
    return tally;
  }
}

function finish({ shape, objects, fields, item }: Tally): Shape {
  if (item) shape.item = finish(item);
  for (const [name, { field, tally }] of fields) {
    finish(tally);
    const isPatchy = tally.values < objects;
    shape.fields.set(name, { ...field, isPatchy, isOptional: isPatchy });
  }
  return shape;
}

/** The shape of a record, from every record and every item of each list. */
export function inferShape(records: readonly DataRecord[]): Shape {
  const root = newTally('');
  const inference = new Inference();
  for (const record of records) inference.addRecord(root, record);
  return finish(root);
}
