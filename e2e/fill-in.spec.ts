import { test as plainTest } from '@playwright/test';
import { readWord } from '../test/read-word.ts';
import { textFile } from '../test/text.ts';
import { seriousFindings } from './accessibility.ts';
import { Designer, expect, test } from './designer.ts';

const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9H0z"/></svg>';

const show = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const entry = (page, name) => page.getByRole('group', { name, exact: true });
const marked = (designer) => designer.preview.locator('[data-galley-marked]');
const upload = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('the form and the JSON are one set of data, which survives a reload', async ({
  designer,
  page,
}) => {
  const json = '{\n  // Ours\n  "name": "Ada",\n  "account": 12345678901234567890,\n  "fee": 1\n}';
  await designer.open(textFile('a.md', '{name} pays {fee * 2} on {due|formatDate:"D MMMM"}'), json);
  await show(page, 'Fill in');
  await expect(designer.preview).toHaveText('Ada pays 2 on [Due]');
  await page.getByRole('button', { name: 'Download', exact: true }).click();
  await expect(page.getByRole('alertdialog')).toContainText('The document has a gap for Due.');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByLabel('Fee').fill('1,200.5');
  await page.getByLabel('Due').pressSequentially('043127');
  await page.getByLabel('Name').focus();
  await expect(page.getByText('There is no such date')).toBeVisible();
  await page.getByLabel('Due').pressSequentially('030427');
  await page.getByLabel('Name').press('End');
  await designer.type(' Moss');
  await expect(marked(designer)).toHaveText('Ada Moss');

  await designer.expectSaved();
  await page.reload();
  await expect(page.getByLabel('Name')).toHaveValue('Ada Moss');
  await expect(designer.preview).toHaveText('Ada Moss pays 2401 on 4 March');
  await show(page, 'Design');
  expect((await designer.download('Data')).text).toBe(
    json.replace('Ada', 'Ada Moss').replace('"fee": 1', '"fee": 1200.5,\n  "due": "2027-03-04"'),
  );
});

test('a list is added to, reordered and shortened by keyboard', async ({ designer, page }) => {
  await designer.open(textFile('a.txt', '{#guests}{name};{/guests}'), {
    guests: [{ name: 'Ada' }, { name: 'Bo' }],
  });
  await show(page, 'Fill in');
  await page.getByRole('button', { name: 'Add guest' }).press('Enter');
  await designer.type('Cy');
  await expect(marked(designer)).toHaveText('Cy');
  await designer.press('Tab', 'Enter', 'Enter');
  await expect(designer.preview).toHaveText('Cy;Ada;Bo;');
  await designer.press('Tab', 'Tab', 'Enter');
  await expect(designer.preview).toHaveText('Ada;Bo;');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(designer.preview).toHaveText('Cy;Ada;Bo;');

  await designer.preview.getByText('Bo').click();
  await expect(entry(page, 'Guest 3').getByLabel('Name')).toBeFocused();
});

test('a schema gives the controls, and errors stand beside them', async ({ designer, page }) => {
  await designer.open(textFile('a.html', '<p>{tier} {seats} {#vip}VIP{/vip}</p>{%photo}{_note}'), {
    note: '<details open ontoggle="alert(1)">Hello</details>',
  });
  const properties = {
    tier: { title: 'Level', enum: ['Gold', 'Silver'] },
    seats: { type: 'integer', maximum: 4, description: 'Children count too.' },
    vip: { type: 'boolean' },
    photo: { type: 'string' },
    note: { type: 'string' },
  };
  await show(page, 'Schema');
  await page
    .getByLabel('Open schema')
    .setInputFiles(upload('s.json', JSON.stringify({ properties, required: ['tier'] })));
  await show(page, 'Fill in');
  await page.getByLabel('Seats').fill('9');
  await expect(page.getByLabel('Seats')).toHaveAccessibleDescription(
    'Children count too. This has to be 4 or less.',
  );
  await page.getByRole('button', { name: 'Download', exact: true }).click();
  await expect(page.getByRole('alertdialog')).toContainText('2 fields to check');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: '2 fields to check' }).click();
  await expect(page.getByLabel('Level')).toBeFocused();
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await seriousFindings(page)).toEqual([]);
  }

  await page.getByLabel('Level').selectOption('Gold');
  await page.getByLabel('Seats').fill('2');
  await page.getByRole('radio', { name: 'Yes' }).check();
  await page.getByLabel('Photo').setInputFiles(upload('me.svg', SQUARE));
  await page.getByRole('textbox', { name: 'Note' }).fill('Welcome ');
  await page.getByRole('button', { name: 'Bold' }).click();
  await designer.type('back');
  await expect(designer.preview.locator('b')).toHaveText('back');
  await designer.preview.locator('img').click();
  await expect(page.getByLabel('Photo', { exact: true })).toBeFocused();
  expect((await designer.download()).text).toMatch(
    /^<p>Gold 2 VIP<\/p><img src="data:image\/.*<b>back<\/b>/s,
  );
});

test('a record is found, and changed alone or with all', async ({ designer, page }) => {
  const people = ['Ada', 'Bo', 'Zoë'].map((name) => ({ name, town: 'Lyon' }));
  await designer.open(textFile('a.txt', '{name} of {town}'), people);
  await show(page, 'Fill in');
  await page.getByRole('button', { name: 'Find a record' }).click();
  await designer.type('zoe\n');
  await expect(page.getByLabel('Name')).toHaveValue('Zoë');
  await page.getByLabel('Town').fill('Bern');
  await expect(designer.preview).toHaveText('Zoë of Bern');
  await page.getByRole('button', { name: 'Previous record' }).click();
  await expect(designer.preview).toHaveText('Bo of Lyon');
  await page.getByLabel('Town').fill('Oslo');
  await page.getByRole('button', { name: 'Use for all' }).click();
  await expect(page.getByText('the same in all 3')).toBeVisible();
  await designer.expectSaved();
  await page.reload();
  await expect(designer.preview).toHaveText('Bo of Oslo');
  await page.getByRole('button', { name: 'Next record' }).click();
  await expect(designer.preview).toHaveText('Zoë of Oslo');
});

plainTest('on a phone the letter is filled in without Monaco', async ({ page }) => {
  const designer = new Designer(page);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('./');
  await page.getByLabel('First name').fill('Noor');
  expect(await seriousFindings(page)).toEqual([]);
  await page.getByRole('button', { name: 'Document', exact: true }).click();
  await expect(designer.preview.getByText('Dear Noor,')).toBeVisible();
  expect((await readWord((await designer.download()).bytes)).blocks).toContain('Dear Noor,');

  const { width, scripts } = await page.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    scripts: performance
      .getEntriesByType('resource')
      .map(({ name }) => name)
      .filter((name) => name.endsWith('.js')),
  }));
  expect(width).toBe(390);
  for (const address of scripts)
    expect((await (await page.request.get(address)).text()).includes('MonacoEnvironment')).toBe(
      false,
    );
});
