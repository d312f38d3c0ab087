import { readBack, row, rtf, rtfFile } from '../test/rtf.ts';
import { expect, test } from './designer.ts';

test('an RTF template is previewed, traced, edited, undone and downloaded', async ({
  designer,
}) => {
  const file = rtfFile(
    rtf`Dear {\b «na}me»\par ${row('«#items»«title»', '«price»«/items»')}End\par`,
  );
  await designer.open(file, {
    name: 'Zoë',
    items: [
      { title: 'Pen', price: 2 },
      { title: 'Ink', price: 5 },
    ],
  });
  await expect(designer.preview.locator('tr')).toHaveText(['Pen2', 'Ink5']);
  await expect(designer.preview.getByText('Zoë')).toHaveCSS('font-weight', '700');

  await designer.goToEndOfLine(1);
  await designer.type(', hello');
  await expect(designer.preview).toContainText('Dear Zoë, hello');
  await expect(designer.preview.getByText('Zoë')).toHaveAttribute('data-galley-origin', '5');
  const { name, bytes } = await designer.download();
  expect(name).toMatch(/\.rtf$/);
  expect(readBack(bytes).text).toBe('Dear Zoë, hello\n| Pen | 2 |\n| Ink | 5 |\nEnd');

  await designer.goToEndOfLine(1);
  await designer.press('ControlOrMeta+z', 'ControlOrMeta+z');
  await expect(designer.preview).not.toContainText('Zoë,');
  expect((await designer.download('Template')).bytes).toEqual(Buffer.from(file.bytes));
});
