import { toDouble } from '../../../evaluate/decimal.ts';
import { asNumber, type Present, type Value, type ValueType } from '../values.ts';

/** What a function knows of the place where it is called. */
export interface CallSite {
  locale: string;
  /** Those of its arguments. */
  types: ValueType[];
}

export interface SqlFunction {
  /** As completion shows them, with a question mark after the optional ones and … for any number more. */
  parameters: string;
  /** `first` is a date for a date, and else a number. */
  gives: ValueType | 'first';
  /** It throws an `ArgumentError` for a value that it can't use. */
  run(args: Value[], site: CallSite): Value;
}

type Arguments = [Present, ...(Present | undefined)[]];

/** A function that gives null if any argument is null. */
export function strict(
  parameters: string,
  gives: SqlFunction['gives'],
  run: (args: Arguments, site: CallSite) => Value,
): SqlFunction {
  return {
    parameters,
    gives,
    run: (args, site) => (args.includes(null) ? null : run(args as Arguments, site)),
  };
}

export function asWhole(value: Present): number {
  return Math.trunc(toDouble(asNumber(value)));
}
