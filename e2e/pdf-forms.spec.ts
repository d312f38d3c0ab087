import { otherPdf, readForm } from '../test/read-form.ts';
import { wordFile } from '../test/word.ts';
import { seriousFindings } from './accessibility.ts';
import { expect, test } from './designer.ts';

const records = ['Zoë', '山田'].map((who) => ({
  surname: { type: 'text', name: 'surname', value: who },
  reply: [
    { type: 'radio', name: 'reply', text: 'Post' },
    { type: 'radio', name: 'reply', text: 'Email', selected: true },
  ],
}));

test('a form downloads as a fillable PDF with added pages, alone and merged', async ({
  designer,
  page,
}) => {
  await designer.open(await wordFile(['Name: {?form surname}', '{?form reply}']), records);
  await expect(designer.preview.locator('img')).toHaveCount(3);
  await expect(designer.problems).not.toContainText('PDF');
  await designer.download();
  await expect(page.getByText(/Form fields need PDF/)).toBeVisible();

  await designer.sidebar.getByRole('tab', { name: 'Files' }).click();
  const buffer = Buffer.from(await otherPdf(['Terms']));
  await page
    .getByLabel('Add files')
    .setInputFiles({ name: 'terms.pdf', mimeType: 'application/pdf', buffer });
  await page.getByRole('combobox', { name: 'Pages after each PDF' }).selectOption('terms.pdf');
  await expect(page.getByRole('list', { name: 'Pages after each PDF' })).toHaveText('terms.pdf');
  expect(await seriousFindings(page)).toEqual([]);

  const alone = await readForm((await designer.download('PDF')).bytes);
  expect(alone.texts).toEqual(['Name: Post Email', 'Terms']);
  expect(alone.fields).toEqual(['surname = Zoë', 'reply ( ) Post', 'reply (x) Email']);

  await page.getByRole('button', { name: 'Download all' }).click();
  const dialog = page.getByRole('dialog', { name: 'Download all' });
  await dialog.getByLabel('One document').check();
  await dialog.getByLabel('Format').selectOption('pdf');
  const { bytes } = await designer.downloadBy(() =>
    dialog.getByRole('button', { name: 'Download 2' }).click(),
  );
  const merged = await readForm(bytes);
  expect(merged.texts).toEqual([...alone.texts, ...alone.texts]);
  expect(merged.fields).toContain('document2.surname = 山田');
  await expect(dialog.getByRole('list', { name: 'Incomplete documents' })).toContainText(
    'letters that no font has',
  );
});
