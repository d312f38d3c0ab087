#!/usr/bin/env node
import { GalleyError } from '../engine/galley-error.ts';
import { messageOf } from '../engine/message-of.ts';
import { UsageError } from './arguments.ts';
import { help, version } from './help.ts';
import { tell } from './terminal.ts';

type Command = (args: string[]) => Promise<number>;

const serve: Command = async (args) => (await import('./serve.ts')).serve(args);

/** Each loads only when it is called, which keeps the start short. */
const commands = new Map<string, Command>([
  ['render', async (args) => (await import('./render.ts')).render(args)],
  ['lint', async (args) => (await import('./lint.ts')).lint(args)],
  ['serve', serve],
]);

/** Gives the exit code: 0 for done, 1 for errors in the template or data. */
async function run(args: string[]): Promise<number> {
  const [name = 'serve', ...rest] = args;
  if (name === 'help' || args.includes('--help') || args.includes('-h')) {
    process.stdout.write(help);
    return 0;
  }
  if (name === '--version') {
    process.stdout.write(`${await version()}\n`);
    return 0;
  }
  if (name.startsWith('-')) return serve(args);
  const command = commands.get(name);
  if (!command)
    throw new UsageError(
      `"${name}" is not a command. Use serve, render or lint; see galley --help.`,
    );
  return command(rest);
}

// A reader that stops early, as `head` does, is no fault.
process.stdout.on('error', () => process.exit());

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  const isExpected = error instanceof UsageError || error instanceof GalleyError;
  const reason = messageOf(error);
  const message = isExpected
    ? reason
    : `Something went wrong inside Galley (${reason}). Please report it, with the files.`;
  tell(`galley: ${message.replace(/\s*\n\s*/g, ' ')}\n`);
  process.exitCode = 2;
}
