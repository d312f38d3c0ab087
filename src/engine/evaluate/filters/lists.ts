import { checkNesting } from '../../data/nesting.ts';
import { limits, LimitError } from '../../limits.ts';
import { ArgumentError, type CallContext } from '../context.ts';
import { isNumeric, toDouble, toNumeric } from '../decimal.ts';
import { comparisons } from '../operators.ts';
import { describe, isNothing, textOf } from '../values.ts';
import { itemsOf, readKeys, type Filter, type Parameter } from './filter.ts';
import { parseDirection, parseNullsFirst, sortByKey } from './ordering.ts';

interface Group {
  key: unknown;
  items: unknown[];
}

type ListFunction = (items: unknown[], args: unknown[], context: CallContext) => unknown;

const ORDER: Parameter = { kind: 'text', check: parseDirection, suggestions: ['asc', 'desc'] };

function onList(apply: ListFunction): Filter['apply'] {
  return (input, args, context) => {
    const items = itemsOf(input, context);
    return items && apply(items, args, context);
  };
}

function parseComparison(operator: unknown): (left: unknown, right: unknown) => boolean {
  const compare = comparisons.get(textOf(operator) ?? '');
  if (compare) return compare;
  const known = [...comparisons.keys()].join(' ');
  throw new ArgumentError(`"${textOf(operator) ?? ''}" is not a comparison. Use one of ${known}.`);
}

/** A quoted operand is read as the type of the value beside it: "100" as a number, "true" as true. */
function matchTypes(value: unknown, operand: unknown, isEquality: boolean): [unknown, unknown] {
  if (typeof operand !== 'string') return [value, operand];
  if (typeof value === 'boolean') return [String(value), operand];
  const comparesNumbers = isNumeric(value) || (!isEquality && toNumeric(value) !== undefined);
  return [value, comparesNumbers ? (toNumeric(operand) ?? operand) : operand];
}

/** Groups in the order of their first item, or sorted if a direction is given. */
function groupByKey(items: unknown[], [key, direction]: unknown[], context: CallContext): Group[] {
  const groups = new Map<unknown, Group>();
  for (const [index, value] of readKeys(items, key, context).entries()) {
    checkNesting(value);
    const identity = isNothing(value) ? null : (textOf(value) ?? JSON.stringify(value));
    const group = groups.get(identity) ?? { key: value, items: [] };
    groups.set(identity, group);
    group.items.push(items[index]);
  }
  const found = [...groups.values()];
  return direction ? sortByKey(found, parseDirection(direction), context.locale) : found;
}

export const filterFilter: Filter = {
  help: 'The items whose key compares as given. A section over it holds them as "filtered".',
  takes: 'list',
  gives: 'items',
  example: 'items|filter:"price":">":100',
  parameters: [
    { kind: 'key' },
    { kind: 'text', check: parseComparison, suggestions: ['==', '!=', '<', '<=', '>', '>='] },
    { kind: 'value', isCompared: true },
  ],
  required: 3,
  resultName: 'filtered',
  apply: onList((items, [key, operator, operand], context) => {
    const compare = parseComparison(operator);
    const isEquality = /^[=!]/.test(textOf(operator) ?? '');
    const values = readKeys(items, key, context);
    return items.filter((_item, index) => {
      const value = values[index];
      return (
        (isEquality || !isNothing(value)) && compare(...matchTypes(value, operand, isEquality))
      );
    });
  }),
};

export const sortFilter: Filter = {
  help: 'The items in the order of a key. A section over it holds them as "sorted".',
  takes: 'list',
  gives: 'items',
  example: 'items|sort:"price":"desc"',
  parameters: [{ kind: 'key' }, ORDER],
  required: 0,
  resultName: 'sorted',
  apply: onList((items, [key, direction], context) => {
    const entries = readKeys(items, key, context).map((value, index) => ({ key: value, index }));
    const sorted = sortByKey(entries, parseDirection(direction), context.locale);
    return sorted.map(({ index }) => items[index]);
  }),
};

export const distinctFilter: Filter = {
  help: 'The first item for each value of a key.',
  takes: 'list',
  gives: 'items',
  example: 'items|distinct:"category":"asc"',
  parameters: [{ kind: 'key' }, ORDER],
  required: 0,
  apply: onList((items, args, context) =>
    groupByKey(items, args, context).map((group) => group.items[0]),
  ),
};

export const breakFilter: Filter = {
  help: 'A group for each value of a key, with its items as "break".',
  takes: 'list',
  gives: 'groups',
  example: 'items|break:"category"',
  parameters: [
    { kind: 'key' },
    ORDER,
    { kind: 'text', check: parseNullsFirst, suggestions: ['first', 'last'] },
  ],
  required: 1,
  apply: onList((items, args, context) => {
    const groups = groupByKey(items, args, context);
    const [, , placement] = args;
    if (placement) {
      const side = parseNullsFirst(placement) ? -1 : 1;
      groups.sort((a, b) => side * (Number(isNothing(a.key)) - Number(isNothing(b.key))));
    }
    return groups.map((group) => ({ break: group.items }));
  }),
};

function parseGroupSize(value: unknown): number {
  const size = toNumeric(value);
  if (typeof size === 'number' && Number.isInteger(size) && size > 0) return size;
  throw new ArgumentError(
    `A group's size must be a whole number from 1 up, not ${describe(value)}.`,
  );
}

export const groupFilter: Filter = {
  help: 'Groups of a fixed size, each with its items as "group".',
  takes: 'list',
  gives: 'groups',
  example: 'items|group:2',
  parameters: [{ kind: 'value', check: parseGroupSize }],
  required: 1,
  apply: onList((items, [sizeArgument]) => {
    const size = parseGroupSize(sizeArgument);
    return Array.from({ length: Math.ceil(items.length / size) }, (_group, index) => ({
      group: items.slice(index * size, (index + 1) * size),
    }));
  }),
};

export const loopFilter: Filter = {
  help: 'The numbers from 1 to this one, to repeat a section so many times.',
  takes: 'number',
  gives: 'numbers',
  example: '3|loop',
  parameters: [],
  required: 0,
  apply(input, _args, context) {
    if (isNothing(input)) return undefined;
    const number = toNumeric(input);
    if (number === undefined) {
      context.report(
        'wrong-type',
        `"loop" needs a number of times, but got ${describe(input)}. For a list, leave "|loop" out.`,
      );
      return undefined;
    }
    const count = toDouble(number);
    if (count > limits.loopPasses) throw LimitError.tooManyPasses();
    return Array.from({ length: count }, (_pass, index) => index + 1);
  },
};
