import { innermostItem, type Field, type Shape } from '../data/schema/shape.ts';
import { NameIndex } from '../diagnostics/name-index.ts';
import { closestName } from '../diagnostics/spelling.ts';
import { memoize, memoizeByObject } from '../evaluate/memoize.ts';
import type { Reference } from './facts.ts';
import { levelsFrom, type Level } from './levels.ts';

const DEEPEST = 4;
const MOST_SEARCHED = 20_000;

/** What an unknown name most likely stands for. `route` leads from a scope in reach to the field. */
export interface Suggestion {
  cause: 'case' | 'typo' | 'in-object' | 'in-list';
  name: string;
  route: Field[];
}

/** The shortest way to each name that lies below the shape's own fields. */
const deeperFields = memoizeByObject((shape: Shape): Map<string, Field[]> => {
  const routes = new Map<string, Field[]>();
  const queue = Array.from(shape.fields.values(), (field) => [field]);
  for (const route of queue) {
    const last = route.at(-1);
    if (!last || route.length > DEEPEST || queue.length > MOST_SEARCHED) break;
    for (const field of innermostItem(last.shape).fields.values()) {
      queue.push([...route, field]);
      if (!routes.has(field.name)) routes.set(field.name, [...route, field]);
    }
  }
  return routes;
});

const byLowerCase = memoizeByObject(
  (shape: Shape) =>
    new Map(Array.from(shape.fields.values(), (field) => [field.name.toLowerCase(), field])),
);

const indexOf = memoizeByObject((shape: Shape) => new NameIndex(shape.fields.keys()));

/** The names of a shape's fields that are within two slips of `name`. */
export function namesNear(name: string, shape: Shape): string[] {
  return indexOf(shape).near(name);
}

const closestIn = memoizeByObject((shape: Shape) =>
  memoize((name) => shape.fields.get(closestName(name, namesNear(name, shape)) ?? name)),
);

function firstOf<T>(holders: Shape[], find: (holder: Shape) => T | undefined): T | undefined {
  return holders.reduce<T | undefined>((found, holder) => found ?? find(holder), undefined);
}

export function inOtherCase(holders: Shape[], name: string): Field | undefined {
  return firstOf(holders, (holder) => byLowerCase(holder).get(name.toLowerCase()));
}

export function loopVariables(level: Level): string[] {
  const loops = levelsFrom(level).filter(({ isLoop, isResult }) => isLoop ?? isResult);
  const named = loops.flatMap(({ name }) =>
    name ? [`${name}_index`, `${name}_position`, `${name}_count`] : [],
  );
  return loops.length > 0 ? [...new Set(['current_child_index', ...named])] : [];
}

export function suggestFor(
  { name, holders, form }: Reference,
  level: Level,
): Suggestion | undefined {
  const otherCase = inOtherCase(holders, name);
  if (otherCase) return { cause: 'case', name: otherCase.name, route: [otherCase] };

  const route = firstOf(holders, (holder) => deeperFields(holder).get(name));
  const isInList = route?.slice(0, -1).some(({ shape }) => shape.kinds.has('list'));
  if (route && (form === 'name' || !isInList))
    return { cause: isInList ? 'in-list' : 'in-object', name, route };

  const similar = firstOf(holders, (holder) => closestIn(holder)(name));
  if (similar) return { cause: 'typo', name: similar.name, route: [similar] };
  const builtIn = {
    name: loopVariables(level),
    member: holders[0]?.kinds.has('object') ? [] : ['length'],
    key: [],
  };
  const variable = closestName(name, builtIn[form]);
  return variable === undefined ? undefined : { cause: 'typo', name: variable, route: [] };
}
