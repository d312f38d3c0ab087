/** A schema's pattern can take years to fail, and no clock is asked inside a regular expression. */
import { unlessHung } from '../../content/d3/outside-watch.ts';
import { watched } from '../../content/d3/watchdog.ts';
import { limits } from '../../limits.ts';
import type { DeclaredSchema } from './schema-file.ts';

const tooSlow = new WeakSet<DeclaredSchema>();

/** Whether a check against the schema was cut off. No other is started then. */
export function isTooSlow(schema: DeclaredSchema): boolean {
  return tooSlow.has(schema);
}

/** What a check of so many characters of JSON gives, or nothing if the schema is too slow. */
export function inTime<T>(schema: DeclaredSchema, length: number, check: () => T): T | undefined {
  if (isTooSlow(schema)) return undefined;
  const { least, perMegabyte } = limits.schemaSeconds;
  const seconds = least + Math.floor(length / 2 ** 20) * perMegabyte;
  const result = unlessHung(schema.text, seconds, () => watched(check, seconds * 1000));
  if (result === undefined) tooSlow.add(schema);
  return result;
}
