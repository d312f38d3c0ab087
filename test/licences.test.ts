/** Reads the notices that `npm test` leaves in dist. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { noticesOf } from '../scripts/licences/notices.ts';
import { dependenciesOf } from '../scripts/licences/packages.ts';

const page = readFileSync('dist/app/licenses.md', 'utf8');
const bundled = [...page.matchAll(/^## (.+) - .+ \((.+)\)$/gm)].map(([, name, licence]) => ({
  name,
  licence,
}));

it('licences.md lists all that is shipped under another licence than MIT or ISC', () => {
  const installed = [...dependenciesOf('.')].flatMap(noticesOf);
  const shipped = [...bundled, ...installed]
    .filter(({ licence }) => !['MIT', 'ISC'].includes(licence))
    .map(({ name, licence }) => `${name}: ${licence}`);
  const rows = readFileSync('docs/licences.md', 'utf8').matchAll(/^\| `(.+?)` +\| (.+?) +\|$/gm);
  const listed = [...rows].flatMap(([, licence, names]) =>
    names.split(', ').map((name) => `${name}: ${licence}`),
  );
  expect(listed.sort()).toEqual([...new Set(shipped)].sort());
});

it.each([
  ['the page', 'react'],
  ['a worker', 'libheif-js'],
  ['the service worker', 'workbox-core'],
  ['a file that is only copied', 'dejavu-fonts-ttf'],
  ['a ready-made bundle', 'd3-ease'],
])('the notices cover what is in %s', (_place, name) => {
  expect(bundled.map((notice) => notice.name)).toContain(name);
});

it('the notices name each family of fonts in the build', () => {
  const plain = (text) => text.toLowerCase().replace(/[^a-z]/g, '');
  const names = bundled.map(({ name }) => plain(name)).join();
  const families = readdirSync('dist/app/assets')
    .filter((file) => /\.(ttf|otf|woff2?|pfb)$/.test(file))
    .map((file) => plain(/^.[a-z]*/.exec(file)[0]));
  expect(families).toContain('carlito');
  expect(families.filter((family) => !names.includes(family))).toEqual([]);
});

it('the notices hold the texts, and leave out our tools', () => {
  for (const title of [
    'GNU LESSER GENERAL PUBLIC LICENSE',
    'Mozilla Public License Version 2.0',
    'SIL OPEN FONT LICENSE',
  ])
    expect(page).toContain(title);
  expect(bundled.map(({ name }) => name)).not.toContain('vitest');
});
