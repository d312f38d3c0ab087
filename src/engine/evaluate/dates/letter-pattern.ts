import * as fields from './fields.ts';
import type { Field } from './fields.ts';

const ELEMENT = /'(?:[^']|'')*'|"[^"]*"|\[[^\]]*\]|Do|LTS?|([a-zA-Z])\1*|[^]/g;
const QUOTED = /^(?:'.*'|".*"|\[.*\])$/s;
const TIME = { hour: 'numeric', minute: '2-digit' } as const;

const momentPresets: Record<string, Intl.DateTimeFormatOptions> = {
  L: { year: 'numeric', month: '2-digit', day: '2-digit' },
  l: {},
  LL: { dateStyle: 'long' },
  ll: { dateStyle: 'medium' },
  LT: TIME,
  LTS: { ...TIME, second: '2-digit' },
};

interface Dialect {
  isMoment: boolean;
  /** The pattern has a D, so d is moment's weekday and not Java's day of the month. */
  hasCapitalDay: boolean;
  hasDay: boolean;
}

function monthField(length: number, isBesideDay: boolean): Field {
  if (length <= 2) return fields.month(length);
  const width = length === 3 ? 'short' : 'long';
  return fields.monthName(length === 5 ? 'narrow' : width, isBesideDay);
}

function smallDayField(length: number, dialect: Dialect): Field {
  if (length >= 3) return fields.weekdayName(length === 3 ? 'short' : 'long');
  if (!dialect.hasCapitalDay) return fields.day(length);
  if (length === 2) return fields.changed(fields.weekdayName('short'), (name) => name.slice(0, 2));
  return ({ clock }) => String(clock.getUTCDay());
}

function fieldFor(element: string, dialect: Dialect): Field | undefined {
  const { length } = element;
  const { isMoment } = dialect;
  switch (element.charAt(0)) {
    case 'y':
    case 'u':
    case 'Y':
      return length === 2 ? fields.shortYear : fields.year;
    case 'G':
      return length === 4 ? fields.weekYear : undefined;
    case 'Q':
      return fields.quarter;
    case 'M':
      return monthField(length, dialect.hasDay);
    case 'L':
      return monthField(length, false);
    case 'w':
    case 'W':
      return fields.isoWeek(length);
    case 'D':
      return length <= 2 ? fields.day(length) : fields.dayOfYear(isMoment && length === 3 ? 1 : 3);
    case 'd':
      return smallDayField(length, dialect);
    case 'E':
      return fields.weekdayName(length <= 3 ? 'short' : 'long');
    case 'H':
      return fields.hour24(length);
    case 'k':
      return fields.hourFromOne(length);
    case 'h':
      return fields.hour12(length);
    case 'm':
      return fields.minute(length);
    case 's':
      return fields.second(length);
    case 'S':
      return fields.fraction(length);
    case 'A':
      return fields.meridiem;
    case 'a':
      return isMoment
        ? fields.changed(fields.meridiem, (text) => text.toLowerCase())
        : fields.meridiem;
    case 'Z':
      return fields.offset(isMoment && length === 1 ? ':' : '');
    case 'X':
      return fields.offset(length >= 3 ? ':' : '', 'Z');
    case 'x':
      return fields.offset(length >= 3 ? ':' : '');
    case 'z':
      return fields.zoneName(length >= 4 ? 'long' : 'short');
    case 'V':
      return fields.zoneId;
    default:
      return undefined;
  }
}

/** moment's LLL and LLLL, spelled with the shorter presets. In Java they name a month, beside other letters. */
const COMBINED_PRESETS = new Map([
  ['LLL', 'LL LT'],
  ['lll', 'll LT'],
  ['LLLL', 'dddd, LL LT'],
]);

function expandPresets(pattern: string): string {
  return COMBINED_PRESETS.get(pattern) ?? pattern;
}

/** Java's and moment's patterns. They agree on most letters, and people mix them. */
export function parseLetterPattern(
  pattern: string,
  literal: (text: string) => string,
): (Field | string)[] {
  const elements: string[] = expandPresets(pattern).match(ELEMENT) ?? [];
  const has = (shape: RegExp): boolean => elements.some((element) => shape.test(element));
  const dialect: Dialect = {
    isMoment: has(/^[YDA[]|^ddd/) && !has(/^[yE]/),
    hasCapitalDay: has(/^D[Do]?$/),
    hasDay: has(/^(D[Do]?|dd?)$/),
  };
  return elements.flatMap((element): (Field | string)[] => {
    if (element === "''") return ["'"];
    if (QUOTED.test(element)) return [element.slice(1, -1).replaceAll("''", "'")];
    if (element === 'Do') return [fields.day(1), fields.ordinalSuffix];
    const preset = has(/^y/) ? undefined : momentPresets[element];
    if (preset) return [fields.localised(preset)];
    return [fieldFor(element, dialect) ?? literal(element)];
  });
}
