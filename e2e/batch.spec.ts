import { readZip } from '../test/batch.ts';
import { readWord } from '../test/read-word.ts';
import { textFile } from '../test/text.ts';
import { wordFile } from '../test/word.ts';
import { seriousFindings } from './accessibility.ts';
import { expect, test } from './designer.ts';

const SHEET = 'First Name,Last Name,Town\nZoë,Paz/Rey,Hull\nBo,Lind,\n\nzoë,Paz/Rey,Leeds\n';

async function openDialog(designer, shown) {
  await expect(designer.preview).toContainText(shown);
  await designer.page.getByRole('button', { name: 'Download all' }).click();
  return designer.page.getByRole('dialog', { name: 'Download all' });
}

const start = (dialog) => dialog.getByRole('button', { name: /^Download \d/ }).click();

test('a spreadsheet is checked, put right, and becomes a ZIP of letters, with no JSON in sight', async ({
  designer,
  page,
}) => {
  await designer.open(
    await wordFile('Dear {first_name} {last_name} of {town}', { name: 'Offer.docx' }),
  );
  await page.getByRole('tab', { name: 'Fill in' }).click();
  await page
    .getByLabel('Open data')
    .setInputFiles({ name: 'people.csv', mimeType: 'text/csv', buffer: Buffer.from(SHEET) });
  await page.getByRole('button', { name: 'Use 3 rows' }).click();

  const dialog = await openDialog(designer, 'Dear Zoë');
  await expect(dialog).toContainText('1 of 3 records has missing or invalid values.');
  expect(await page.locator('body').innerText()).not.toMatch(/[{}]|first_name/);
  expect(await seriousFindings(page)).toEqual([]);
  await dialog.getByRole('button', { name: 'Row 3 Bo Lind Town is empty.' }).click();
  await expect(designer.preview).toContainText('Dear Bo');
  await page.getByLabel('Town').fill('York');

  await openDialog(designer, 'of York');
  await expect(dialog).toContainText('All 3 records are complete.');
  const { name, bytes } = await designer.downloadBy(() => start(dialog));
  expect(name).toBe('Offer.zip');
  const letters = Array.from(await readZip(bytes), async ([path, file]) => [
    path,
    ...(await readWord(file)).blocks,
  ]);
  expect(await Promise.all(letters)).toEqual([
    ['Offer Zoë Paz-Rey.docx', 'Dear Zoë Paz/Rey of Hull'],
    ['Offer Bo Lind.docx', 'Dear Bo Lind of York'],
    ['Offer zoë Paz-Rey (2).docx', 'Dear zoë Paz/Rey of Leeds'],
  ]);
});

test('on a phone, names are built by keyboard, and a merge goes on past a failing record', async ({
  designer,
  page,
}) => {
  const records = [1, 500, 2].map((digits, index) => ({ digits, code: `K${index}` }));
  await designer.open(textFile('Fees.md', '{code}: {(1).toFixed(digits)}'), records);
  const dialog = await openDialog(designer, 'K0');
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });

  await dialog.getByRole('button', { name: 'Remove Code' }).press('Enter');
  await designer.press('Enter');
  await page.getByRole('menuitem', { name: 'Running number' }).press('Enter');
  await expect(dialog.getByRole('list', { name: 'The first names' })).toHaveText(
    'Fees 1.mdFees 2.mdFees 3.md',
  );
  await expect(dialog.getByRole('list', { name: 'Records to look at' })).toBeVisible();
  expect(await seriousFindings(page)).toEqual([]);

  await dialog.getByRole('radio', { name: /^Separate files/ }).press('ArrowDown');
  await dialog.getByLabel('Format').selectOption('docx');
  const { name, bytes } = await designer.downloadBy(() => start(dialog));
  expect(name).toBe('Fees (all).docx');
  expect((await readWord(bytes)).blocks).toEqual(['K0: 1.0', 'K2: 1.00']);
  await expect(dialog.getByRole('list', { name: 'Records that failed' })).toContainText(
    'Record 2 K1',
  );
  await expect(dialog.getByRole('button', { name: 'Done' })).toBeFocused();
  await designer.press('Enter');
  await expect(page.getByRole('button', { name: 'Download all' })).toBeFocused();
});

test('a run guards the tab, and can be cancelled and started again', async ({
  designer,
  page,
  context,
}) => {
  await designer.open(textFile('Cards.html', '{name}{%photo}'), [
    { name: 'Ada', photo: '' },
    { name: 'Bo', photo: new URL('held.svg', page.url()).href },
  ]);
  // The run waits for this picture for as long as the test likes.
  let isHeld = true;
  const body = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
  await context.route('**/held.svg', (route) => (isHeld ? undefined : route.fulfill({ body })));
  await page.getByRole('button', { name: 'Project settings' }).click();
  await page.getByRole('checkbox', { name: /fetch/i }).check();
  await designer.press('Escape');
  await designer.expectSaved();
  const asksFirst = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

  const dialog = await openDialog(designer, 'Ada');
  await start(dialog);
  await expect(dialog.getByRole('progressbar', { name: 'Making the documents' })).toBeVisible();
  expect(await asksFirst()).toBe(true);
  await designer.press('Enter');
  await expect(dialog.getByRole('button', { name: 'Download 2 documents' })).toBeFocused();
  expect(await asksFirst()).toBe(false);

  isHeld = false;
  await dialog.getByLabel('Leave this record out').check();
  const files = await readZip((await designer.downloadBy(() => start(dialog))).bytes);
  expect([...files.keys()]).toEqual(['Cards Bo.html']);
  expect(String(files.get('Cards Bo.html'))).toMatch(/^Bo<img/);
});
