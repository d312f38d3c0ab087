import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

/** The built command line, as `npm test` leaves it in dist, in a folder that lasts as long as the test file. */
export function commandLine() {
  const folder = mkdtempSync(join(tmpdir(), 'galley-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  function galley(command, { input = '', env = {} } = {}) {
    const args = Array.isArray(command) ? command : command.split(' ');
    const options = { cwd: folder, input, env: { ...process.env, ...env }, encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [resolve('dist/cli/main.js'), ...args],
      options,
    );
    return { status, stdout, stderr };
  }
  return { folder, galley };
}
