import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.ts';

const PORT = Number(process.env.E2E_PORT ?? 4256);

/** These stay in one tab and change no setting of the browser, so a cleared context does as well as a new one. */
const IN_ONE_TAB = /(assistance|content|formats|problems|word-editing|page-view|query|rtf)\.spec/;

export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  fullyParallel: true,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1440, height: 1000 },
    // Storing the whole app would slow every test. The offline tests allow it.
    serviceWorkers: 'block',
    launchOptions: launchOptions(),
  },
  projects: [
    { name: 'new context', testIgnore: IN_ONE_TAB },
    { name: 'reused context', testMatch: IN_ONE_TAB, use: { reuseContext: true } },
  ],
  webServer: {
    command: `node dist/cli/main.js serve --port ${PORT}`,
    url: `http://127.0.0.1:${PORT}/`,
  },
});
