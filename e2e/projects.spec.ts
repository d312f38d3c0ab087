import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { readProjectFile } from '../src/engine/project/read-project-file.ts';
import { writeProjectFile } from '../src/engine/project/write-project-file.ts';
import { projectOf } from '../test/project.ts';
import { textFile } from '../test/text.ts';
import { wordFile } from '../test/word.ts';
import { Designer, expect, test } from './designer.ts';

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });

async function expectAccessibleDialog(page) {
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run('[role=dialog], .notices', { iframes: false }),
  );
  const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test('projects are renamed, duplicated, deleted and brought back', async ({ designer, page }) => {
  await designer.open(textFile('mine.md', 'My work'));
  await designer.chooseProject('Rename');
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await page.getByLabel('Name', { exact: true }).fill('Notes');
  await designer.press('Enter');
  await expect(button(page, 'Project: Notes')).toBeFocused();
  await designer.chooseProject('Duplicate');
  await expect(button(page, 'Project: Notes (copy)')).toBeVisible();
  await designer.chooseProject('Delete');
  await expect(button(page, 'Project: Notes')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(button(page, 'Project: Notes (copy)')).toBeVisible();

  await designer.chooseProject('All projects');
  await button(page, 'Delete Notes').click();
  await expect(button(page, 'Restore Notes')).toBeVisible();
  await expectAccessibleDialog(page);
  await button(page, 'Restore Notes').click();
  await button(page, 'Delete Notes (copy)').click();
  await button(page, 'Delete for good…').click();
  await button(page, 'Delete for good').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/^Notesopen/]);

  await designer.press('Escape');
  await page.emulateMedia({ colorScheme: 'dark' });
  await designer.chooseProject('Examples');
  await expectAccessibleDialog(page);
  const widths = () =>
    page.locator('.gallery img').evaluateAll((all) => all.map((image) => image.naturalWidth));
  await expect.poll(widths).not.toContain(0);
});

test('the history keeps what was replaced, and restoring loses nothing', async ({
  designer,
  page,
}) => {
  await designer.open(textFile('note.md', 'For {who}'), { who: 'Ida' });
  await expect(designer.preview).toHaveText('For Ida');
  await designer.openData({ who: 'Bo' });
  await designer.goToEndOfLine(1);
  await designer.type('!');
  await expect(designer.preview).toHaveText('For Bo!');
  // Playwright's clock also empties `performance`, whose entries Monaco reads after a key.
  await page.evaluate(() => {
    const now = Date.now;
    Date.now = () => now() + 6 * 60_000;
  });
  await designer.type('!');
  await expect(designer.preview).toHaveText('For Bo!!');

  const versions = page.getByRole('dialog').getByRole('listitem');
  await designer.chooseProject('History');
  await expect(versions).toHaveText([/^While editing/, /^Before the data/, /^Before the data/]);
  await expect(versions.first()).toContainText('“!” was added');
  await expectAccessibleDialog(page);
  await versions.nth(1).getByText('Restore').click();
  await expect(designer.preview).toHaveText('For Ida');
  await designer.chooseProject('History');
  await expect(versions.first()).toContainText('Before a version was restored');
  await button(versions.first(), /^Restore/).click();
  await expect(designer.preview).toHaveText('For Bo!!');
});

test('a project file opens in Fill in and is saved again, without consent to remote files', async ({
  designer,
  page,
}) => {
  const name = 'welcome.galley';
  const original = { name, bytes: readFileSync(`test/fixtures/format-1/${name}`) };
  await designer.openTemplate({ name, bytes: original.bytes.subarray(0, 500) });
  await expect(page.getByText('welcome.galley is damaged: its end is cut off')).toBeVisible();

  await page.getByRole('button', { name: /^Project:/ }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('menuitem', { name: 'Open project' }).click(),
  ]);
  await chooser.setFiles(`test/fixtures/format-1/${name}`);
  await expect(page.getByRole('tab', { name: 'Fill in', selected: true })).toBeVisible();
  await expect(designer.preview).toHaveText(/Dear Odile,.*1 mars 13:00.*The allotment society/s);

  await button(page, 'Project settings').click();
  await page.getByLabel('Fetch remote pictures').check();
  await designer.press('Escape');
  await button(page, 'More formats').click();
  await expect(page.getByRole('menu')).not.toContainText(/json|schema|tags/i);
  const saved = await designer.downloadBy(() => page.getByText('Project file').click());
  expect(saved.name).toBe('Welcome letter.galley');
  expect(await readProjectFile(saved)).toEqual(await readProjectFile(original));
});

