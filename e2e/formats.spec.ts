import { readWord, validate } from '../test/read-word.ts';
import { textFile } from '../test/text.ts';
import { BOLD, chart, p, r, styled, table, wordFile } from '../test/word.ts';
import { expect, test } from './designer.ts';

const data = { name: 'Ada & Co', items: [{ what: 'Tea' }, { what: 'Jam' }] };

test('the first visit shows a finished letter', async ({ designer }) => {
  await expect(designer.preview).toContainText('Dear Imogen,');
  await expect(designer.problems).toContainText('No problems');
  const { name, bytes } = await designer.download();
  expect(name).toBe('Renewal letter.docx');
  expect((await readWord(bytes)).blocks).toContain('Dear Imogen,');
});

test('Word: open, type, see, download', async ({ designer }) => {
  await designer.open(
    await wordFile([p('Dear ', r('{name}', BOLD)), table(['{#items}{what}', 'x{/items}']), 'End'], {
      name: 'offer.docx',
    }),
    data,
  );
  await expect(designer.preview.locator('tr')).toHaveCount(2);
  await designer.goToEndOfLine(1);
  await designer.type(', with {items.length} items');
  await expect(designer.preview).toContainText('Dear Ada & Co, with 2 items');

  const { name, bytes } = await designer.download();
  const document = await readWord(bytes);
  expect(name).toBe('offer.docx');
  expect(document.blocks).toEqual([
    'Dear Ada & Co, with 2 items',
    [
      ['Tea', 'x'],
      ['Jam', 'x'],
    ],
    'End',
  ]);
  expect(document.runs()).toContain(', with  [b]');
  expect([document.faults(), await validate(bytes)]).toEqual([[], []]);
});

test('Markdown: open, type, see, download as both formats', async ({ designer }) => {
  await designer.open(textFile('list.md', '# Hello\r\n\r\n{#items}\n- {what}\n{/items}\n'), data);
  await expect(designer.preview.locator('li')).toHaveText(['Tea', 'Jam']);
  await designer.goToEndOfLine(1);
  await designer.type(' {name}');
  await expect(designer.preview.locator('h1')).toHaveText('Hello Ada & Co');

  expect(await designer.download()).toMatchObject({
    name: 'list.md',
    text: '# Hello Ada & Co\r\n\r\n- Tea\r\n- Jam\r\n',
  });
  expect(await designer.download('HTML')).toMatchObject({
    name: 'list.html',
    text: expect.stringContaining('<h1>Hello Ada &amp; Co</h1>'),
  });
});

test('HTML: open, type, see, download', async ({ designer }) => {
  await designer.open(
    textFile('mail.html', '<style>p { color: rgb(1, 2, 3) }</style>\n<p>Hello\n</p>'),
    data,
  );
  await designer.goToEndOfLine(2);
  await designer.type(' {name}');
  await expect(designer.preview.locator('p')).toHaveText('Hello Ada & Co');
  await expect(designer.preview.locator('p')).toHaveCSS('color', 'rgb(1, 2, 3)');
  expect((await designer.download()).text).toBe(
    '<style>p { color: rgb(1, 2, 3) }</style>\n<p>Hello Ada &amp; Co\n</p>',
  );
});

test('CSV shows as a table', async ({ designer }) => {
  await designer.open(textFile('list.csv', '{#items}{what},{name}{/items}'), data);
  await expect(designer.preview.locator('td')).toHaveText(['Tea', 'Ada & Co', 'Jam', 'Ada & Co']);
});

test('the preview sets tabs, and stands in for a chart', async ({ designer }) => {
  const rightTab = '<w:tabs><w:tab w:val="right" w:pos="6000"/></w:tabs>';
  const page =
    '<w:sectPr><w:pgSz w:w="9000" w:h="9000"/><w:pgMar w:left="0" w:right="0" w:top="0" w:bottom="0"/></w:sectPr>';
  await designer.open(
    await wordFile([styled(rightTab, 'left', '<w:r><w:tab/></w:r>', 'right'), p(chart), page]),
  );
  await expect(designer.preview).toContainText('chart (in the download, not drawn here)');
  await expect(designer.page.getByText('Approximate layout')).toBeVisible();
  const left = await designer.preview.getByText('left').boundingBox();
  const right = await designer.preview.getByText('right').boundingBox();
  const sheet = await designer.preview.locator('section.docx').boundingBox();
  expect((right.x + right.width - left.x) / sheet.width).toBeCloseTo(6000 / 9000, 2);
});

test('the preview keeps a wide table on the page, and text on a dark cell readable', async ({
  designer,
}) => {
  const wide = table(['Head', ...Array(19).fill('Wednesday')]).replace(
    '<w:tc>',
    '<w:tc><w:tcPr><w:shd w:val="clear" w:fill="000000"/></w:tcPr>',
  );
  await designer.open(await wordFile([wide, 'End']));
  await expect(designer.preview.getByText('Head')).toHaveCSS('color', 'rgb(255, 255, 255)');
  const last = await designer.preview.locator('td').last().boundingBox();
  const sheet = await designer.preview.locator('section.docx').boundingBox();
  expect(last.x + last.width).toBeLessThan(sheet.x + sheet.width);
});

for (const [menuItem, words] of [
  ['Invoice (Word)', '$11,913.89'],
  ['Report (Markdown)', 'Q4 2026 sales report'],
  ['E-mail (HTML)', 'Your order is on its way, Noor'],
  ['New Word template', 'Dear Ada,'],
]) {
  test(`${menuItem} opens with no problem`, async ({ designer }) => {
    await designer.chooseProject(menuItem);
    await expect(designer.preview).toContainText(words);
    await expect(designer.problems).toContainText('No problems');
  });
}
