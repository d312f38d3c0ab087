import { p, r, table, wordFile } from '../test/word.ts';
import { expect, test } from './designer.ts';

test('a long preview that was redrawn in part is the same as one drawn afresh', async ({
  designer,
  page,
}) => {
  const filler = Array.from({ length: 120 }, () => 'Words and more words. '.repeat(40));
  const pageBreak = p(r('Before'), '<w:r><w:br w:type="page"/></w:r>', r('After {b}'));
  const body = ['Top {a}', pageBreak, table(['{a}', '{b}']), ...filler, 'End {b}'];
  await designer.open(await wordFile(body), { a: 'Ash', b: 'Birch' });
  await designer.goToEndOfLine(1);
  await designer.type(' one');
  await expect(designer.preview).toContainText('Top Ash one');
  await designer.type(' two');
  await expect(designer.preview).toContainText('Top Ash one two');
  await expect(designer.preview.locator('section')).toHaveCount(2);
  await expect(designer.preview.locator('p').last()).toHaveText('End Birch');

  await designer.preview.locator('p', { hasText: 'After' }).getByText('Birch').click();
  await expect(designer.preview.locator('[data-galley-marked]')).toHaveCount(1);
  await expect(designer.preview.locator('p:has([data-galley-marked])')).toHaveText('After Birch');

  const drawing = async () =>
    (await designer.preview.innerHTML()).replaceAll(' data-galley-marked=""', '');
  const redrawn = await drawing();
  await designer.expectSaved();
  await page.reload();
  await expect.poll(drawing).toBe(redrawn);
});
