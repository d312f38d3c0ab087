import { replaceWith, type Finding } from '../diagnostics/finding.ts';
import { closestName } from '../diagnostics/spelling.ts';
import type { Expression, MemberExpression, NameExpression } from '../syntax/expression.ts';
import { isName } from '../syntax/tokens.ts';
import { findPath } from './data-path.ts';
import { listWithField, namesInReach, type Scope } from './scope.ts';
import { describe, isList, isObject } from './values.ts';

interface Miss {
  key: string;
  scope: Scope;
  /** For a step of a path: the value that lacks the key. */
  holder?: unknown;
  isOnlyTested: boolean;
}

type FieldExpression = NameExpression | MemberExpression;

function recordOf(scope: Scope): unknown {
  return scope.parent ? recordOf(scope.parent) : scope.value;
}

function pathIn(scope: Scope, value: unknown): string | undefined {
  return isObject(value)
    ? findPath(recordOf(scope), (candidate) => candidate === value)
    : undefined;
}

/** Notes how each field of a template fares over a whole render, to report each of them once. */
export class FieldLog {
  private readonly found = new Set<Expression>();
  private readonly foundOutside = new Map<NameExpression, Scope>();
  private readonly misses = new Map<FieldExpression, Miss>();

  noteFound(field: FieldExpression): void {
    this.found.add(field);
  }

  /** The item at `scope` lacks the name, but a scope around it has it. */
  noteFoundOutside(field: NameExpression, scope: Scope): void {
    if (!this.foundOutside.has(field)) this.foundOutside.set(field, scope);
  }

  noteMiss(field: FieldExpression, miss: Miss): void {
    if (!this.misses.has(field)) this.misses.set(field, miss);
  }

  findings(): Finding[] {
    const findings: Finding[] = [];
    for (const [field, miss] of this.misses) {
      const isSometimesFound =
        this.found.has(field) || (field.kind === 'name' && this.foundOutside.has(field));
      if (!isSometimesFound) findings.push(neverFound(field, miss));
      else if (!miss.isOnlyTested) findings.push(sometimesMissing(field, miss));
    }
    for (const [field, scope] of this.foundOutside) {
      if (this.found.has(field) && scope.loop) findings.push(takesOuterValue(field, scope));
    }
    return findings;
  }
}

function takesOuterValue(field: NameExpression, scope: Scope): Finding {
  const name = field.name.text;
  const item = pathIn(scope, scope.value) ?? 'An item';
  return {
    code: 'outer-value',
    message: `${item} has no "${name}", so it takes the one from outside the loop. Write this.${name} for the item's own, or ../${name} for the outer one.`,
    span: field,
    fixes: [replaceWith(`Change to this.${name}`, field, `this.${name}`)],
  };
}

function sometimesMissing(field: FieldExpression, { key, scope, holder }: Miss): Finding {
  const path = pathIn(scope, holder ?? scope.value);
  const place = path === undefined || path === '' ? 'part of the data' : path;
  return {
    code: 'missing-field',
    message: `"${key}" is missing from ${place}, so nothing is printed there. Add it, as null if it has no value.`,
    span: field.kind === 'name' ? field.name : field.key,
  };
}

function neverFound(field: FieldExpression, { key, scope, holder }: Miss): Finding {
  const code = 'missing-field';
  const span = field.kind === 'name' ? field.name : field.key;
  if (field.kind === 'member' && !isObject(holder)) {
    const remedy = isList(holder) ? 'Loop over it, or pick an item with [0].' : 'Correct the path.';
    return {
      code,
      span,
      message: `"${key}" is asked of ${describe(holder)}, which has no such field. ${remedy}`,
    };
  }

  const start = `The data has no field "${key}"`;
  const list = field.kind === 'name' ? listWithField(scope, key) : undefined;
  if (list) {
    return {
      code,
      span,
      message: `${start} here, but the items of "${list}" do. Put the tag inside a loop over "${list}".`,
    };
  }
  const closest = closestName(key, isObject(holder) ? Object.keys(holder) : namesInReach(scope));
  if (closest === undefined)
    return { code, span, message: `${start}. Add it to the data, or correct the tag.` };

  const spelled = isName(closest) ? closest : `this[${JSON.stringify(closest)}]`;
  const isPlainName = span.end - span.start === key.length;
  const canFix = isPlainName && (field.kind === 'name' || spelled === closest);
  const fixes = canFix ? [replaceWith(`Change to ${spelled}`, span, spelled)] : [];
  return { code, span, message: `${start}. Did you mean "${closest}"?`, fixes };
}
