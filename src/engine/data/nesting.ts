import { isList, isObject } from '../evaluate/values.ts';
import { limits, LimitError } from '../limits.ts';

/** Whether lists and objects lie within each other more than `depth` deep. The call stack grows no deeper than that. */
export function isDeeperThan(value: unknown, depth: number): boolean {
  const children = isObject(value) ? Object.values(value) : value;
  if (!isList(children)) return false;
  if (depth === 0) return true;
  for (const child of children) {
    if (typeof child === 'object' && isDeeperThan(child, depth - 1)) return true;
  }
  return false;
}

/** For a value that is about to be used whole. A program's data is not checked beforehand, and may contain itself. */
export function checkNesting(value: unknown): void {
  if (!isDeeperThan(value, limits.dataDepth)) return;
  const most = limits.dataDepth.toLocaleString('en-US');
  throw new LimitError(
    `This value is nested more than ${most} deep, or contains itself. Give the tag a flatter one.`,
  );
}
