import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import sirv from 'sirv';

export const HOST = '127.0.0.1';

/**
 * Serves the files that `folder` has now, other than dot files, to this computer alone. It answers under
 * any name, since a proxy or a forwarded port brings its own, and the build holds nothing private.
 */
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
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD', 'Content-Type': 'text/plain' });
      response.end('Galley only hands out files. Use GET or HEAD.\n');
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
