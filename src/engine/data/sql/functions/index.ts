import { conversions } from './conversions.ts';
import { dateFunctions } from './dates.ts';
import type { SqlFunction } from './definition.ts';
import { numberFunctions } from './numbers.ts';
import { textFunctions } from './text.ts';

/** The functions that Galley computes itself, so that they work as Oracle's do. */
export const functions = new Map<string, SqlFunction>(
  Object.entries({ ...conversions, ...textFunctions, ...numberFunctions, ...dateFunctions }),
);

/** The parameters of the functions that choose one of their arguments. */
export const CHOICES = new Map(
  Object.entries({
    NVL: 'value, if null',
    NVL2: 'value, if not null, if null',
    COALESCE: 'value, value, …',
    NULLIF: 'value, value',
    DECODE: 'value, search, result, …',
    GREATEST: 'value, value, …',
    LEAST: 'value, value, …',
  }),
);

export const AGGREGATES = new Map(
  Object.entries({
    COUNT: 'value?',
    SUM: 'number',
    AVG: 'number',
    MIN: 'value',
    MAX: 'value',
    LISTAGG: 'text, separator?',
  }),
);

/** Those that need `over (…)`. */
export const ANALYTICS = new Map(
  Object.entries({
    ROW_NUMBER: '',
    RANK: '',
    DENSE_RANK: '',
    NTILE: 'groups',
    LAG: 'value, rows?, default?',
    LEAD: 'value, rows?, default?',
    FIRST_VALUE: 'value',
    LAST_VALUE: 'value',
  }),
);

/** Every function's parameters, by its name. */
export const signatures = new Map([
  ...CHOICES,
  ...Array.from(functions, ([name, { parameters }]) => [name, parameters] as const),
  ...AGGREGATES,
  ...ANALYTICS,
]);

/** Oracle has another `extract`, for XML. */
export function isKnownFunction(name: string): boolean {
  return signatures.has(name) && name !== 'EXTRACT';
}
