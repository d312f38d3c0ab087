import { readPdfContents } from '../test/pdf-contents.ts';
import { readWord } from '../test/read-word.ts';
import { BOLD, field, link, p, r, RELATIONSHIPS, textBox, wordFile } from '../test/word.ts';
import { seriousFindings } from './accessibility.ts';
import { expect, test } from './designer.ts';

const pagesOf = (page) => page.getByRole('textbox', { name: 'Document content' });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const selected = (page) => page.evaluate(() => getSelection().toString());

async function whenOpen(page) {
  await expect(page.locator('.page-view')).toHaveAttribute('aria-busy', 'false');
}

async function switchTo(page, name) {
  await page.getByRole('radio', { name, exact: true }).click();
  if (name === 'Page') await whenOpen(page);
  else await expect(page.getByRole('textbox', { name: 'Template' })).toBeFocused();
}

async function choose(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
  await expect(pagesOf(page)).toBeFocused();
}

test('a heading and a table with a loop, made in the page view, reach the PDF', async ({
  designer,
  page,
}) => {
  await designer.chooseProject('New Word template');
  await expect(designer.lines).toContainText('Dear {name},');
  const items = [
    { item: 'Kettle', price: 30 },
    { item: 'Teapot', price: 18 },
  ];
  await designer.openData({ title: 'Receipt', name: 'Ada', items });
  await switchTo(page, 'Page');
  await designer.press('ControlOrMeta+End');
  await designer.type('Your order\n');
  await designer.press('ArrowUp');
  await page.locator('.docx-toolbar__style-trigger').click();
  await page.getByRole('option', { name: 'Heading 1' }).click();
  await designer.press('ControlOrMeta+End');
  await choose(page, 'Table', '2 columns');
  for (const cell of ['Item', 'Price', '{#items}{item}']) {
    await designer.type(cell);
    await designer.press('Tab');
  }
  await designer.type('{price}{/items}');
  await expect(designer.preview).toContainText('Teapot18');
  await expect(page.locator('.page-section-tag')).toHaveCount(2);
  expect(await seriousFindings(page)).toEqual([]);

  await switchTo(page, 'Text');
  await expect(designer.lines).toContainText('| {#items}{item} | {price}{/items} |');
  await designer.type(' EUR');
  await switchTo(page, 'Page');
  await expect(pagesOf(page)).toContainText('{/items} EUR');
  await designer.type('O');

  // At once, while the page view still holds the keystroke.
  const template = await readWord((await designer.download('Template')).bytes);
  expect(template.blocks.join()).toContain('{/items} EURO');
  expect(template.values('pStyle', 'val')).toEqual(['Title', 'Heading1']);
  expect(template.faults()).toEqual([]);
  await expect(button(page, 'More formats')).toBeFocused();
  await pagesOf(page).getByText('EURO').click();
  await designer.press('End');
  await designer.type('S');
  const { text } = await readPdfContents(new Uint8Array((await designer.download('PDF')).bytes));
  expect(text.replace(/\s+/g, ' ').trim()).toBe(
    'Receipt Dear Ada, Your order Item Price Kettle 30 EUROS Teapot 18 EUROS',
  );
});

