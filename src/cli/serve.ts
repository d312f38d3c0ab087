import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArguments, parseWholeNumber, UsageError } from './arguments.ts';
import { HOST, startServer } from './static-server.ts';

/** Browsers keep saved work by origin, so the port stays the same unless the user picks another. */
const DEFAULT_PORT = '4255';

async function listen(folder: string, port: number): Promise<Server> {
  try {
    return await startServer(folder, port);
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = isTaken ? 'is in use, perhaps by Galley itself' : "can't be opened";
    throw new UsageError(`Port ${port} ${cause}. Choose another with --port.`);
  }
}

export async function serve(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    port: { type: 'string', default: DEFAULT_PORT },
  });
  if (positionals.length > 0)
    throw new UsageError('serve takes no files. Open them in the designer, or use galley render.');
  const port = parseWholeNumber('--port', values.port, 0, 65535);
  const folder = fileURLToPath(new URL('../app', import.meta.url));
  if (!existsSync(folder))
    throw new UsageError('The designer has not been built. Run npm run build.');

  const server = await listen(folder, port);
  process.stdout.write(
    `Galley is running at http://${HOST}:${(server.address() as AddressInfo).port}/\n`,
  );
  return 0;
}
