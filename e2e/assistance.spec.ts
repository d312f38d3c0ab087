import { readWord } from '../test/read-word.ts';
import { textFile } from '../test/text.ts';
import { p, r, BOLD, wordFile } from '../test/word.ts';
import { expect, test } from './designer.ts';

const data = {
  customer: 'Ada',
  items: [
    { title: 'Lamp', price: 10 },
    { title: 'Desk', price: 20 },
  ],
};

test('a typo in a Word template is underlined, the quick fix mends it, and the preview follows', async ({
  designer,
  page,
}) => {
  await designer.open(await wordFile(p('Dear ', r('{cust', BOLD), r('mer}', BOLD))), data);
  await expect(designer.template.locator('.squiggly-warning')).toHaveCount(1);
  await designer.goToEndOfLine(1);
  await designer.press('ArrowLeft', 'ArrowLeft', 'ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Change to customer');
  await designer.press('Enter');

  await expect(designer.preview).toHaveText('Dear Ada');
  await expect(designer.template.locator('.squiggly-warning')).toHaveCount(0);
  expect((await readWord((await designer.download()).bytes)).runs()).toEqual(['Dear ', 'Ada [b]']);
});

test("completion inside a loop offers the item's fields first, then filters and masks", async ({
  designer,
}) => {
  await designer.open(await wordFile(['{#items}-', '{/items}']), data);
  await designer.goToEndOfLine(1);
  await designer.type('{');
  await expect(designer.suggestions.locator('.label-name')).toContainText([
    'title',
    'price',
    'customer',
  ]);
  await expect(designer.suggestions.first()).toContainText('text · "Lamp"');
  await designer.press('Enter');
  await expect(designer.preview).toContainText('-Lamp-Desk');

  await designer.type(' {price|');
  await expect(designer.suggestions.first()).toContainText('format');
  await designer.press('Enter');
  await expect(designer.suggestions.first()).toContainText('$10.00');
  await designer.press('Enter');
  await designer.type('}');
  await expect(designer.preview).toContainText('-Desk $20.00');
});

test('in HTML a loop is completed too, and a brace typed out of habit is not doubled', async ({
  designer,
  page,
}) => {
  await designer.open(textFile('a.html', '<p>'), data);
  await designer.goToEndOfLine(1);
  await page.keyboard.type('{#it', { delay: 150 });
  await expect(designer.suggestions.first()).toContainText('items');
  await designer.press('Enter');
  await designer.type('}x{/}');
  await expect(designer.preview).toHaveText('xx');
});

test('"Fix all" mends what the first fixes bring to light too', async ({ designer }) => {
  await designer.open(textFile('a.md', '{Customer}: {#itmes}{{tilte}} {/itmes}'), data);
  await designer.problems.getByRole('button', { name: 'Fix all' }).click();
  await expect(designer.preview).toHaveText('Ada: Lamp Desk');
});

test('hover tells the value, F12 goes to it, and F2 renames it everywhere', async ({
  designer,
  page,
}) => {
  await designer.open(textFile('a.txt', '{customer}'), { customer: '**Ada**' });
  await designer.generate('Schema from the data');
  await designer.lines.getByText('customer').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('Value: "**Ada**"');

  await designer.goToEndOfLine(1);
  await designer.press('ArrowLeft', 'F12');
  await expect(page.getByRole('textbox', { name: 'Data' })).toBeFocused();
  await designer.press('Shift+End', 'Delete');
  await designer.type('"Bo"');
  await expect(designer.preview).toHaveText('Bo');

  await designer.goToEndOfLine(1);
  await designer.press('ArrowLeft', 'F2');
  await page.locator('.rename-input').fill('client');
  await designer.press('Enter');
  await expect(designer.lines).toHaveText('{client}');
  await expect(designer.sidebar.getByRole('treeitem')).toHaveText(['clientBo']);
  expect(JSON.parse((await designer.download('Data')).text)).toEqual({ client: 'Bo' });
  expect(JSON.parse((await designer.download('Schema')).text).required).toEqual(['client']);

  await designer.goToEndOfLine(1);
  await designer.press('ControlOrMeta+z');
  await expect(designer.sidebar.getByRole('treeitem')).toHaveText(['customerBo']);
  await expect(designer.problems).toContainText('No problems');
});

