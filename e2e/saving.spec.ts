import { readFileSync } from 'node:fs';
import { readProjectFile } from '../src/engine/project/read-project-file.ts';
import { textFile } from '../test/text.ts';
import { Designer, expect, test } from './designer.ts';

test('edits to the template, the data and the settings survive a reload', async ({
  designer,
  page,
}) => {
  await designer.goToEndOfLine(1);
  await designer.type(' (draft)');
  await designer.goToEndOfLine(4, designer.data);
  await designer.press('ArrowLeft', 'ArrowLeft');
  await designer.type('e');
  await page.getByRole('button', { name: 'Project settings' }).click();
  await page.getByLabel('Dates and numbers').selectOption('de-DE');
  await expect(designer.preview).toContainText('Februar 8, 2027 (draft)');
  await designer.expectSaved();

  await page.reload();
  await expect(designer.preview).toContainText('Februar 8, 2027 (draft)');
  await expect(designer.preview).toContainText('Dear Imogene,');
});

test('a tab follows another, and if both have changed the project, both keep their work', async ({
  designer,
  page,
  context,
}) => {
  await designer.open(textFile('shared.md', 'Start'));
  await designer.expectSaved();
  const second = new Designer(await context.newPage());
  await second.visit();
  await second.goToEndOfLine(1);
  await second.type(' A');
  await expect(designer.preview).toHaveText('Start A');
  await designer.goToEndOfLine(1);
  await designer.type(' B');
  await expect(second.preview).toHaveText('Start A B');

  // As if both typed at the same instant: the news of the second tab's save never arrives.
  await second.page.evaluate(() => (BroadcastChannel.prototype.postMessage = () => undefined));
  await second.goToEndOfLine(1);
  await second.type(' two');
  await expect(second.preview).toHaveText('Start A B two');
  await second.expectSaved();
  await designer.type(' one');
  await expect(page.getByText('saved as "shared (copy)"')).toBeVisible();
  await expect(designer.preview).toHaveText('Start A B one');
  await designer.chooseProject(/^shared/);
  await expect(designer.preview).toHaveText('Start A B two');
});

test('a full store is reported at once, with a download, and nothing is lost when there is room again', async ({
  designer,
  page,
}) => {
  await designer.open(textFile('mine.md', 'Mine'));
  await designer.expectSaved();
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.makeRoom = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await designer.goToEndOfLine(1);
  await designer.type('!');
  await expect(page.getByText('storage is full')).toBeVisible();
  const file = await designer.downloadBy(() =>
    page.getByRole('button', { name: 'Download project' }).click(),
  );
  expect(Buffer.from((await readProjectFile(file)).template.bytes).toString()).toBe('Mine!');

  await designer.chooseProject('New Markdown template');
  await expect(designer.preview).toContainText('Dear Ada,');
  await designer.chooseProject('mine Not saved');
  await expect(designer.preview).toHaveText('Mine!');
  await page.evaluate(() => window.makeRoom());
  await designer.goToEndOfLine(1);
  await designer.type('?');
  await designer.expectSaved();
  await expect(page.getByText('storage is full')).toBeHidden();
  await page.reload();
  await expect(designer.preview).toHaveText('Mine!?');
});

test('storage that is switched off is reported, and the designer still works', async ({
  designer,
  page,
}) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('denied', 'SecurityError');
    };
  });
  await page.reload();
  await expect(page.getByText('your work is not being saved')).toBeVisible();
  await expect(designer.preview).toContainText('Dear Imogen,');
});

test('a project stored in format 1 opens, and its earlier version can be restored', async ({
  page,
}) => {
  await page.goto('icon.svg');
  await page.evaluate(
    async (json) => {
      const { version, stores } = JSON.parse(json, (_key, value) =>
        value?.base64 ? Uint8Array.from(atob(value.base64), (byte) => byte.charCodeAt(0)) : value,
      );
      const request = indexedDB.open('galley', version);
      request.onupgradeneeded = () => {
        for (const [name, { keyPath, records }] of Object.entries(stores)) {
          const store = request.result.createObjectStore(name, { keyPath });
          for (const { key, value } of records) store.put(value, key);
        }
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    },
    readFileSync('test/fixtures/format-1/database.json', 'utf8'),
  );
  const designer = new Designer(page);
  await designer.visit();
  await expect(page.getByRole('button', { name: 'Project: Welcome letter' })).toBeVisible();
  await expect(designer.preview).toHaveText(/Dear Odette,.*1 mars 13:00.*The allotment society/s);
  await designer.chooseProject('History');
  await page.getByRole('button', { name: /^Restore/ }).click();
  await expect(designer.preview).toContainText('Dear Odile,');
});
