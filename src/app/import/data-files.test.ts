import { expect, it } from 'vitest';
import { isDataFile } from './data-files.ts';

it.each([
  ['a.XLSX', '', true],
  ['a.md', 'plain', false],
  ['a.csv', 'name\nAl', true],
  ['a.csv', 'id,extra\n{de305d54-75b4-431b-adb2-eb6b9e546014},"{""a"": 1}"', true],
  ['a.csv', `note\n${'plain\n'.repeat(40)}see {below}`, true],
  ['a.csv', 'name\n{#people}{name}\n{/people}', false],
  ['a.txt', 'Dear {{prénom}},', false],
  ['a.txt', Buffer.from('Dear {name}', 'utf16le'), false],
  ['a.txt', 'name\tcity\nAl\tRome', true],
])('%s with %j is data: %s', async (name, content, isData) => {
  expect(await isDataFile(new File([content], name))).toBe(isData);
});
