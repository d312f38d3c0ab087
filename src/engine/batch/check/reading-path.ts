import type { JsonPath } from '../../data/json-document.ts';
import type { Shape } from '../../data/schema/shape.ts';
import { findPath } from '../../evaluate/data-path.ts';
import { findHolder, outerScope, recordOf, type Scope } from '../../evaluate/scope.ts';
import { isObject } from '../../evaluate/values.ts';
import type { Expression } from '../../syntax/expression.ts';
import { fieldAt } from './labels.ts';

function pathTo({ value }: Scope, record: unknown): JsonPath | undefined {
  return isObject(value) ? findPath(record, (other) => other === value) : undefined;
}

/** A name that this record lacks belongs where other records or the schema have it, or else to the nearest object. */
function pathOfName(name: string, start: Scope, shape: Shape): JsonPath {
  const record = recordOf(start);
  const holder = findHolder(start, name);
  if (holder) return [...(pathTo(holder, record) ?? []), name];
  const candidates: JsonPath[] = [];
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const path = pathTo(scope, record);
    if (path) candidates.push([...path, name]);
  }
  return candidates.find((path) => fieldAt(shape, path)) ?? candidates[0] ?? [name];
}

/** Where in the record a field stands, or would stand. Nothing for a value that the tag works out. */
export function pathOfField(field: Expression, scope: Scope, shape: Shape): JsonPath | undefined {
  if (field.kind === 'this') return pathTo(scope, recordOf(scope));
  if (field.kind === 'name')
    return pathOfName(field.name.text, outerScope(scope, field.up) ?? scope, shape);
  if (field.kind !== 'member') return undefined;
  const { key } = field;
  const above = pathOfField(field.object, scope, shape);
  if (key.kind === 'literal' && key.value === 'length') return above;
  if (above && key.kind === 'number') return [...above, Number(key.digits)];
  return above && key.kind === 'literal' ? [...above, String(key.value)] : undefined;
}
