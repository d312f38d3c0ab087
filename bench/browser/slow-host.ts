import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

const PACKET = 16_384;

interface Network {
  megabitsPerSecond: number;
  /** In milliseconds. */
  roundTrip: number;
}

interface HostedFile {
  status: number;
  headers: Record<string, string>;
  body: Buffer;
}

interface Host {
  url: string;
  stop(): void;
}

/**
 * Stands before `origin` as a host that compresses, at the far end of one line that all requests share.
 * The browser's own throttling would leave out what the workers fetch.
 */
export async function startSlowHost(origin: string, network: Network): Promise<Host> {
  const files = new Map<string, HostedFile>();
  let lineFreeAt = 0;

  async function fileAt(path: string): Promise<HostedFile> {
    const known = files.get(path);
    if (known) return known;
    const response = await fetch(new URL(`.${path}`, origin));
    const headers = {
      'Content-Type': response.headers.get('Content-Type') ?? '',
      'Cache-Control': response.headers.get('Cache-Control') ?? 'no-cache',
      'Content-Encoding': 'gzip',
    };
    const file = { status: response.status, headers, body: gzipSync(await response.arrayBuffer()) };
    files.set(path, file);
    return file;
  }

  async function carry(bytes: number): Promise<void> {
    const now = performance.now();
    lineFreeAt = Math.max(now, lineFreeAt) + (bytes * 8) / (network.megabitsPerSecond * 1000);
    await sleep(lineFreeAt - now);
  }

  async function answer(path: string, response: ServerResponse): Promise<void> {
    const [{ status, headers, body }] = await Promise.all([fileAt(path), sleep(network.roundTrip)]);
    response.writeHead(status, headers);
    for (let start = 0; start < body.length && !response.destroyed; start += PACKET) {
      const packet = body.subarray(start, start + PACKET);
      await carry(packet.length);
      response.write(packet);
    }
    response.end();
  }

  const server = createServer(({ url = '/' }, response) => {
    answer(url, response).catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}
