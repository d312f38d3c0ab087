import { expect, it } from 'vitest';
import { readDate } from './dates.ts';
import { readNumber } from './numbers.ts';
import { pickReading } from './spelling.ts';

it.each([
  ['2027/3/9', '2027-03-09'],
  ['2027年3月9日', '2027-03-09'],
  ['9. 3. 2027', '2027-03-09'],
  ['9.3.87', '1987-03-09'],
  ['3/3/2027', '2027-03-03'],
  ['Tuesday, March 9th, 2027', '2027-03-09'],
  ['Mar. 9 2027', '2027-03-09'],
  ['9. März 2027', '2027-03-09'],
  ['9 de marzo de 2027', '2027-03-09'],
  ['1er août 2027', '2027-08-01'],
  ['09-MAR-27 02.05.00.000000 PM', '2027-03-09T14:05:00'],
  ['13/03/2027 12:30 am', '2027-03-13T00:30:00'],
  ['2027-03-09T14:05:00.250+0100', '2027-03-09T14:05:00.25+01:00'],
  ['2027-03-09T00:00:00Z', '2027-03-09T00:00:00Z'],
  ['2027-02-30', undefined],
  ['2027-03-09 25:00', undefined],
  ['9 Main 2027', undefined],
  ['1.2.3', undefined],
])('the date %s is %s', (text, iso) => {
  expect(pickReading(readDate(text), undefined)).toBe(iso);
});

it.each([
  ['1,234,567', '1234567'],
  ['12,34,567.5', '1234567.5'],
  ["CHF 1'234.50", '1234.5'],
  ['0,125', '0.125'],
  ['1234.567', '1234.567'],
  ['-£3', '-3'],
  ['$1,200', '1200'],
  ['1,200 €', undefined],
  ['12,- €', '12'],
  ['45.10-', '-45.1'],
  ['1.5E-3', '0.0015'],
  ['12345678901234567890.25', '12345678901234567890.25'],
  ['1,23,4', undefined],
  ['(12', undefined],
  ['3-4', undefined],
  ['12 kg', undefined],
])('the number %s is %s', (text, digits) => {
  expect(pickReading(readNumber(text), undefined)).toBe(digits);
});
