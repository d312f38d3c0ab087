import { parseArgs, type ParseArgsConfig } from 'node:util';
import { closestName } from '../engine/diagnostics/spelling.ts';

/** A wrong call or an unreadable file. The message gives cause and remedy. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<T extends Options> = ReturnType<
  typeof parseArgs<{ options: T; allowPositionals: true }>
>;

export function parseArguments<T extends Options>(args: string[], options: T): Parsed<T> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const reason = error instanceof Error ? error.message : '';
    const unknown = /^Unknown option '(.*?)'/.exec(reason)?.[1];
    if (!unknown) throw new UsageError(`${reason.split(/\.\s/)[0] ?? ''}. See galley --help.`);
    const closest = closestName(
      unknown,
      Object.keys(options).map((name) => `--${name}`),
    );
    throw new UsageError(
      `There is no option ${unknown}. ${closest ? `Did you mean ${closest}?` : 'See galley --help.'}`,
    );
  }
}

export function parseWholeNumber(
  option: string,
  text: string,
  least: number,
  most = Infinity,
): number {
  const number = /^\d+$/.test(text) ? Number(text) : NaN;
  if (number >= least && number <= most) return number;
  const range = most === Infinity ? `from ${least} up` : `from ${least} to ${most}`;
  throw new UsageError(`${option} can't be "${text}". Give a whole number ${range}.`);
}
