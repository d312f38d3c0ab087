import { defineConfig } from 'vitest/config';

/** These replace modules, so they can't share theirs with other tests, which saves loading the engine for each file. */
const mocking = ['**/rich/images.test.ts', '**/docx/qr-replacing.test.ts'].map(
  (file) => `src/${file}`,
);

export default defineConfig({
  test: {
    maxWorkers: '100%',
    testTimeout: 60_000,
    // Far from UTC, so that any use of the machine's own zone shows.
    env: { TZ: 'America/New_York' },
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
});
