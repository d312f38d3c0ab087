import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { textFile } from '../../../test/text.ts';
import { Resources } from './resources.ts';
import { readSource } from './sources.ts';

const requests = [];
const server = createServer((request, response) => {
  requests.push(request.url);
  if (request.url === '/gone') response.statusCode = 404;
  response.end(request.url === '/huge' ? Buffer.alloc(26 * 1024 * 1024) : 'remote');
});
const address = (path) => `http://127.0.0.1:${server.address().port}${path}`;
beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => server.close());

async function read(value, surroundings = {}) {
  return Buffer.from((await readSource(value, new Resources(surroundings))).bytes).toString();
}

const words = 'Some bytes that are long enough to be a file';
const base64 = Buffer.from(words).toString('base64');

it.each([
  base64,
  base64.replace(/.{20}/g, '$&\r\n'),
  `data:image/png;base64,${base64}`,
  `data:text/plain,${encodeURIComponent(words)}`,
])('reads %j', async (value) => {
  expect(await read(value)).toBe(words);
});

it("finds the project's files by name, and nothing else", async () => {
  const files = [textFile('art/Logo.png', 'logo')];
  expect([await read('logo.png', { files }), await read('Logo', { files })]).toEqual([
    'logo',
    'logo',
  ]);
  await expect(read('package.json', { files })).rejects.toMatchObject({ code: 'missing-file' });
});

it('fetches nothing without consent', async () => {
  await expect(read(address('/unasked'))).rejects.toMatchObject({ code: 'remote-file' });
  expect(await read(address('/asked'), { allowRemote: true })).toBe('remote');
  expect(requests).toEqual(['/asked']);
});

it.each([
  ['/gone', /answered 404/],
  ['/huge', /larger than 25 MB/],
])('says why %s is not fetched', async (path, reason) => {
  await expect(read(address(path), { allowRemote: true })).rejects.toThrow(reason);
});