test('problems, fixes, panels, rename and undo work on the pages', async ({ designer, page }) => {
  const section = `<w:sectPr><w:headerReference xmlns:r="${RELATIONSHIPS}" w:type="default" r:id="header1"/></w:sectPr>`;
  const file = await wordFile(
    [
      p(field('PAGE', '12'), ' Dear {', r('nmae', BOLD), '},'),
      p(link('site', 'Site')),
      'End',
      section,
    ],
    { parts: { header1: p('From {sendr}') }, links: { site: 'https://example.com/{citty}' } },
  );
  await designer.open(file, { name: 'Ada', sender: 'Bo', city: 'Ghent' });
  const templateBytes = async () => new Uint8Array((await designer.download('Template')).bytes);
  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await switchTo(page, 'Page');
  await expect(page.locator('.page-warning')).toHaveCount(2);
  expect(await templateBytes()).toEqual(file.bytes);

  await designer.problems.getByRole('button', { name: /no field "sendr"/ }).click();
  await expect.poll(() => selected(page)).toBe('sendr');
  await designer.problems.getByRole('button', { name: /no field "nmae"/ }).click();
  await expect.poll(() => selected(page)).toBe('nmae');
  await pagesOf(page).getByText('nmae').hover();
  await expect(page.locator('.page-card.at-pointer')).toContainText('Did you mean "name"?');
  expect(await seriousFindings(page)).toEqual([]);
  await button(designer.template, 'Change to name').click();
  await expect(pagesOf(page)).toContainText('Dear {name},');
  await button(designer.problems, 'Fix all').click();
  await expect(designer.problems).toContainText('No problems');
  await expect(pagesOf(page)).toContainText('From {sender}');
  await whenOpen(page);

  // The caret is still where the first fix was made.
  await designer.sidebar.getByRole('treeitem', { name: /city/ }).click();
  await expect(pagesOf(page)).toContainText('Dear {city');
  await designer.press('ControlOrMeta+z', 'ControlOrMeta+End');
  await designer.type(' in ');
  await designer.sidebar.getByRole('treeitem', { name: /city/ }).click();
  await expect(designer.preview).toContainText('End in Ghent');
  await designer.sidebar.getByRole('tab', { name: 'Tags' }).click();
  await button(designer.sidebar, /\{#field\}…\{\/field\}/).click();
  await designer.type('city');
  await expect(pagesOf(page)).toContainText('{#city}{/city}');

  await designer.goToEndOfLine(2, designer.data);
  await designer.press('Home', 'ArrowRight', 'ArrowRight', 'F2');
  await page.locator('.rename-input').fill('client');
  await designer.press('Enter');
  await expect(pagesOf(page)).toContainText('Dear {client},');
  await whenOpen(page);

  // One history, whichever view made a step.
  await expect(async () => {
    await button(page, 'Undo').click();
    await expect(pagesOf(page)).toContainText('{nmae}', { timeout: 300 });
  }).toPass({ intervals: [0] });
  expect(await templateBytes()).toEqual(file.bytes);
});

test('what an edit would drop is named first, and the file stays in the history', async ({
  designer,
  page,
}) => {
  // The editor rewrites the copy of a text box that Word keeps for older readers.
  const box = textBox('New').replace(/(Fallback.*)>New</, '$1>Old<');
  const file = await wordFile(['Hello', p(box)]);
  await designer.open(file);
  await switchTo(page, 'Page');
  await expect(designer.template.getByRole('alert')).toContainText('drop text in word/document');
  await designer.type('refused');
  await button(page, 'Edit anyway').click();
  await expect(pagesOf(page)).toBeFocused();
  await designer.type('Oh, ');
  // The pages go while they hold the last keystroke.
  await page.getByRole('tab', { name: 'Fill in' }).click();
  await page.getByRole('tab', { name: 'Design' }).click();
  await designer.expectSaved();
  await page.reload();
  await expect(pagesOf(page)).toContainText('Oh, Hello');
  await expect(pagesOf(page)).not.toContainText('refused');

  await designer.chooseProject('History');
  const version = page.getByRole('listitem').filter({ hasText: 'Before the page view' });
  await version.getByText('Restore').click();
  await expect(button(page, 'Edit anyway')).toBeVisible();
  await expect(pagesOf(page)).not.toContainText('Oh,');
  expect(new Uint8Array((await designer.download('Template')).bytes)).toEqual(file.bytes);

  const strict = (xml) =>
    xml
      .replaceAll(RELATIONSHIPS, 'http://purl.oclc.org/ooxml/officeDocument/relationships')
      .replace(
        /http:[^"]*wordprocessingml\/2006\/main/,
        'http://purl.oclc.org/ooxml/wordprocessingml/main',
      );
  await designer.openTemplate(await wordFile(['Strict'], { rewrite: strict }));
  await button(page, 'Use the text view').click();
  await expect(designer.lines).toHaveText('Strict');
});
