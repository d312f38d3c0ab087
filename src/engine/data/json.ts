import { printParseErrorCode, visit } from 'jsonc-parser';
import { shorten, type Finding } from '../diagnostics/finding.ts';
import { toNumeric } from '../evaluate/decimal.ts';
import { isList, type DataObject } from '../evaluate/values.ts';
import { limits } from '../limits.ts';
import { isDeeperThan } from './nesting.ts';

export type JsonResult = { value: unknown; problem?: undefined } | { problem: Finding };

/** A number with more digits than a double keeps, or an exponent that may leave its range. */
const LONG_NUMBER = /[:,[]\s*-?(?:[\d.]{16}|[\d.]+[eE][+-]?\d{3})/;

const MESSAGES: Record<string, string> = {
  InvalidSymbol: 'is not JSON. Put text and names in straight double quotes.',
  InvalidNumberFormat: 'is not a number. Write it like 1234.5, or put it in double quotes.',
  UnexpectedEndOfNumber: 'is not a whole number. Add the missing digits.',
  PropertyNameExpected: 'stands where a name in double quotes belongs.',
  ValueExpected: 'stands where a value belongs. Add the value.',
  ColonExpected: 'needs a colon before it.',
  CommaExpected: 'needs a comma before it.',
  CloseBraceExpected: 'comes before an object is closed. Add "}".',
  CloseBracketExpected: 'comes before a list is closed. Add "]".',
  EndOfFileExpected: 'comes after the end of the data. Remove it, or put all records in one list.',
  UnexpectedEndOfString: 'has no closing quote. Add one; write a line break as \\n.',
  UnexpectedEndOfComment: 'is a comment that never ends. Add "*/".',
  InvalidUnicode: 'has a \\u without four hexadecimal digits after it.',
  InvalidEscapeCharacter: 'has a lone backslash. Write it as \\\\.',
  InvalidCharacter: 'holds a control character. Write a tab as \\t and a line break as \\n.',
};

function describeError(text: string, kind: string, start: number, length: number): Finding {
  const token = shorten(text.slice(start, start + length), 30);
  const message = `${token || 'The end of the data'} ${MESSAGES[kind] ?? 'is not JSON.'}`;
  const visibleStart = length > 0 ? start : Math.max(0, text.trimEnd().length - 1);
  return {
    code: 'bad-json',
    message,
    span: { start: visibleStart, end: visibleStart + (length || 1) },
  };
}

function parseExactly(text: string): JsonResult {
  const root: unknown[] = [];
  const open: (DataObject | unknown[])[] = [root];
  let key = '';
  let problem: Finding | undefined;

  function add(value: unknown): void {
    const parent = open.at(-1) ?? root;
    if (isList(parent)) parent.push(value);
    // Plain assignment would let a key named __proto__ change the object's prototype.
    else
      Object.defineProperty(parent, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  }

  function begin(container: DataObject | unknown[]): void {
    add(container);
    open.push(container);
  }

  visit(
    text,
    {
      onObjectBegin: () => begin({}),
      onArrayBegin: () => begin([]),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (name) => {
        key = name;
      },
      onLiteralValue: (value: unknown, offset, length) => {
        const typed = text.slice(offset, offset + length);
        add(typeof value === 'number' ? (toNumeric(typed) ?? typed) : value);
      },
      onError: (error, offset, length) => {
        problem ??= describeError(text, printParseErrorCode(error), offset, length);
      },
    },
    { allowTrailingComma: true },
  );
  return problem ? { problem } : { value: root[0] };
}

function tooDeep(): JsonResult {
  const most = limits.dataDepth.toLocaleString('en-US');
  const message = `The JSON is nested more than ${most} deep. Flatten it.`;
  return { problem: { code: 'bad-data', message, span: { start: 0, end: 1 } } };
}

function parse(text: string): JsonResult {
  try {
    if (!LONG_NUMBER.test(text)) return { value: JSON.parse(text) };
  } catch {
    // The slower reader says where the mistake is.
  }
  try {
    return parseExactly(text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return tooDeep();
  }
}

/** Reads JSON, with comments and trailing commas too, and keeps every digit of every number. */
export function parseJson(text: string): JsonResult {
  const result = parse(text);
  return !result.problem && isDeeperThan(result.value, limits.dataDepth) ? tooDeep() : result;
}
