import { classesOf, isGap, type HtmlElement } from './html-node.ts';
import { richLimits } from './rich-limits.ts';

/** An element, and where it stands among the elements of its parent. */
export interface Place {
  element: HtmlElement;
  parent?: Place;
  /** From 1. */
  position: number;
  isLast: boolean;
}

type Test = (place: Place) => boolean;

export interface Selector {
  specificity: number;
  matches: Test;
}

const SIMPLE = /^\*|^[\w-]+|[.#][\w-]+|:[\w-]+(?:\(\w+\))?/g;

const PSEUDO_CLASSES = new Map<string, Test>([
  [':root', ({ element }) => element.name === 'html'],
  [':link', ({ element }) => element.attributes.has('href')],
  [':empty', ({ element }) => element.children.every(isGap)],
  [':first-child', ({ position }) => position === 1],
  [':last-child', ({ isLast }) => isLast],
  [':nth-child(odd)', ({ position }) => position % 2 === 1],
  [':nth-child(even)', ({ position }) => position % 2 === 0],
  [':nth-child(2n)', ({ position }) => position % 2 === 0],
]);

function simpleTest(text: string): Test {
  const name = text.slice(1);
  if (text === '*') return () => true;
  if (text.startsWith('.')) return ({ element }) => classesOf(element).includes(name);
  if (text.startsWith('#')) return ({ element }) => element.attributes.get('id') === name;
  const lower = text.toLowerCase();
  if (!text.startsWith(':')) return ({ element }) => element.name === lower;
  const wanted = Number(/^:nth-child\((\d+)\)$/.exec(lower)?.[1]);
  return PSEUDO_CLASSES.get(lower) ?? (({ position }) => position === wanted);
}

function weightOf(simple: string): number {
  if (simple.startsWith('#')) return 10_000;
  if (/^[.:]/.test(simple)) return 100;
  return simple === '*' ? 0 : 1;
}

/** Whether an ancestor passes. It remembers, or a long selector would try every path up a deep tree. */
function inside(test: Test): Test {
  const known = new WeakMap<Place, boolean>();
  const isInside: Test = ({ parent }) => {
    if (!parent) return false;
    const result = known.get(parent) ?? (test(parent) || isInside(parent));
    known.set(parent, result);
    return result;
  };
  return isInside;
}

/** Names, classes, ids and positions, joined by spaces or `>`. Any other selector gives nothing. */
export function parseSelector(text: string): Selector | undefined {
  if (text.length > richLimits.cssLength) return undefined;
  let specificity = 0;
  let matches: Test | undefined;
  let isChild = false;
  for (const compound of text.match(/>|[^\s>]+/g) ?? []) {
    if (compound === '>') {
      isChild = true;
      continue;
    }
    const simples = compound.match(SIMPLE) ?? [];
    if (simples.join('') !== compound) return undefined;
    const tests = simples.map(simpleTest);
    const outer = matches;
    if (outer) tests.push(isChild ? ({ parent }) => !!parent && outer(parent) : inside(outer));
    matches = (place) => tests.every((test) => test(place));
    for (const simple of simples) specificity += weightOf(simple);
    isChild = false;
  }
  return matches && { specificity, matches };
}
