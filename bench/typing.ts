import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../scripts/browser.ts';
import { milliseconds, percentile } from './statistics.ts';

const TEXT =
  ' The quick brown fox jumps over the lazy dog, and then does it all again at leisure.'.repeat(2);
const PAUSE_BETWEEN_KEYS = 80;

/**
 * Runs in the page: the time from the next keydown to the frame after the preview shows `expected`.
 * It is a string because the TypeScript runner adds helpers to functions that the page lacks.
 */
const WATCH = `(expected) => {
  const frame = document.querySelector('iframe[title="Preview"]').contentDocument;
  let start;
  addEventListener('keydown', (event) => { start = event.timeStamp; }, { once: true, capture: true });
  window.latency = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!frame.body.textContent.includes(expected)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(frame, { childList: true, subtree: true });
  });
}`;

async function measureKeys(page: Page): Promise<number[]> {
  await page.getByRole('region', { name: 'Template' }).locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('End');
  const latencies: number[] = [];
  for (let length = 1; length <= TEXT.length; length++) {
    await page.waitForTimeout(PAUSE_BETWEEN_KEYS);
    await page.evaluate(`(${WATCH})(${JSON.stringify(`2027${TEXT.slice(0, length)}`)})`);
    await page.keyboard.type(TEXT.charAt(length - 1));
    latencies.push(await page.evaluate<number>('window.latency'));
  }
  return latencies;
}

/** Types into the example letter in the production build. */
export async function benchmarkTyping(): Promise<void> {
  const server = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', '0']);
  const [banner] = (await once(server.stdout, 'data')) as [Buffer];
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
    });
    await page.goto(/http\S+/.exec(banner.toString())?.[0] ?? '');
    await page.frameLocator('iframe[title="Preview"]').getByText('Warm regards').waitFor();
    const latencies = await measureKeys(page);
    console.log(
      `Keystroke to painted preview of the letter, ${latencies.length} keys, Chromium ${browser.version()}`,
    );
    console.log(
      `  median ${milliseconds(percentile(latencies, 0.5))}, p95 ${milliseconds(percentile(latencies, 0.95))} (aim: p95 under 100 ms)`,
    );
  } finally {
    await browser.close();
    server.kill();
  }
}
