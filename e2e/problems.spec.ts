import { textFile } from '../test/text.ts';
import { wordFile } from '../test/word.ts';
import { expect, test } from './designer.ts';

test('mistakes are underlined, listed and marked, while the rest renders', async ({ designer }) => {
  await designer.open(await wordFile(['{custmer}', '{customer} {half']), { customer: 'Ada' });
  await expect(designer.problems).toContainText('1 error, 1 warning');
  await expect(designer.template.locator('.squiggly-error')).toHaveCount(1);
  await expect(designer.template.locator('.squiggly-warning')).toHaveCount(1);
  await expect(designer.preview).toContainText('Ada {half');

  await designer.problems.getByRole('button', { name: /Did you mean "customer"/ }).click();
  await designer.type('customer');
  await expect(designer.preview.locator('p').first()).toHaveText('Ada');
});

test('a download with errors asks first', async ({ designer, page }) => {
  await designer.open(textFile('a.txt', '{half'));
  await page.getByRole('button', { name: 'Download', exact: true }).click();
  await expect(page.getByRole('alertdialog')).toContainText('1 error');
  const { text } = await designer.downloadBy(() =>
    page.getByRole('button', { name: 'Download anyway' }).click(),
  );
  expect(text).toBe('{half');
});

test('broken JSON keeps the last good preview, marked as out of date', async ({
  designer,
  page,
}) => {
  await designer.open(textFile('a.md', 'Hi {name}'), { name: 'Ada' });
  await expect(designer.preview).toHaveText('Hi Ada');
  await designer.goToEndOfLine(2, designer.data);
  await designer.type(' 5');
  await expect(page.getByText('Out of date')).toBeVisible();
  await expect(designer.problems).toContainText('line 2, column 17');
  await expect(designer.preview).toHaveText('Hi Ada');

  await designer.press('Backspace', 'Backspace', 'ArrowLeft');
  await designer.type('m');
  await expect(designer.preview).toHaveText('Hi Adam');
  await expect(page.getByText('Out of date')).toBeHidden();
});

test('formatting the data changes no digit', async ({ designer }) => {
  await designer.open(textFile('a.md', '{id}'), '{"id":12345678901234567891,"fee":1.50}');
  await designer.goToEndOfLine(1, designer.data);
  await designer.press('F1');
  await designer.type('Format Document');
  await designer.page
    .getByRole('option', { name: /^Format Document/ })
    .first()
    .click();
  await expect(designer.data).toContainText('"fee": 1.50');
  await expect(designer.data).toContainText('"id": 12345678901234567891');
});

test('a refused file says why, and what was open stays open', async ({ designer, page }) => {
  await designer.openTemplate({ name: 'old.doc', bytes: Buffer.from('d0cf11e0a1b11ae1', 'hex') });
  await expect(page.getByRole('alert').filter({ hasText: 'old.doc' })).toContainText(
    'save it as .docx',
  );
  await designer.goToEndOfLine(1);
  await designer.type(' still here');
  await expect(designer.preview).toContainText('February 8, 2027 still here');
});

test('a long loop is cut short and a runaway one is stopped', async ({ designer, page }) => {
  await designer.open(textFile('a.md', '{#n|loop}\nline {.}\n{/}'), { n: 100000 });
  await expect(page.getByText('cut short')).toBeVisible();
  await designer.openData({ n: 1e9 });
  await expect(designer.problems).toContainText('run more than');
  await designer.openData({ n: 1 });
  await expect(designer.preview).toHaveText('line 1');
});

test('the preview keeps its scroll position while typing', async ({ designer }) => {
  await designer.openTemplate(await wordFile(['Top', '{#200|loop}line {.}', '{/}']));
  await designer.preview.getByText('150', { exact: true }).scrollIntoViewIfNeeded();
  const scrollTop = () => designer.preview.evaluate((body) => body.parentElement.scrollTop);
  const before = await scrollTop();
  await designer.goToEndOfLine(1);
  await designer.type('most');
  await expect(designer.preview).toContainText('Topmost');
  expect([before > 0, await scrollTop()]).toEqual([true, before]);
});
