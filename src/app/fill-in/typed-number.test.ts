import { expect, it } from 'vitest';
import { readNumber, showNumber } from './typed-number.ts';

it.each([
  ['1,234.50', 'en-US', '1234.50'],
  ['1,234', 'en-US', '1234'],
  ['12,5', 'en-US', '12.5'],
  ['0,125', 'en-US', '0.125'],
  ['1.234', 'de-DE', '1234'],
  ['1,234', 'de-DE', '1.234'],
  ['1 234,5', 'fr-FR', '1234.5'],
  ['-.5', 'en-US', '-0.5'],
  ['007.', 'en-US', '7'],
  ['12345678901234567890', 'en-US', '12345678901234567890'],
  ['1.234,5', 'en-US', undefined],
  ['12 kg', 'en-US', undefined],
  ['-', 'en-US', undefined],
])('%s typed in %s is %s', (typed, locale, number) => {
  expect(readNumber(typed, locale)).toBe(number);
});

it('shows a number so that it is read back the same', () => {
  expect(readNumber(showNumber('1.234', 'de-DE'), 'de-DE')).toBe('1.234');
});
