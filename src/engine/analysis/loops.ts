import type { Field } from '../data/schema/shape.ts';
import { spellPath } from './respell.ts';

/** The loops that it takes to reach the last field of a route, and the path that is left inside them. */
export function loopsAlong(route: readonly Field[]): { subjects: string[]; rest: string[] } {
  const subjects: string[] = [];
  let rest: string[] = [];
  for (const [index, { name, shape }] of route.entries()) {
    rest.push(name);
    if (index === route.length - 1 || !shape.kinds.has('list')) continue;
    subjects.push(spellPath(rest));
    if (shape.item?.kinds.has('list')) subjects.push('this');
    rest = [];
  }
  return { subjects, rest };
}
