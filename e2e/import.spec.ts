import { encodeAs } from '../test/import.ts';
import { textFile } from '../test/text.ts';
import { formatted, workbookFile } from '../test/workbook.ts';
import { seriousFindings } from './accessibility.ts';
import { expect, test } from './designer.ts';

async function openTable(page, { name, bytes }) {
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) };
  await page.getByLabel('Open data').setInputFiles(file);
  return page.getByRole('dialog');
}

test('a CSV file is shown as understood, asked about and corrected, on a phone too', async ({
  designer,
  page,
}) => {
  await designer.open(textFile('a.txt', '{name}, {home.city}: {due|formatDate:"MMM D"} {agent}'), {
    agent: 'Pat',
  });
  const csv = 'Spring dues\n\nNAME;Town;Due\nJiří;Brno;03/04/2027\nZuzana;Telč;05/06/2027\n';
  const dialog = await openTable(page, { name: 'a.csv', bytes: encodeAs(csv, 'windows-1250') });
  const use = dialog.getByRole('button', { name: 'Use 2 rows' });
  await expect(use).toBeFocused();
  await expect(dialog.getByRole('list', { name: 'no column fills' })).toHaveText(
    'Home › City Agent Pat',
  );

  await designer.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('03/04/2027');
  await designer.press('Space');
  await expect(dialog.getByRole('cell', { name: '5 June 2027' })).toBeVisible();
  await dialog.getByRole('radio', { name: /^Jiří/ }).check();
  await dialog.getByLabel('Field that Town fills').selectOption('Home › City');
  await dialog.getByLabel('Agent Pat').check();
  await expect(dialog.getByRole('list', { name: 'no column fills' })).toHaveText('Agent Pat');

  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    expect(await seriousFindings(page)).toEqual([]);
  }
  await page.setViewportSize({ width: 390, height: 800 });
  await expect(use).toBeInViewport({ ratio: 1 });
  await use.click();
  await expect(designer.preview).toHaveText('Jiří, Brno: Apr 3 Pat');
});

test("a workbook's sheet becomes the list of the open data; a refused file changes nothing", async ({
  designer,
  page,
}) => {
  await designer.open(textFile('a.txt', '{title}:{#stops} {zip}{/stops}'), { title: 'Route' });
  await openTable(page, textFile('a.xls', '<html><table>'));
  await expect(page.getByText(/web page.*save it as \.xlsx/)).toBeVisible();
  await expect(designer.preview).toHaveText('Route:');

  const workbook = workbookFile({
    West: [['ZIP'], [97205]],
    East: [['ZIP'], [formatted(2110, '00000')], [10115]],
  });
  const dialog = await openTable(page, workbook);
  await dialog.getByLabel('Sheet').selectOption('East');
  await dialog.getByRole('button', { name: 'Use 2 rows' }).click();
  await expect(designer.preview).toHaveText('Route: 02110 10115');
});

test('pasted cells become records', async ({ designer, page }) => {
  await designer.open(textFile('a.txt', '{first_name} of {town}'));
  await page.getByRole('button', { name: 'Paste cells' }).click();
  await page.getByLabel('Copy the cells').fill('First Name\tTown\nAda\tLyon\nBo\tBern\n');
  await page.getByRole('button', { name: 'Continue' }).click();
  await page.getByRole('button', { name: 'Use 2 rows' }).click();
  await page.getByRole('button', { name: 'Next record' }).click();
  await expect(designer.preview).toHaveText('Bo of Bern');
});
