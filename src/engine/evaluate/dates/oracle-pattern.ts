import * as fields from './fields.ts';
import type { Field } from './fields.ts';

/** Longer elements come before those that start them. */
const ELEMENT =
  /"[^"]*"|FM|FX|YYYY|RRRR|IYYY|YY|RR|MONTH|MON|MM|MI|DDD|DDTH|DD|DAY|DY|DL|DS|D|HH24|HH12|HH|SS|FF[1-9]?|[AP]\.M\.|[AP]M|TZH|TZM|TZR|TZD|IW|WW|Q|[^]/gi;

export function isOraclePattern(pattern: string): boolean {
  const bare = pattern.replace(/"[^"]*"|'[^']*'|\[[^\]]*\]/g, '');
  if (/mon|hh24|hh12|mi|day|dy|rr|fm|ff|tz|iw|iyyy|ddth|[ap]\.?m\b|\bd[ls]\b/i.test(bare))
    return true;
  // In "dd/mm/yyyy" nobody means minutes.
  return bare.includes('mm') && !/[MHhks]/.test(bare);
}

/** Oracle writes a name in the case of its element: MONTH, Month or month. */
function inCaseOf(element: string, field: Field): Field {
  return fields.changed(field, (text, locale) => {
    if (/^[A-Z]\.?[A-Z]/.test(element)) return text.toLocaleUpperCase(locale);
    if (/^[a-z]/.test(element)) return text.toLocaleLowerCase(locale);
    return text.charAt(0).toLocaleUpperCase(locale) + text.slice(1);
  });
}

function fieldsByElement(width: number, hasDay: boolean): Record<string, Field> {
  const dottedMeridiem = fields.changed(fields.meridiem, (text) => text.replace(/./g, '$&.'));
  return {
    YYYY: fields.year,
    RRRR: fields.year,
    IYYY: fields.weekYear,
    YY: fields.shortYear,
    RR: fields.shortYear,
    Q: fields.quarter,
    MONTH: fields.monthName('long', hasDay),
    MON: fields.monthName('short', hasDay),
    MM: fields.month(width),
    IW: fields.isoWeek(width),
    WW: fields.weekFromNewYear(width),
    DDD: fields.dayOfYear(width === 1 ? 1 : 3),
    DD: fields.day(width),
    DDTH: (value, locale) => fields.day(width)(value, locale) + fields.ordinalSuffix(value, locale),
    DAY: fields.weekdayName('long'),
    DY: fields.weekdayName('short'),
    D: fields.weekdayFromSunday,
    DL: fields.localised({ dateStyle: 'full' }),
    DS: fields.localised({}),
    HH24: fields.hour24(width),
    HH12: fields.hour12(width),
    HH: fields.hour12(width),
    MI: fields.minute(width),
    SS: fields.second(width),
    AM: fields.meridiem,
    PM: fields.meridiem,
    'A.M.': dottedMeridiem,
    'P.M.': dottedMeridiem,
    TZH: fields.changed(fields.offset(''), (text) => text.slice(0, 3)),
    TZM: fields.changed(fields.offset(''), (text) => text.slice(3)),
    TZR: fields.zoneId,
    TZD: fields.zoneName('short'),
  };
}

/** The pattern's fields and literal texts. `literal` is asked about every character that is no element. */
export function parseOraclePattern(
  pattern: string,
  literal: (text: string) => string,
): (Field | string)[] {
  const hasDay = /dd/i.test(pattern);
  // Each FM switches leading zeros off, or on again.
  let width = 2;
  return (pattern.match(ELEMENT) ?? []).map((element) => {
    const name = element.toUpperCase();
    if (name.length > 1 && name.startsWith('"')) return element.slice(1, -1);
    if (name === 'FM') width = 3 - width;
    if (name === 'FM' || name === 'FX') return '';
    if (name.startsWith('FF')) return fields.fraction(Number(name.slice(2)) || 3);

    const field = fieldsByElement(width, hasDay)[name];
    if (!field) return literal(element);
    if (name === 'DDTH') return inCaseOf(element.slice(2), field);
    return /^(MON|DAY|DY|[AP]\.?M)/.test(name) ? inCaseOf(element, field) : field;
  });
}
