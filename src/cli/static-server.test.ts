import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, it } from 'vitest';
import { startServer } from './static-server.ts';

const root = mkdtempSync(join(tmpdir(), 'galley-'));
const FILES = ['app/index.html', 'app/gone.js', 'app/.env', 'app/.git/config', 'app-2/a', 'beside'];
for (const folder of ['app/.git', 'app-2']) mkdirSync(join(root, folder), { recursive: true });
for (const name of FILES) writeFileSync(join(root, name), name);
const server = await startServer(join(root, 'app'), 0);
const { address, port } = server.address();

afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

/** Unlike `fetch`, this sends the path and the headers as they are. */
async function ask(path, { method = 'GET', ...headers } = {}) {
  const response = await new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port, path, method, headers, agent: false };
    request(options, resolve).on('error', reject).end();
  });
  return [response.statusCode, await text(response)];
}

it('listens on loopback only', () => {
  expect(address).toBe('127.0.0.1');
});

it.each(['127.0.0.1:1', 'localhost', 'proxy.example'])('answers as %s', async (host) => {
  expect(await ask('/?project=a', { host })).toEqual([200, 'app/index.html']);
});

it.each(['POST', 'PUT', 'DELETE', 'OPTIONS'])('refuses %s', async (method) => {
  expect((await ask('/', { method }))[0]).toBe(405);
});

it.each([
  '/../beside',
  '/%2e%2e/beside',
  '/..%2fbeside',
  '/..\\beside',
  '/../app-2/a',
  `/${join(root, 'beside')}`,
  '/.env',
  '/%2eenv',
  '/.git/config',
  '/index.html%00',
  '/%',
  '/__proto__',
])('finds nothing outside the build (%#)', async (path) => {
  expect(await ask(path)).toEqual([404, '']);
});

it('outlives a range that runs backwards, and a file that has gone', async () => {
  expect(await ask('/', { range: 'bytes=5-2' })).toEqual([200, 'app/index.html']);
  rmSync(join(root, 'app/gone.js'));
  await expect(ask('/gone.js')).rejects.toThrow();
  expect(await ask('/')).toEqual([200, 'app/index.html']);
});
