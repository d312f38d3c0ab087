import { printNumber, toNumeric } from '../../../evaluate/decimal.ts';
import { withoutWideForms } from './spelling.ts';

export type DecimalMark = '.' | ',';

/** Plain digits with a point, for each decimal mark under which the text is a number. */
export type NumberReadings = Partial<Record<DecimalMark, string>>;

const CURRENCY =
  /[A-Z]{0,2}\p{Sc}|(?<!\p{L})(?:USD|EUR|GBP|CHF|CAD|AUD|NZD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|kr\.?|Fr\.|zł|Kč|Ft)(?!\p{L})/u;

/** Thousands may be grouped in threes, or in the Indian way. */
const SPELLINGS: [DecimalMark, RegExp][] = [
  ['.', /^(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?(e[+-]?\d+)?$/i],
  [',', /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d+))?(e[+-]?\d+)?$/i],
];

export function currencyOf(text: string): string | undefined {
  return CURRENCY.exec(text)?.[0];
}

/** Reads `1.234,50 €`, `(12.00)`, `12-` and `15%`, which is 0.15 as in a spreadsheet. */
export function readNumber(typed: string): NumberReadings | undefined {
  const text = withoutWideForms(typed);
  if (/^-?\d{1,15}$/.test(text)) return { '.': text, ',': text };
  if (text.length > 80 || !/\d/.test(text)) return undefined;
  const bare = text.replace(CURRENCY, '').replace(/\s+/g, ' ').replace(/[−–]/, '-').trim();
  const [, before = '', digits = '', percent, after = ''] =
    /^([+(-]?) ?(.*?) ?(%)?([)-]?)$/.exec(bare.replace(/[.,]--?$/, '')) ?? [];
  if (!['', '+', '-', '()'].includes(before + after)) return undefined;
  const sign = ['-', '()'].includes(before + after) ? '-' : '';

  const readings: NumberReadings = {};
  for (const [mark, spelling] of SPELLINGS) {
    const [, whole = '', fraction = '', exponent = 'e0'] = spelling.exec(digits) ?? [];
    if (whole + fraction === '') continue;
    const power = Number(exponent.slice(1)) - (percent ? 2 : 0);
    const number = toNumeric(`${sign}0${whole.replace(/\D/g, '')}.${fraction}e${power}`);
    if (number !== undefined) readings[mark] = printNumber(number);
  }
  // Nobody writes $1,200 for a little over a dollar.
  if (readings['.'] && /^[-(]?[$£¥₹] ?[\d,]+\)?$/.test(text) && digits.includes(','))
    delete readings[','];
  return (readings['.'] ?? readings[',']) ? readings : undefined;
}

/** Digits that would not survive as a number: a postcode, a telephone, card or article number. */
export function looksLikeCode(text: string): boolean {
  return /^(0\d|\+[\d ]{7,}$|\d{16,}$|\d+e\d+$|\d{1,3}(\.\d{3}){3}$|\d{3}( \d{3}){2,}$)/i.test(
    text,
  );
}
