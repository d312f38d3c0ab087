import { distance } from 'fastest-levenshtein';
import { expect, it } from 'vitest';
import { NameIndex } from './name-index.ts';

it('finds just the names within two edits, in their order', () => {
  const names = [''];
  for (const name of names) if (name.length < 5) names.push(`${name}b`, `${name}a`, `${name}c`);
  const index = new NameIndex(names);
  for (const name of [...names, 'abxabca', 'xyz'])
    expect(index.near(name)).toEqual(names.filter((other) => distance(name, other) <= 2));
});

it('takes no account of case and separators', () => {
  const index = new NameIndex(['Date of Birth', 'date', 'date_of_birth']);
  expect(index.near('dateOfBrith')).toEqual(['Date of Birth', 'date_of_birth']);
});
