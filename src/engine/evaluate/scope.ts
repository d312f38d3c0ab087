import { fieldNameOf, type NameExpression } from '../syntax/expression.ts';
import { isObject, readProperty } from './values.ts';

/** One level of the data in reach of a tag: the record, a loop's item, or a section's object. */
export interface Scope {
  value: unknown;
  parent?: Scope;
  /** The section's name, which `NAME_index` and its kin go by. */
  name?: string;
  /** Set where `value` is an item of a list. */
  loop?: { index: number; count: number };
  /** Set by `filter` and `sort`: `value` holds nothing but this list, under the filter's names for it. */
  result?: unknown[];
}

export const LOOP_NAME = /^(.+)_(index|position|count)$/;

/** The nearest scope that has a field of this name. */
export function findHolder(scope: Scope | undefined, name: string): Scope | undefined {
  while (scope && !(isObject(scope.value) && readProperty(scope.value, name) !== undefined)) {
    scope = scope.parent;
  }
  return scope;
}

/** The key that a name reads, seen from the scope at which the search for it starts. */
export function keyOfName(node: NameExpression, start: Scope | undefined): string {
  if (!node.otherNames) return node.name.text;
  return fieldNameOf(node, (name) => findHolder(start, name) !== undefined);
}

/** The scope that `../` leads to. The wrapper of a filter's result doesn't count as a level. */
export function outerScope(scope: Scope | undefined, levels: number): Scope | undefined {
  for (let level = 0; level < levels; level++) {
    scope = scope?.parent;
    while (scope?.result) scope = scope.parent;
  }
  return scope;
}

/** `current_child_index`, and `NAME_index`, `NAME_position` and `NAME_count` of an enclosing loop. */
export function readLoopVariable(start: Scope | undefined, name: string): number | undefined {
  const [, loopName, variable] = LOOP_NAME.exec(name) ?? [];
  if (!loopName) return undefined;
  let inner: Scope | undefined;
  for (let scope = start; scope; inner = scope, scope = scope.parent) {
    const isNamed = scope.name === loopName || (name === 'current_child_index' && scope.loop);
    if (!isNamed) continue;
    if (scope.result && variable === 'count') return scope.result.length;
    // In {#items|sort:"n"}{#sorted}, items_index counts the sorted items.
    const loop = scope.result ? inner?.loop : scope.loop;
    if (!loop) continue;
    if (variable === 'count') return loop.count;
    return variable === 'index' ? loop.index : loop.index + 1;
  }
  return undefined;
}

export function recordOf(scope: Scope): unknown {
  return scope.parent ? recordOf(scope.parent) : scope.value;
}
