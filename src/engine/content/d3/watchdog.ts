/* eslint-disable no-restricted-imports -- Browsers get no-watchdog.ts in place of this file. */
import { runInNewContext } from 'node:vm';

/** What `work` gives, or nothing if it had to be cut off. QuickJS can't stop a long loop in its own built-in functions. */
export function watched<T>(work: () => T, milliseconds: number): T | undefined {
  try {
    return runInNewContext('work()', { work }, { timeout: milliseconds }) as T;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
