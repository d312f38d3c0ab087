import { describe, expect, it } from 'vitest';
import { readData } from '../data/records.ts';
import { delimiterPair } from '../syntax/delimiters.ts';
import { FileNames, safeName } from './file-names.ts';
import { patternNamer } from './name-pattern.ts';

function namesOf(data, pattern?, delimiters?) {
  const { records } = readData(data);
  const namer =
    pattern && patternNamer(pattern, records, delimiterPair(delimiters), { locale: 'en-US' });
  const names = new FileNames(namer, 'letter', records.length);
  return records.map((record) => names.next(record));
}

const named = (...names) => names.map((name) => ({ name }));

it.each([
  ['Paz/Rey: "Q3"?', 'Paz-Rey- -Q3-'],
  ['../../up', '-..-up'],
  [' .hidden. ', 'hidden'],
  ['two\r\nlines\u0000', 'two lines'],
  ['nul', 'nul_'],
  ['COM1.old', 'COM1_.old'],
  ['Conrad', 'Conrad'],
  ['offer.PDF', 'offer'],
  ['a\u202Eb', 'ab'],
  ['x'.repeat(500), 'x'.repeat(120)],
  ['🌿'.repeat(500), '🌿'.repeat(50)],
])('makes a safe name of %j', (wanted, safe) => {
  expect(safeName(wanted)).toBe(safe);
});

it('makes names unique, whatever their case and the encoding of their accents', () => {
  expect(namesOf(named('Zoë', 'ZOE\u0308', 'zoë (2)', 'Zoë'), '{name}')).toEqual([
    'Zoë',
    'ZOË (2)',
    'zoë (2) (2)',
    'Zoë (3)',
  ]);
});

it("takes the envelope's file name, or else numbers the files so that they sort", () => {
  expect(namesOf([{ filename: 'first.pdf', data: {} }, { data: {} }])).toEqual([
    'first',
    'letter-2',
  ]);
  expect(namesOf(Array(10).fill({})).slice(8)).toEqual(['letter-09', 'letter-10']);
});

describe('a pattern', () => {
  it('takes filters and the running number', () => {
    expect(
      namesOf(
        [{ on: '2027-03-04' }, { on: '2027-11-20' }],
        '{record_number} {on|formatDate:"MMM"}',
      ),
    ).toEqual(['1 Mar', '2 Nov']);
  });

  it("may have the template's delimiters or single braces", () => {
    expect(namesOf(named('a'), '{{name}}', '{{ }}')).toEqual(['a']);
    expect(namesOf(named('a'), '{name}', '{{ }}')).toEqual(['a']);
  });

  it('falls back where a record gives it nothing', () => {
    expect(namesOf([{ name: 'Ada' }, {}], '{name}')).toEqual(['Ada', 'letter-2']);
  });

  it('is refused for a mistake, or a field that no record has', () => {
    expect(() => namesOf(named('a'), 'x-{name')).toThrow('The name "x-{name" can\'t be used.');
    expect(() => namesOf(named('a'), '{nmae}')).toThrow(
      'No record has "nmae". Did you mean "name"?',
    );
  });
});
