import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
    maxWorkers: '100%',
    testTimeout: 60_000,
    // Far from UTC, so that any use of the machine's own zone shows.
    env: { TZ: 'America/New_York' },
  },
});
