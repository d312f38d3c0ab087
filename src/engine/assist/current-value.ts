import type { Reference, TagFacts } from '../analysis/facts.ts';
import { Trials } from '../analysis/trials.ts';
import type { JsonPath } from '../data/json-document.ts';
import type { DataRecord } from '../data/records.ts';
import { findPath } from '../evaluate/data-path.ts';
import { Interpreter, type Regional } from '../evaluate/interpreter.ts';
import { findHolder, outerScope, type Scope } from '../evaluate/scope.ts';
import { isObject, readProperty } from '../evaluate/values.ts';
import { LimitError } from '../limits.ts';
import type { Expression } from '../syntax/expression.ts';

const MOST_PASSES = 50;

/** The record that the preview shows. */
export interface Shown extends Regional {
  record: DataRecord;
}

function scopesOf({ block }: TagFacts, shown: Shown): Scope[] {
  return new Trials([shown.record], shown).scopesOf(block).slice(0, MOST_PASSES);
}

function evaluate(expression: Expression, scope: Scope, shown: Shown): unknown {
  try {
    return new Interpreter(shown).evaluate(expression, scope);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return undefined;
  }
}

/** What a part of a tag comes to in the first few passes of the loops around it. */
export function currentValues(
  expression: Expression,
  facts: TagFacts,
  shown: Shown,
  most: number,
): unknown[] {
  return scopesOf(facts, shown)
    .slice(0, most)
    .map((scope) => evaluate(expression, scope, shown));
}

/** Where the first value that a reference reads stands in the JSON. */
export function currentPath(
  { node, name }: Reference,
  facts: TagFacts,
  shown: Shown,
): JsonPath | undefined {
  if (!node) return undefined;
  for (const scope of scopesOf(facts, shown)) {
    const holder =
      node.kind === 'name'
        ? findHolder(outerScope(scope, node.up), name)?.value
        : evaluate(node.object, scope, shown);
    if (!isObject(holder) || readProperty(holder, name) === undefined) continue;
    const path = findPath(shown.record.values, (value) => value === holder);
    return path && [...shown.record.path, ...path, name];
  }
  return undefined;
}
