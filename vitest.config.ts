import { defineConfig } from 'vitest/config';

/** These replace modules, so they can't share theirs with other tests, which saves loading the engine for each file. */
const mocking = ['**/rich/images.test.ts', '**/docx/qr-replacing.test.ts'].map(
  (file) => `src/${file}`,
);

/** `npm run test:long` gives the property tests more cases, and new ones each time. */
const longRun = {
  RUNS: process.env.RUNS ?? '20',
  SEED: process.env.SEED ?? String(Date.now() % 1_000_000),
};

export default defineConfig(({ mode }) => ({
  test: {
    maxWorkers: '100%',
    testTimeout: mode === 'long' ? 0 : 60_000,
    // Far from UTC, so that any use of the machine's own zone shows.
    env: { TZ: 'America/New_York', ...(mode === 'long' && longRun) },
    projects: [
      { extends: true, test: { name: 'mocking', include: mocking } },
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
          exclude: mocking,
          isolate: false,
        },
      },
    ],
  },
}));
