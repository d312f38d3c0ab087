import { ArgumentError } from './context.ts';
import { printNumber, toBig, type Numeric } from './decimal.ts';
import { memoize } from './memoize.ts';

export interface NumberSymbols {
  decimal: string;
  group: string;
  currency: string;
}

/** An Oracle number format model, taken apart. */
export interface NumberMask {
  /** FM: places held by a 9 after the decimal mark show no trailing zeros. */
  dropsTrailingZeros: boolean;
  leadingSign: boolean;
  currencyBefore: string;
  integer: string;
  decimalMark: string;
  fraction: string;
  currencyAfter: string;
  trailingSign: string;
}

const MASK = /^(FM)?(S)?([L$] ?)?(S)?([90][90G,]*)?(?:([D.])([90]*))?( ?[L$])?(S|MI|PR)?$/;

export const parseNumberMask = memoize((text: string): NumberMask => {
  const match = MASK.exec(text.trim().toUpperCase());
  const [, fill, firstSign, currencyBefore = '', secondSign, integer = ''] = match ?? [];
  const [decimalMark = '', fraction = '', currencyAfter = '', trailingSign = ''] =
    match?.slice(6) ?? [];
  const signs = [firstSign, secondSign, trailingSign].filter(Boolean);
  if (
    !match ||
    integer + fraction === '' ||
    signs.length > 1 ||
    (currencyBefore && currencyAfter)
  ) {
    throw new ArgumentError(
      `"${text}" is not a number mask. Build one from 9 0 G D , . $ L FM S MI PR, such as "FML999G990D00".`,
    );
  }
  const leadingSign = Boolean(firstSign ?? secondSign);
  const dropsTrailingZeros = Boolean(fill);
  return {
    dropsTrailingZeros,
    leadingSign,
    currencyBefore,
    integer,
    decimalMark,
    fraction,
    currencyAfter,
    trailingSign,
  };
});

export const localeSymbols = memoize((locale: string): NumberSymbols => {
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
  const symbol = (type: string): string | undefined =>
    parts.find((part) => part.type === type)?.value;
  return { decimal: symbol('decimal') ?? '.', group: symbol('group') ?? ',', currency: '$' };
});

const places = memoize((pattern) => pattern.replace(/[G,]/g, '').length);
const forcedPlaces = memoize((pattern) => places(pattern.replace(/^[^0]*/, '')));

/** The fraction has no trailing zeros. Most amounts need no rounding, and so no decimal arithmetic. */
function roundedDigits(
  value: Numeric,
  mostDecimals: number,
): { whole: string; fraction: string; isNegative: boolean } {
  let text = printNumber(value);
  if (text.includes('.') && text.length - text.indexOf('.') - 1 > mostDecimals)
    text = toBig(value).round(mostDecimals).toFixed();
  const hasSign = text.startsWith('-');
  const point = text.includes('.') ? text.indexOf('.') : text.length;
  return {
    whole: text.slice(Number(hasSign), point),
    fraction: text.slice(point + 1),
    isNegative: hasSign && text !== '-0',
  };
}

/** Fills the pattern from the right. Digits that don't fit carry on in groups of three. */
function groupDigits(digits: string, pattern: string, symbols: NumberSymbols): string {
  const separator = /[G,]/.exec(pattern)?.[0];
  let grouped = '';
  let patternIndex = pattern.length - 1;
  let sinceSeparator = 0;
  for (let index = digits.length - 1; index >= 0; index--) {
    let element = pattern[patternIndex--];
    if (element === undefined && sinceSeparator >= 3) element = separator;
    if (element === 'G' || element === ',') {
      grouped = (element === 'G' ? symbols.group : ',') + grouped;
      patternIndex--;
      sinceSeparator = 0;
    }
    grouped = digits.charAt(index) + grouped;
    sinceSeparator++;
  }
  return grouped;
}

function addSign(text: string, isNegative: boolean, mask: NumberMask): string {
  const sign = isNegative ? '-' : '+';
  if (mask.leadingSign) return sign + text;
  if (mask.trailingSign === 'S') return text + sign;
  if (!isNegative) return text;
  if (mask.trailingSign === 'PR') return `<${text}>`;
  return mask.trailingSign === 'MI' ? `${text}-` : `-${text}`;
}

/** Rounds half away from zero, and never pads with spaces. A number too long for the mask is printed whole. */
export function applyNumberMask(
  value: Numeric,
  mask: NumberMask,
  symbols: NumberSymbols,
): { text: string; overflows: boolean } {
  const { whole, fraction, isNegative } = roundedDigits(value, mask.fraction.length);
  const forcedDecimals = mask.dropsTrailingZeros
    ? mask.fraction.lastIndexOf('0') + 1
    : mask.fraction.length;
  const decimals = fraction.padEnd(forcedDecimals, '0');
  const forcedDigits = forcedPlaces(mask.integer);
  const significant = whole === '0' ? '' : whole;
  const digits = significant.padStart(Math.max(forcedDigits, decimals ? 0 : 1), '0');

  const mark = mask.decimalMark === 'D' ? symbols.decimal : '.';
  const currency = (element: string): string =>
    element && element.replace('L', () => symbols.currency);
  const text =
    currency(mask.currencyBefore) +
    groupDigits(digits, mask.integer, symbols) +
    (decimals && mark + decimals) +
    currency(mask.currencyAfter);
  return {
    text: addSign(text, isNegative, mask),
    overflows: significant.length > places(mask.integer),
  };
}
