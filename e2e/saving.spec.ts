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

test('work that is left stays under Recent until it is deleted', async ({ designer, page }) => {
  await designer.open(textFile('mine.md', 'My work'));
  await designer.chooseProject('Invoice (Word)');
  await expect(designer.preview).toContainText('Invoice');
  await designer.chooseProject('mine');
  await expect(designer.preview).toHaveText('My work');

  await designer.chooseProject('Delete this project');
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(designer.preview).toContainText('Dear Imogen,');
  await page.getByRole('button', { name: /^Project:/ }).click();
  await expect(page.getByRole('menuitem', { name: 'mine' })).toHaveCount(0);
});

test('two tabs on one project both keep their work', async ({ designer, context }) => {
  await designer.open(textFile('shared.md', 'Start'));
  await designer.expectSaved();
  const second = new Designer(await context.newPage());
  await second.visit();
  await second.goToEndOfLine(1);
  await second.type(' two');
  await second.expectSaved();

  await designer.page.bringToFront();
  await designer.goToEndOfLine(1);
  await designer.type(' one');
  await expect(designer.page.getByText('saved as "shared (copy)"')).toBeVisible();
  await expect(designer.preview).toHaveText('Start one');
  await designer.chooseProject(/^shared/);
  await expect(designer.preview).toHaveText('Start two');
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

test('a project stored in format 1 opens', async ({ designer, page }) => {
  await page.goto('icon.svg');
  await page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    await done(indexedDB.deleteDatabase('galley'));
    const request = indexedDB.open('galley', 1);
    request.onupgradeneeded = () => {
      const put = (store, value) =>
        request.result.createObjectStore(store, { keyPath: 'id' }).put({ id: 'p1', ...value });
      put('projects', {
        name: 'Kept',
        fileName: 'kept.md',
        isUntouched: false,
        usedAt: 1,
        revision: 4,
      });
      put('files', { files: [{ name: 'end.md', bytes: new TextEncoder().encode('!') }] });
      put('contents', {
        template: {
          name: 'kept.md',
          bytes: new TextEncoder().encode('{{at|formatDate:"D MMMM HH:mm"}}{{?include end}}'),
        },
        data: '{"at": "2025-03-01T12:00Z"}',
        schema: '{"properties": {"at": {"title": "Moment"}}}',
        hasSampleData: false,
        settings: {
          delimiters: '{{ }}',
          dropTagLines: true,
          locale: 'fr-FR',
          timeZone: 'Europe/Paris',
          allowRemote: false,
        },
      });
    };
    (await done(request)).close();
  });
  await designer.visit();
  await expect(page.getByRole('button', { name: 'Project: Kept' })).toBeVisible();
  await expect(designer.preview).toHaveText('1 mars 13:00!');
});
