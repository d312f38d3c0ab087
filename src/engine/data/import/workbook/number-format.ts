import { format as display } from 'numfmt';
import { printNumber, toBig, toNumeric } from '../../../evaluate/decimal.ts';
import type { SingleCell } from '../table.ts';
import { currencyOf } from '../values/numbers.ts';

const DAY = 86_400;
/** Days from day 0 of each of Excel's calendars to 1970. */
const EPOCHS = { 1900: 25_569, 1904: 24_107 };
const LITERALS = /"[^"]*"|\\.|_.|\*./g;

/** The built-in formats that say something of a value, by id (ECMA-376 part 1, 18.8.30). */
export function builtInFormat(id: number): string {
  const isBetween = (least: number, most: number): boolean => id >= least && id <= most;
  if (id === 2 || id === 4) return '0.00';
  if (id === 9 || id === 10) return id === 9 ? '0%' : '0.00%';
  if (id === 18 || id === 20 || id === 32) return 'h:mm';
  if (id === 19 || id === 21 || id === 33 || id === 45 || id === 47) return 'h:mm:ss';
  if (id === 46) return '[h]:mm:ss';
  return isBetween(14, 22) || isBetween(27, 36) || isBetween(50, 58) ? 'yyyy-mm-dd' : 'General';
}

/** Excel keeps 15 digits; what a file has beyond them is the noise of binary fractions. */
function plainDigits(stored: string): string | undefined {
  if (/^-?\d+$/.test(stored)) return stored;
  const number = toNumeric(Number(stored).toPrecision(15));
  return number === undefined ? undefined : printNumber(number);
}

function dateCell(serial: number, calendar: 1900 | 1904): SingleCell | undefined {
  // Excel counts a 29 February 1900 that never was.
  const days = serial - EPOCHS[calendar] + (calendar === 1900 && serial < 60 ? 1 : 0);
  const date = new Date(Math.round(days * DAY) * 1000);
  if (!(serial >= 0 && date.getUTCFullYear() <= 9999)) return undefined;
  const value = date.toISOString().slice(0, 19).replace('T00:00:00', '');
  return { type: 'date', value, text: value };
}

function timeText(serial: number, code: string): string {
  const seconds = Math.round(Math.abs(serial) * DAY);
  const hours = Math.floor(seconds / 3600);
  const parts = [/\[h/i.test(code) ? hours : hours % 24, Math.floor(seconds / 60) % 60];
  if (/s/i.test(code)) parts.push(seconds % 60);
  return (serial < 0 ? '-' : '') + parts.map((part) => String(part).padStart(2, '0')).join(':');
}

/** Puts digits into a mask such as `00000-0000`, from the right. */
function fillMask(mask: string, digits: string): string {
  const tokens = mask.match(/"[^"]*"|[\\_*].|./g) ?? [];
  const first = tokens.findIndex((token) => /^[0#]$/.test(token));
  const left = Array.from(digits);
  return tokens.reduceRight((filled, token, index) => {
    if (!/^[0#]$/.test(token)) return token.replace(/^[_*].|^\\|"/g, '') + filled;
    const taken = index === first ? left.splice(0).join('') : left.pop();
    return (taken || token.replace('#', '')) + filled;
  }, '');
}

/** The section of a format that a whole number takes, as in `[<=99999]00000;00000-0000`. */
function sectionFor(sections: string[], number: number): string {
  const fitting = sections.find((section) => {
    const [, operator, bound] = /\[([<>]=?)(\d+)\]/.exec(section) ?? [];
    if (!operator || (operator.endsWith('=') && number === Number(bound))) return true;
    return operator.startsWith('<') ? number < Number(bound) : number > Number(bound);
  });
  return (fitting ?? '0').replace(/\[[^\]]*\]/g, '');
}

/** Gives what turns the numbers that are stored under a format into cells. */
export function numberReader(
  format: string,
  calendar: 1900 | 1904,
  locale: string,
): (stored: string) => SingleCell {
  const sections = format.match(/(?:"[^"]*"|\\.|[^;])+/g) ?? [];
  const [first = ''] = sections;
  const code = first.replace(LITERALS, '').replace(/\[(?![hms]+\])[^\]]*\]|General/gi, '');
  const isTime = /[hs]/i.test(code) && !/[dy]/i.test(code);
  const isDate = !isTime && /[dmy]/i.test(code);
  // Zeros that pad, or marks between the digits, make a code of a number.
  const isMask = !/[.,%E/?]/i.test(code) && /00|[0#][^0#]+[0#]/.test(first.replace(/\[.*?\]/g, ''));
  const decimals = /\.(0+)/.exec(code)?.[1]?.length;
  const isPercent = code.includes('%');
  // `[$€-407]` is a currency, and `[$-407]` only a language.
  const isAmount = currencyOf(first.replace(/\[\$|[\\"]/g, '')) !== undefined;

  return (stored) => {
    const value = plainDigits(stored);
    if (value === undefined) return stored;
    if (isTime) return timeText(Number(stored), code);
    if (isMask && /^\d+$/.test(value)) return fillMask(sectionFor(sections, Number(value)), value);
    const date = isDate ? dateCell(Number(stored), calendar) : undefined;
    if (date) return date;
    if (isAmount && value.length <= 15) {
      const shown = display(format, Number(value), {
        locale,
        throws: false,
        invalid: value,
        nbsp: false,
      });
      return { type: 'number', value, text: shown.replace(/ +/g, ' ').trim() };
    }
    if (!isPercent && !decimals) return { type: 'number', value, text: value };
    const shown = toBig(toNumeric(value) ?? 0).times(isPercent ? 100 : 1);
    return { type: 'number', value, text: shown.toFixed(decimals) + (isPercent ? '%' : '') };
  };
}
