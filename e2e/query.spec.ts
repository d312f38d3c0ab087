import { readPdfContents } from '../test/pdf-contents.ts';
import { shop } from '../test/sql.ts';
import { textFile } from '../test/text.ts';
import { expect, test } from './designer.ts';

const QUERY = `select g.name as "name",
  cursor(select total as "total" from orders where grower_id = g.id) as "orders"
from growers g where g.id = :ID`;

const asFile = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('a query fills the template from tables, is kept, and leaves the typed data alone', async ({
  designer,
  page,
}) => {
  const { data, preview, problems } = designer;
  await designer.open(textFile('note.md', '{name}:{#orders} {total}{/orders}'), { name: 'Mine' });
  await data.getByRole('tab', { name: 'Query' }).click();
  await page.getByLabel('Open query').setInputFiles(asFile('query.sql', QUERY));
  await expect(problems).toContainText('There is no table growers');
  const tables = ['Growers.csv', 'orders.csv'].map((name) => asFile(name, shop[name]));
  await page.getByLabel('Add tables').setInputFiles(tables);
  await data.getByLabel(':ID').fill('1');
  await expect(preview).toContainText('Ines Valk: 19.99 0.2');

  await designer.goToEndOfLine(3, data);
  await designer.type(' order by g.hom');
  await expect(data.locator('.squiggly-error:visible')).toHaveCount(1);
  await expect(designer.suggestions.first()).toContainText('home_town');
  await designer.press('Tab');
  await expect(problems).toContainText('No problems');

  await designer.expectSaved();
  await page.reload();
  await page.getByRole('tab', { name: 'Fill in' }).click();
  await page.getByLabel('ID', { exact: true }).fill('2');
  await expect(preview).toContainText('Tom Oakes: 0.1');
  expect((await designer.download()).text).toBe('Tom Oakes: 0.1');

  await page.getByRole('tab', { name: 'Design' }).click();
  await data.getByLabel('Use as the data').uncheck();
  await expect(preview).toContainText('Mine:');
});

test('the standard letter follows its variable, into the RTF and the PDF', async ({
  designer,
  page,
}) => {
  await designer.chooseProject('Standard letter (RTF)');
  await expect(designer.preview).toContainText('$576.95');
  await expect(designer.problems).toContainText('No problems');
  await page.getByRole('tab', { name: 'Fill in' }).click();
  await expect(page.getByRole('radio', { name: 'Pages' })).toBeChecked();
  await page.getByRole('combobox', { name: 'Customer ID' }).fill('103');

  const { name, text } = await designer.download();
  expect(name).toBe('Statement of account.rtf');
  expect(text).toMatch(/^\{\\rtf1.*03431.*Menu cards.*\$143\.10/s);
  expect(text).not.toContain('L-2077');
  const pdf = await readPdfContents(new Uint8Array((await designer.download('PDF')).bytes));
  expect(pdf.text).toContain('Dear Zoë Lindgren,');

  await page.getByRole('tab', { name: 'Design' }).click();
  await designer.openTemplate(textFile('statement.rtf', String.raw`{\rtf1 Dear #CONTACT#}`));
  await page.getByRole('button', { name: 'Use #NAME# placeholders' }).click();
  await expect(designer.preview).toHaveText('Dear Zoë Lindgren');
  await page.getByRole('button', { name: 'Convert to braces' }).click();
  await expect(designer.lines).toContainText('{contact}');
  await expect(designer.data.getByLabel('Use as the data')).toBeChecked();
});
