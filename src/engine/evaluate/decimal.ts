import Big from 'big.js';

const WORKING_DIGITS = 40;
const SHOWN_DIGITS = 15;
const LONGEST_EXACT = 200;
const LARGEST_EXPONENT = 1000;
const NUMERIC_TEXT = /^[+-]?(?:\d{1,400}(?:\.\d{0,400})?|\.\d{1,400})(?:[eE][+-]?\d{1,3})?$/;

/** A private constructor, so that our precision never touches another user of big.js. */
const Exact = Big();

/** A number that a double can't hold: one with many digits, or a quotient that never ends. */
export class Decimal {
  readonly big: Big;
  /** False once a division has rounded it. */
  readonly isExact: boolean;

  constructor(big: Big, isExact: boolean) {
    this.big = big;
    this.isExact = isExact;
  }
}

export type Numeric = number | Decimal;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || value instanceof Decimal;
}

function fromBig(big: Big, isExact: boolean): Numeric {
  if (Math.abs(big.e) > LARGEST_EXPONENT) return big.e < 0 ? 0 : NaN;
  if (big.c.length > LONGEST_EXACT) return new Decimal(big.prec(WORKING_DIGITS), false);
  const fitsDouble = isExact && big.c.length <= SHOWN_DIGITS && Math.abs(big.e) < 300;
  return fitsDouble ? big.toNumber() : new Decimal(big, isExact);
}

export function isNumericText(text: string): boolean {
  return NUMERIC_TEXT.test(text.trim());
}

/** The finite number that a value is or spells, if any. */
export function toNumeric(value: unknown): Numeric | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (value instanceof Decimal) return value;
  if (typeof value !== 'string' && typeof value !== 'bigint') return undefined;
  const text = String(value).trim();
  if (!NUMERIC_TEXT.test(text)) return undefined;
  return toNumeric(fromBig(new Exact(text.replace(/^\+/, '')), true));
}

function allDigits(value: Numeric): Big {
  return typeof value === 'number' ? new Exact(value) : value.big;
}

/** The number as it is shown and compared: a rounded quotient loses its spare digits, so 10/3*3 is 10. */
export function toBig(value: Numeric): Big {
  if (typeof value === 'number' || value.isExact) return allDigits(value);
  return value.big.prec(Math.max(SHOWN_DIGITS, Math.min(value.big.e + 3, WORKING_DIGITS - 2)));
}

export function toDouble(value: Numeric): number {
  return typeof value === 'number' ? value : toBig(value).toNumber();
}

export function printNumber(value: Numeric): string {
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) return '';
    const text = String(value);
    if (!text.includes('e')) return text;
  }
  return toBig(value).toFixed();
}

export function compareNumbers(left: Numeric, right: Numeric): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  return toBig(left).cmp(toBig(right));
}

function isExact(value: Numeric): boolean {
  return typeof value === 'number' || value.isExact;
}

function operation(
  onIntegers: (left: number, right: number) => number,
  onDecimals: (left: Big, right: Big) => Big,
): (left: Numeric, right: Numeric) => Numeric {
  return (left, right) => {
    if (Number.isSafeInteger(left) && Number.isSafeInteger(right)) {
      const result = onIntegers(left as number, right as number);
      if (Number.isSafeInteger(result)) return result;
    }
    return fromBig(onDecimals(allDigits(left), allDigits(right)), isExact(left) && isExact(right));
  };
}

export const add = operation(
  (a, b) => a + b,
  (a, b) => a.plus(b),
);
export const subtract = operation(
  (a, b) => a - b,
  (a, b) => a.minus(b),
);
export const multiply = operation(
  (a, b) => a * b,
  (a, b) => a.times(b),
);
/** The divisor must not be zero. */
export const remainder = operation(
  (a, b) => a % b,
  (a, b) => a.mod(b),
);

/** The divisor must not be zero. */
export function divide(left: Numeric, right: Numeric): Numeric {
  const dividend = allDigits(left);
  const divisor = allDigits(right);
  Exact.DP = Math.max(4, WORKING_DIGITS - dividend.e + divisor.e);
  const quotient = dividend.div(divisor);
  return fromBig(quotient, isExact(left) && isExact(right) && quotient.times(divisor).eq(dividend));
}
