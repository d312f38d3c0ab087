import { expect, it } from 'vitest';
import { wordChange } from './word-change.ts';

it.each([
  ['Dear Ada,', 'Dear Adam,', '“Ada” became “Adam”'],
  ['Dear Ada', 'Dear Ada and Bo', '“and Bo” was added'],
  ['One\nTwo\nSix', 'One\nSix', '“Two” was removed'],
  ['a: Ida,\nb: 1,\nc: 2', 'a: Bo,\nb: 1,\nc: 3', '“Ida” became “Bo”'],
  ['{\n"a": 1\n}', '{\n"a": 1,\n"b": 2\n}', '“"b": 2” was added'],
  ['{\n"a": 1,\n"b": 2\n}', '[\n  {\n  "a": 1,\n  "b": 3\n}]', '“2” became “3”'],
  ['Hello', 'Hello!', '“!” was added'],
  ['a b', 'a  b', undefined],
  ['same', 'same', undefined],
])('words the change from %j to %j', (before, after, expected) => {
  expect(wordChange(before, after)).toBe(expected);
});
