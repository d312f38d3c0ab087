import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { textFile } from '../test/text.ts';
import { Designer, expect, test } from './designer.ts';

test.use({ serviceWorkers: 'allow' });

/** Loaded on first use, and by nothing that the first example needs. */
const LAZY_CHUNK = readdirSync('dist/app/assets').find((name) => /^csv-.*\.js$/.test(name));

/** A static host with the app under /app/. Its second release has no use for the lazy chunk. */
async function startHost() {
  const files = sirv('dist');
  const host = { isSecondRelease: false };
  const server = createServer((request, response) => {
    response.setHeader('Cache-Control', 'no-store');
    if (!host.isSecondRelease || request.url !== '/app/service-worker.js')
      return files(request, response);
    const script = readFileSync('dist/app/service-worker.js', 'utf8');
    response.setHeader('Content-Type', 'text/javascript');
    response.end(script.replace(`assets/${LAZY_CHUNK}`, 'licenses.md'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(host, {
    url: `http://127.0.0.1:${server.address().port}/app/`,
    stop: () => server.close().closeAllConnections(),
  });
}

test('after one visit the app works offline, and an update breaks no open tab', async ({
  page,
  context,
}) => {
  // It stores the whole app, and starts it three times.
  test.slow();
  const host = await startHost();
  const designer = new Designer(page);
  const isStored = () =>
    page.evaluate((url) => caches.match(url).then(Boolean), `assets/${LAZY_CHUNK}`);
  try {
    await designer.visit(host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await expect(page.getByText('A new version')).toBeHidden();
    host.isSecondRelease = true;
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update().then(Boolean));
    await expect(page.getByText('A new version of Galley is ready')).toBeVisible();
  } finally {
    host.stop();
  }

  const second = new Designer(await context.newPage());
  await second.visit(`${host.url}?from=bookmark`);
  await second.chooseProject('Shipping labels (Word)');
  await expect(second.preview.locator('img')).toHaveCount(8);
  await second.page.getByRole('tab', { name: 'Fill in' }).click();
  await expect(second.page.getByRole('document', { name: 'Pages' })).toContainText(/\w/);
  expect((await second.download('PDF')).text).toMatch(/^%PDF/);
  await second.page.getByRole('tab', { name: 'Design' }).click();
  await second.page.close();

  await designer.open(textFile('list.csv', 'name,{name}'), { name: 'Ida' });
  await expect(designer.preview).toContainText('Ida');
  await designer.openTemplate(textFile('note.md', 'For {name}'));
  await expect(designer.preview).toHaveText('For Ida');
  await designer.goToEndOfLine(1);
  await designer.type('!');
  expect(await isStored()).toBe(true);
  await Promise.all([
    page.waitForEvent('load'),
    page.getByRole('button', { name: 'Reload' }).click(),
  ]);
  await expect(designer.preview).toHaveText('For Ida!');
  await expect.poll(isStored).toBe(false);
});

test('the app is not stored while the browser asks to save data', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator.connection, 'saveData', { value: true }),
  );
  await page.addInitScript(() => {
    navigator.serviceWorker.register = () => ((window.wasRegistered = true), Promise.reject());
  });
  await page.clock.install();
  await new Designer(page).visit();
  await page.clock.fastForward(60_000);
  expect(await page.evaluate(() => window.wasRegistered)).toBeUndefined();
});
