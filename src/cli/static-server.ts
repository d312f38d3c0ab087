import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import sirv from 'sirv';

export const HOST = '127.0.0.1';

/** Another site can point its own name at this computer, but its requests then carry that name. */
const OWN_NAME = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost\.?)(:\d+)?$/i;

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

/** Serves the files that `folder` has now, other than dot files, to this computer alone. */
export async function startServer(folder: string, port: number): Promise<Server> {
  const send = sirv(folder, {
    etag: true,
    setHeaders(response, path) {
      response.setHeader(
        'Cache-Control',
        path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      );
    },
  });

  function answer(request: IncomingMessage, response: ServerResponse): void {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (!OWN_NAME.test(request.headers.host ?? '')) {
      refuse(response, 403, `Galley answers only as ${HOST} or localhost. Open one of those.`);
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.setHeader('Allow', 'GET, HEAD');
      refuse(response, 405, 'Galley only hands out files. Use GET or HEAD.');
    } else {
      // sirv ends the process on a range that runs backwards, and on a file that has gone since the start.
      delete request.headers.range;
      response.once('pipe', (file) => file.once('error', () => response.destroy()));
      send(request, response);
    }
  }

  const server = createServer(answer);
  await once(server.listen(port, HOST), 'listening');
  return server;
}