test('a schema checks and completes the data, makes an unknown field an error, and is kept', async ({
  designer,
  page,
}) => {
  await designer.open(textFile('a.txt', '{state}{gone}'), '{"state": "opne"\n}');
  await page.getByRole('tab', { name: 'Schema' }).click();
  const schema = {
    properties: { state: { enum: ['open', 'closed'] }, urgent: { type: 'boolean' } },
  };
  await page.getByLabel('Open schema').setInputFiles({
    name: 's.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(schema)),
  });
  await expect(designer.problems.getByRole('group', { name: 'a.txt' })).toContainText(
    'The schema has no field "gone"',
  );
  await expect(designer.problems.getByRole('status')).toHaveText('2 errors');

  await designer.problems
    .getByRole('group', { name: 'Data' })
    .getByRole('button', { name: /line 1/ })
    .click();
  await expect(designer.data.locator('.squiggly-error')).toHaveCount(1);
  await designer.problems.getByRole('button', { name: 'Change to "open"' }).click();
  await expect(designer.preview).toContainText('open');
  await designer.goToEndOfLine(1, designer.data);
  await designer.type(', "');
  await expect(designer.suggestions).toHaveText([/urgent/]);

  await designer.expectSaved();
  await page.reload();
  await expect(designer.problems).toContainText('The schema has no field "gone"');
});

test('a template opened with no data previews at once, and own data is not replaced unasked', async ({
  designer,
  page,
}) => {
  await designer.openTemplate(
    textFile('a.md', 'Dear {first_name}: {#products}{name}; {/products}'),
  );
  await expect(designer.preview).toContainText('Dear Nadia: Oak desk; Reading lamp;');
  await expect(designer.problems).toContainText('No problems');

  await designer.openData({ first_name: 'Own' });
  await designer.openTemplate(textFile('b.md', '{city}'));
  await expect(designer.problems).toContainText('no field "city"');
  await designer.generate('Sample data from the template');
  await page.getByRole('button', { name: 'Replace' }).click();
  await expect(designer.preview).toHaveText('Portland');
});

test('the Fields panel inserts by click, by drag, by keyboard and as a table', async ({
  designer,
}) => {
  await designer.open(await wordFile(['To ', 'From ']), data);
  const field = (name) => designer.sidebar.getByRole('treeitem', { name });
  await designer.goToEndOfLine(1);
  await field('customer').click();
  await expect(designer.preview).toContainText('To Ada');

  await field('customer').dragTo(designer.lines.locator('.view-line').last(), {
    targetPosition: { x: 300, y: 10 },
  });
  await expect(designer.preview).toContainText('From Ada');

  await designer.sidebar.getByRole('button', { name: 'Insert items as a table' }).click();
  await expect(designer.preview.locator('tr')).toHaveText(['TitlePrice', 'Lamp10', 'Desk20']);

  await designer.goToEndOfLine(1);
  await designer.sidebar.getByRole('searchbox').fill('pri');
  await expect(designer.sidebar.getByRole('treeitem')).toHaveCount(2);
  await designer.press('Tab', 'ArrowDown', 'Enter');
  await expect(designer.preview).toContainText('To Ada10 20');
});

test('the Tags panel inserts a snippet or wraps the selection, and the outline leads to it', async ({
  designer,
  page,
}) => {
  await designer.open(textFile('a.txt', 'x'), data);
  await designer.goToEndOfLine(1);
  await designer.press('Shift+Home');
  await page.getByRole('tab', { name: 'Tags' }).click();
  await designer.sidebar.getByRole('button', { name: /^Insert section/ }).click();
  await designer.type('items');
  await expect(designer.preview).toHaveText('xx');

  await designer.press('Escape', 'Escape', 'ControlOrMeta+End');
  await designer.sidebar.getByRole('button', { name: /^Insert value/ }).click();
  await designer.type('customer');
  await expect(designer.preview).toHaveText('xxAda');

  await page.getByRole('tab', { name: 'Outline' }).click();
  await designer.sidebar.getByRole('button', { name: '{#items}' }).click();
  await designer.type('{^items}');
  await expect(designer.preview).toHaveText('Ada');
});

for (const ending of ['docx', 'md', 'html', 'csv']) {
  test(`.${ending}: a click in the preview goes to the tag, and the caret marks its output`, async ({
    designer,
  }) => {
    const text = '{customer} {#items}{title} {/items}.';
    await designer.open(
      ending === 'docx' ? await wordFile(text) : textFile(`a.${ending}`, text),
      data,
    );
    await expect(designer.problems).toContainText('never uses "price"');
    await designer.preview.getByText('Desk').click();
    await expect(designer.preview.locator('[data-galley-marked]')).toHaveText(['Lamp', 'Desk']);
    await designer.type('{price}');
    await expect(designer.preview).toHaveText('Ada 10 20 .');
  });
}

test('missing values are highlighted in the preview on request, and never in the download', async ({
  designer,
  page,
}) => {
  await designer.open(textFile('a.md', 'a{gone}b'));
  await expect(designer.preview.locator('mark')).toHaveText('{gone}');
  expect((await designer.download()).text).toBe('ab');
  await page.getByRole('button', { name: 'Highlight missing values' }).click();
  await expect(designer.preview).toHaveText('ab');
});
