import { textFile } from '../test/text.ts';
import { seriousFindings } from './accessibility.ts';
import { expect, test } from './designer.ts';

test('a template and its data can be dropped together', async ({ designer, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['{"name": "Ada"}'], 'data.json'));
    transfer.items.add(new File(['Dropped for {name}'], 'note.md'));
    return transfer;
  });
  await designer.lines.dispatchEvent('dragover', { dataTransfer });
  await page.getByText('Drop a template').dispatchEvent('drop', { dataTransfer });
  await expect(designer.preview).toHaveText('Dropped for Ada');
  await expect(page.getByText('Drop a template')).toBeHidden();
});

test("the records of AOP's envelope can be stepped through, and name the download", async ({
  designer,
  page,
}) => {
  await designer.open(textFile('a.txt', '{n}'), [
    { filename: 'first', data: [{ n: 1 }] },
    { filename: 'second', data: { n: 2 } },
  ]);
  await page.getByRole('button', { name: 'Next record' }).click();
  await expect(designer.preview).toHaveText('2');
  expect(await designer.download()).toMatchObject({ name: 'second.txt', text: '2' });
});

for (const colorScheme of ['light', 'dark']) {
  test(`has no serious accessibility finding in the ${colorScheme} theme`, async ({
    designer,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await designer.goToEndOfLine(1);
    await designer.type('{gone} {half');
    await expect(designer.problems).toContainText('1 error');
    expect(await seriousFindings(page)).toEqual([]);
  });
}