test('a link opens one project, which keeps what was typed and takes a changed file', async ({
  page,
}) => {
  const hosted = (text) => Buffer.from(writeProjectFile(projectOf(text, '{"who": "Ida"}')));
  let body = hosted('Hello {who}');
  await page.route(
    ({ pathname }) => pathname === '/letters/a.galley',
    (route) => route.fulfill({ body }),
  );
  const designer = new Designer(page);
  await page.goto('./?project=letters/a.galley');
  await page.getByLabel('Who').fill('Bo');
  await expect(designer.preview).toHaveText('Hello Bo');
  await designer.expectSaved();

  body = hosted('Welcome {who}');
  await page.goto('./?project=./letters/a.galley');
  await expect(designer.preview).toHaveText('Welcome Bo');
  await designer.chooseProject('All projects');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);

  // The same server under another name is another origin.
  await page.goto(`./?project=//localhost:${new URL(page.url()).port}/letters/a.galley`);
  await expect(page.getByText('only projects on its own site')).toBeVisible();
  await expect(designer.preview).toHaveText('Welcome Bo');
});

test('an AOP request opens as a project without its secrets, and is exported again', async ({
  designer,
  page,
}) => {
  const request = {
    api_key: 'SECRET',
    transformation_function: 'function transform() { return [] }',
    template: {
      template_type: 'md',
      file: btoa('<<who>> <<?include end>>'),
      start_delimiter: '<<',
    },
    templates: [{ name: 'end', file_content: btoa('signs') }],
    files: [{ filename: 'first', data: [{ who: 'Ines' }] }],
  };
  await designer.openData(request);
  await expect(page.getByRole('dialog')).toContainText(/dropped: api_key.*Code was not run/);
  await button(page, 'Continue').click();
  await expect(designer.preview).toHaveText('Ines signs');
  const { text } = await designer.download('AOP request');
  expect(text).not.toMatch(/SECRET|transform/);
  expect(JSON.parse(text)).toMatchObject({
    template: request.template,
    templates: request.templates,
    files: [{ filename: 'first', data: { who: 'Ines' } }],
  });

  await designer.openData({ template: { template_hash: 'ab' }, files: [{ data: { who: 'Bo' } }] });
  const buffer = Buffer.from('For {who}');
  await page
    .getByLabel('Choose the template')
    .setInputFiles({ name: 'a.md', mimeType: 'text/markdown', buffer });
  await expect(designer.preview).toHaveText('For Bo');
});

test('the template keeps in step with its file, and edits made here are not lost', async ({
  page,
}) => {
  // A file of the site's private file system stands in for the one that the user would pick.
  await page.addInitScript(() => {
    window.showOpenFilePicker = async () => [
      await (await navigator.storage.getDirectory()).getFileHandle('a.docx'),
    ];
  });
  const saveByRename = (bytes) =>
    page.evaluate(async (content) => {
      const folder = await navigator.storage.getDirectory();
      const draft = await folder.getFileHandle('draft.tmp', { create: true });
      const stream = await draft.createWritable();
      await stream.write(new Uint8Array(content));
      await stream.close();
      await folder.removeEntry('a.docx').catch(() => undefined);
      await draft.move('a.docx');
    }, Array.from(bytes));
  const word = async (text) => (await wordFile([text])).bytes;
  const designer = new Designer(page);
  await designer.visit();
  await saveByRename(await word('One'));
  await button(page, 'Keep in step with this file').click();
  await expect(designer.preview).toHaveText('One');

  await saveByRename((await word('Two')).subarray(0, 300));
  await expect(button(page, 'File not readable')).toBeVisible();
  await expect(designer.preview).toHaveText('One');
  await page.reload();
  await saveByRename(await word('Two'));
  await expect(designer.preview).toHaveText('Two');

  await designer.goToEndOfLine(1);
  await designer.type('!');
  await expect(button(page, 'Edited here')).toBeVisible();
  await saveByRename(await word('Three'));
  await expect(button(page, 'Out of step')).toBeVisible();
  await expect(designer.preview).toHaveText('Two!');
  await button(page, 'Use the file').click();
  await expect(designer.preview).toHaveText('Three');

  await button(page, 'In step').click();
  await page.getByRole('menuitem', { name: 'Stop keeping in step' }).click();
  await expect(button(page, 'Keep in step with this file')).toBeVisible();
  await designer.chooseProject('History');
  await button(page, /^Restore/)
    .first()
    .click();
  await expect(designer.preview).toHaveText('Two!');
});
