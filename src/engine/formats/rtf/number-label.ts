import type { Marker } from '../../content/rich/model.ts';

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const LARGEST_IN_LETTERS = 3999;

function roman(number: number): string {
  const [digits, value] = ROMAN.find(([, own]) => own <= number) ?? [];
  return digits && value ? digits + roman(number - value) : '';
}

/** As Word counts: after z come aa and bb. */
function letters(number: number): string {
  return String.fromCharCode(97 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));
}

/** The number of a list's item, without its punctuation. */
export function numberLabel(number: number, marker: Marker): string {
  if (marker === 'decimal-leading-zero') return String(number).padStart(2, '0');
  if (!/^(lower|upper)/.test(marker) || number < 1 || number > LARGEST_IN_LETTERS)
    return String(number);
  const label = marker.endsWith('roman') ? roman(number) : letters(number);
  return marker.startsWith('upper') ? label.toUpperCase() : label;
}
