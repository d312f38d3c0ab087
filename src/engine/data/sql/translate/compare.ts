/** Oracle converts what it compares. Our columns have no affinity, so SQLite converts nothing by itself. */
import { ArgumentError } from '../../../evaluate/context.ts';
import { describe } from '../../../evaluate/values.ts';
import type { Span } from '../../../syntax/span.ts';
import { conversions } from '../functions/conversions.ts';
import type { CallSite, SqlFunction } from '../functions/definition.ts';
import { EXACT_DIGITS, type Value, type ValueType } from '../values.ts';
import type { Term, Translation } from './translation.ts';

const CONVERSIONS = {
  text: conversions.TO_CHAR,
  number: conversions.TO_NUMBER,
  date: conversions.TO_DATE,
};

/** The number that a text spells, or else the text. It is plain SQL, so that an index can hold it. */
export function numberIn(sql: string): string {
  const isShort = `length(replace(ltrim(${sql}, '-0'), '.', '')) <= ${EXACT_DIGITS}`;
  return `iif(CAST(${sql} AS NUMERIC) = ${sql} AND ${isShort}, CAST(${sql} AS NUMERIC), ${sql})`;
}

/** Whoever fills a variable in may never have seen the query. */
function forVariable(conversion: SqlFunction, name: string): SqlFunction {
  const wanted =
    conversion.gives === 'date' ? 'a date, such as 2027-03-09' : 'a number, such as 1234.5';
  function run(args: Value[], site: CallSite): Value {
    try {
      return conversion.run(args, site);
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      throw new ArgumentError(`${name} is ${describe(args[0])}. Enter ${wanted}.`);
    }
  }
  return { ...conversion, run };
}

export function convert(translation: Translation, term: Term, type: ValueType, span: Span): Term {
  if (term.type === type || type === 'unknown' || type === 'list' || term.sql === 'NULL')
    return term;
  const use = term.bind === undefined ? undefined : translation.binds.get(term.bind);
  if (use?.type === 'text') use.type = type;
  const conversion = CONVERSIONS[type];
  return translation.call(
    term.bind ? forVariable(conversion, term.bind) : conversion,
    [term],
    span,
  );
}

/** SQL that sorts as the values do. */
export function sortable({ sql, isWide }: Term): string {
  return isWide ? `(+CAST(${sql} AS NUMERIC))` : sql;
}

export function comparedType(terms: Term[]): ValueType {
  const types = ['date', 'number', 'text'] as const;
  return types.find((type) => terms.some((term) => term.type === type)) ?? 'unknown';
}

/** One side of a test for equality. Its column gets an index, which spares a cursor a scan for each row. */
export function asKey(translation: Translation, term: Term, type: ValueType, span: Span): string {
  const asNumber = type === 'number' && term.type === 'text';
  if (!term.stored || (term.type !== type && !asNumber))
    return convert(translation, term, type, span).sql;
  translation.keys.push({ ...term.stored, asNumber });
  return asNumber ? numberIn(term.sql) : term.sql;
}

export function compare(
  translation: Translation,
  operator: string,
  terms: [Term, Term],
  span: Span,
): string {
  const type = comparedType(terms);
  const isEquality = ['=', '<>', 'IS'].includes(operator);
  const use = translation.binds.get(terms.find(({ bind }) => bind)?.bind ?? '');
  if (use && isEquality) use.column ??= terms.find(({ stored }) => stored)?.stored?.column;
  const sides = terms.map((term) =>
    isEquality
      ? asKey(translation, term, type, span)
      : sortable(convert(translation, term, type, span)),
  );
  return `(${sides.join(` ${operator} `)})`;
}

/** What is known of a value that is one of these. */
export function oneOf(terms: Term[]): Omit<Term, 'sql'> {
  const filled = terms.filter(({ literals }) => !literals?.every((value) => value === null));
  const types = new Set(filled.map(({ type }) => type));
  const [only = 'unknown'] = types;
  const type = types.size < 2 ? only : 'unknown';
  const lists = filled.flatMap(({ rows }) => rows ?? []);
  return {
    type: types.size === 2 && types.has('date') && types.has('text') ? 'date' : type,
    isWide: type === 'number' && filled.some(({ isWide }) => isWide),
    literals: terms.every(({ literals }) => literals)
      ? terms.flatMap(({ literals = [] }) => literals)
      : undefined,
    rows: lists[0] && {
      columns: lists.flatMap(({ columns }) => columns),
      isOpen: lists.some(({ isOpen }) => isOpen),
    },
  };
}
