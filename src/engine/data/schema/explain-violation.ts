import { asGuess, replaceWith, toReview, type Finding } from '../../diagnostics/finding.ts';
import { closestName, isSlip } from '../../diagnostics/spelling.ts';
import { isNumeric, isNumericText, printNumber } from '../../evaluate/decimal.ts';
import { describe, isList, isObject } from '../../evaluate/values.ts';
import { printJson, printPath, type JsonDocument, type JsonPath } from '../json-document.ts';
import type { DataRecord } from '../records.ts';
import { describeChoices } from './describe.ts';

/** A value of the data that fails one keyword of the schema. */
export interface Violation {
  keyword: string;
  /** The keyword's value in the schema. */
  demand: unknown;
  /** The validator's own words. */
  report: string;
  value: unknown;
  /** From the record to the value. */
  path: JsonPath;
  record: DataRecord;
}

const TYPE_NOUNS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  object: 'an object',
  array: 'a list',
  null: 'null',
};

const FORMAT_NOUNS: Record<string, string> = {
  date: 'a date such as 2025-03-09',
  'date-time': 'a date and time such as 2025-03-09T14:30:00Z',
  time: 'a time such as 14:30:00Z',
  email: 'an e-mail address',
  uri: 'a web address',
};

/** What the schema wants; `#` stands for the keyword's value. */
const WANTS: Record<string, string> = {
  const: '#',
  minimum: 'at least #',
  maximum: 'at most #',
  exclusiveMinimum: 'more than #',
  exclusiveMaximum: 'less than #',
  multipleOf: 'a multiple of #',
  minLength: 'a length of at least #',
  maxLength: 'a length of at most #',
  pattern: 'text that matches #',
  minItems: 'at least # of its items',
  maxItems: 'at most # of its items',
  minProperties: 'at least # of its fields',
  maxProperties: 'at most # of its fields',
  uniqueItems: 'no two items alike',
  anyOf: 'one of the forms under "anyOf"',
  oneOf: 'exactly one of the forms under "oneOf"',
};

function wanted({ keyword, demand }: Violation): string {
  if (keyword === 'type')
    return [demand]
      .flat()
      .map((type) => TYPE_NOUNS[String(type)])
      .join(' or ');
  if (keyword === 'enum' && isList(demand)) return `one of ${describeChoices(demand)}`;
  if (keyword === 'format')
    return FORMAT_NOUNS[String(demand)] ?? `the format ${printJson(demand)}`;
  return (
    WANTS[keyword]?.replace('#', () => printJson(demand)) ?? `a value that meets its "${keyword}"`
  );
}

/** The JSON of the value that was most likely meant. */
function correction({ keyword, demand, value }: Violation): string | undefined {
  if (keyword === 'enum' && isList(demand) && typeof value === 'string') {
    const closest = closestName(
      value,
      demand.filter((choice) => typeof choice === 'string'),
    );
    return closest && JSON.stringify(closest);
  }
  if (keyword !== 'type') return undefined;
  const types = [demand].flat();
  if (isNumeric(value)) return types.includes('string') ? `"${printNumber(value)}"` : undefined;
  if (typeof value !== 'string') return undefined;
  if (types.includes('boolean') && /^(true|false)$/.test(value)) return value;
  const isWhole = /^-?(0|[1-9]\d*)$/.test(value);
  const isDecimal = isNumericText(value) && /^-?(0|[1-9]\d*)\.\d+$/.test(value);
  const fits = types.includes('number')
    ? isWhole || isDecimal
    : types.includes('integer') && isWhole;
  return fits ? value : undefined;
}

function nameOf({ path, record }: Violation): string {
  if (path.length === 0) return record.number ? `Record ${record.number}` : 'The data';
  return printPath(path) + (record.number ? ` in record ${record.number}` : '');
}

export function lackingKey({ report }: Violation): string | undefined {
  return /(?:required property|does not have) "(.*)"\.$/s.exec(report)?.[1];
}

/** A misspelt key is one mistake, though it is both forbidden and leaves a required one out. */
export function joinMisspeltKeys(violations: Violation[]): Violation[] {
  const lacking = new Set(violations.flatMap((violation) => lackingKey(violation) ?? []));
  return violations.filter(
    ({ keyword, path }) =>
      keyword !== 'false' || ![...lacking].some((key) => isSlip(String(path.at(-1)), key)),
  );
}

export function explainViolation(violation: Violation, json: JsonDocument): Finding {
  const { keyword, value, record } = violation;
  const code = 'invalid-data';
  const name = nameOf(violation);
  const path = [...record.path, ...violation.path];
  const span = json.valueSpan(path);

  const lacking = lackingKey(violation);
  const typed =
    lacking !== undefined && isObject(value)
      ? Object.keys(value).find((key) => isSlip(key, lacking))
      : undefined;
  if (lacking !== undefined && typed !== undefined) {
    const key = json.keySpan([...path, typed]);
    const fix = toReview(replaceWith(`Change to ${lacking}`, key, JSON.stringify(lacking)));
    return {
      code,
      span: key,
      message: `${name} has "${typed}", but the schema requires "${lacking}".`,
      fixes: [fix],
    };
  }
  if (lacking !== undefined)
    return {
      code,
      span,
      message: `${name} lacks "${lacking}", which the schema requires. Add it.`,
    };
  if (keyword === 'false') {
    const message = `The schema doesn't allow ${name}. Remove it, or add it to the schema.`;
    return { code, message, span: json.keySpan(path) };
  }
  if (value === null) {
    const message = `${name} is null, but the schema wants ${wanted(violation)}. Give it a value, or allow null in the schema.`;
    return { code, span, message, severity: 'warning' };
  }
  const corrected = correction(violation);
  const fix = corrected && replaceWith(`Change to ${corrected}`, span, corrected);
  return {
    code,
    span,
    message: `${name} is ${describe(value)}, but the schema wants ${wanted(violation)}.`,
    fixes: fix ? [keyword === 'enum' ? asGuess(fix, printJson(value), corrected) : fix] : [],
  };
}
