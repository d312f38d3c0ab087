/** What keeps the designer quick must not change what it shows. The times themselves are in bench/. */
import { readdirSync, readFileSync } from 'node:fs';
import { test as plainTest } from '@playwright/test';
import { Designer, expect, test } from './designer.ts';

const MONACO_CHUNKS = readdirSync('dist/app/assets').filter(
  (name) =>
    name.endsWith('.js') && readFileSync(`dist/app/assets/${name}`).includes('MonacoEnvironment'),
);

plainTest('the first preview is shown before Monaco has arrived', async ({ page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(
    ({ pathname }) => MONACO_CHUNKS.some((name) => pathname.endsWith(name)),
    (route) => released.then(() => route.continue()),
  );
  const designer = new Designer(page);
  await page.goto('./');
  await expect(designer.preview).toContainText('Dear Imogen');
  await expect(designer.lines).toHaveCount(0);
  release();
  await expect(designer.lines).toBeVisible();
});

test('a Word preview that has followed edits is the same as one drawn afresh', async ({
  designer,
  page,
}) => {
  const drawing = () =>
    designer.preview.evaluate((body) =>
      Array.from(body.querySelectorAll('*'), (element) => [
        element.localName,
        element.textContent,
        Array.from(element.attributes, ({ name, value }) => `${name}=${value}`).sort(),
      ]),
    );
  await designer.goToEndOfLine(1);
  await designer.press('Enter');
  await designer.type('New {card}');
  await expect(designer.preview).toContainText('New 0932');
  const data = JSON.parse(readFileSync('public/examples/letter.json', 'utf8'));
  const items = [...data.items, { name: 'A trowel', price: 9 }];
  await designer.openData({ ...data, items, events: data.events.slice(2), auto_renew: false });
  await expect(designer.preview).toContainText('A trowel');
  // The caret leaves the tag, so that nothing is marked.
  await designer.lines.click();
  await designer.press('ControlOrMeta+Home');
  await designer.expectSaved();
  const patched = await drawing();

  await page.reload();
  await expect.poll(drawing).toEqual(patched);
});

test('megabytes of data on one line can be edited, filled in and saved', async ({
  designer,
  page,
}) => {
  const items = Array.from({ length: 3000 }, (_, index) => ({ name: `Item ${index}` }));
  await designer.openTemplate({ name: 'a.txt', bytes: '{who}{#items}{name}{/items}' });
  await designer.openData(JSON.stringify({ who: 'Ada', items, note: 'x'.repeat(1_000_000) }));
  await expect(designer.data).toContainText('"who":"Ada"');
  await designer.data.locator('.monaco-editor:visible').click();
  await designer.press('ControlOrMeta+Home', ...Array(8).fill('ArrowRight'));
  await designer.type('Dr ');
  await expect(designer.preview).toContainText('Dr Ada');

  await page.getByRole('tab', { name: 'Fill in' }).click();
  const part = page.getByLabel('Part of Items to show');
  await part.selectOption('2001–2020 of 3000');
  await part.selectOption('2401–2420 of 3000');
  await page.getByRole('group', { name: 'Item 2401' }).getByLabel('Name').fill('A trowel');
  await designer.expectSaved();
  await page.reload();
  await expect(designer.preview).toContainText('Item 2399A trowelItem 2401');
});
