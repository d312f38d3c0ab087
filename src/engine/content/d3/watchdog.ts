/* eslint-disable no-restricted-imports -- Browsers get no-watchdog.ts in place of this file. */
import { createContext, runInContext, type Context } from 'node:vm';

/** Making one takes longer than checking a record. */
let context: Context | undefined;

/** What `work` gives, or nothing if it had to be cut off. QuickJS can't stop a long loop in its own built-in functions. */
export function watched<T>(work: () => T, milliseconds: number): T | undefined {
  context ??= createContext();
  context.work = work;
  try {
    return runInContext('work()', context, { timeout: milliseconds }) as T;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    context.work = undefined;
  }
}
