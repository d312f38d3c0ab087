/**
 * The set-up of every property test. `SEED` picks the cases, and `RUNS` multiplies their number.
 * `npm run test:long` sets both, and runs the test files that import this one.
 */
import { relative } from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';

const seed = Number(process.env.SEED ?? 1);
const runs = Number(process.env.RUNS ?? 1);
/** fast-check's way to one case, which a failure prints. */
const path = process.env.CASE;

/** Slow outside programs, such as the Open XML validator, join in only then. */
export const isLongRun = runs > 1;

function replayCommand({ counterexamplePath }) {
  const { testPath, currentTestName } = expect.getState();
  // Vitest takes a pattern, and a dot needs no quoting in any shell.
  const title = currentTestName.replaceAll(' > ', ' ').replace(/[^\w ,-]/g, '.');
  const file = relative('.', testPath);
  return `SEED=${seed} RUNS=${runs} CASE=${counterexamplePath} npx vitest run ${file} -t "${title}$"`;
}

/** Fails with the smallest case that breaks the property. `quickCount` is the number of cases in CI. */
export async function check(property, quickCount) {
  const settings = path ? { path, numRuns: 1 } : { numRuns: Math.ceil(quickCount * runs) };
  const details = await fc.check(property, { seed, ...settings });
  if (!details.failed) return;
  throw new Error(`${fc.defaultReportMessage(details)}\n\nReplay: ${replayCommand(details)}`, {
    cause: details.errorInstance,
  });
}

/** The same cases for the same seed, for a check that takes many at once. */
export function sample(arbitrary, count) {
  return fc.sample(arbitrary, { seed, numRuns: count });
}
