import { subjectName, type Expression } from '../syntax/expression.ts';
import type { Tag } from '../syntax/tag.ts';
import { filters } from './filters/index.ts';
import type { Action, Output, Program, Run } from './program.ts';
import type { Scope } from './scope.ts';
import { fromHost, isList } from './values.ts';

/** Where a format does more than repeat the body. */
export interface SectionHooks<Out extends Output> {
  beforePass?(out: Out, index: number): void;
  afterSection?(out: Out, passes: number): void;
}

/** The names under which a chain that ends in `filter` or `sort` offers its list. */
export function resultNames(expression: Expression): string[] {
  if (expression.kind !== 'filter') return [];
  const name = filters.get(expression.filter.text)?.resultName;
  return name ? [name, ...resultNames(expression.input)] : [];
}

export function sectionStep<Out extends Output>(
  open: Tag,
  body: Program<Out>,
  hooks: SectionHooks<Out> = {},
): Action<Out> {
  const { expression } = open;
  if (!expression) throw new Error('A section with a problem is never compiled.');
  const name = subjectName(expression);
  const namesForResult = resultNames(expression);

  function loop(items: unknown[], out: Out, parent: Scope, run: Run): number {
    let index = 0;
    for (; index < items.length && run.allowsPass(out, index, items.length, open); index++) {
      hooks.beforePass?.(out, index);
      const value = fromHost(items[index]);
      run.execute(body, out, { value, parent, name, loop: { index, count: items.length } });
    }
    return index;
  }

  function once(out: Out, scope: Scope, run: Run): number {
    hooks.beforePass?.(out, 0);
    run.execute(body, out, scope);
    return 1;
  }

  function runPasses(value: unknown, out: Out, parent: Scope, run: Run): number {
    const holds = isList(value) ? value.length > 0 : run.interpreter.isTrue(value, open);
    if (open.definition?.isInverted) return holds ? 0 : once(out, parent, run);
    if (isList(value) && namesForResult.length > 0) {
      const lists = Object.fromEntries(namesForResult.map((key) => [key, value]));
      return once(out, { value: lists, parent, name, result: value }, run);
    }
    if (isList(value)) return loop(value, out, parent, run);
    if (!holds) return 0;
    return once(out, value === true ? parent : { value, parent, name }, run);
  }

  return (out, scope, run) => {
    let value: unknown;
    try {
      value = run.interpreter.evaluate(expression, scope, true);
    } catch (error) {
      run.abort(error, open);
    }
    const passes = runPasses(value, out, scope, run);
    hooks.afterSection?.(out, passes);
  };
}
