import { expect, it } from 'vitest';
import { toFormatCode } from './format-code.ts';

it.each([
  'General',
  '#,##0.00',
  '0.0%',
  '0.00E+00',
  '[$€-407] #,##0;[Red]-#,##0',
  '0.0,," M"',
  '0\\k',
  '_(* #,##0_)',
  '0" of 999"',
  '[>999]0,"k";0',
  'd mmm yy',
  'h:mm AM/PM',
  'mm:ss.00',
])('%s is a format code as it stands', (code) => expect(toFormatCode(code)).toBe(code));

it('quotes the words beside a number', () => {
  expect(toFormatCode('EUR #,##0 per m2')).toBe('"EUR" #,##0 "per" "m"2');
});

it.each(['0 "units', '[Red0', '0\\', '0;0;0;@;0', 'FML999G990D00', '999,990.00', '0'.repeat(256)])(
  '%s is none',
  (code) => expect(toFormatCode(code)).toBeUndefined(),
);
