import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { PDFDocument } from '@cantoo/pdf-lib';
import { test as plainTest } from '@playwright/test';
import { readPdfContents } from '../test/pdf-contents.ts';
import { textFile } from '../test/text.ts';
import { p, pageBreak, r, wordFile } from '../test/word.ts';
import { seriousFindings } from './accessibility.ts';
import { Designer, expect, test } from './designer.ts';

const FONT = createRequire(import.meta.url).resolve(
  'dejavu-fonts-ttf/ttf/DejaVuSerifCondensed.ttf',
);
const PDF_LIBRARY = /\/write-pdf-[^/]*\.js$/;

const button = (page, name) => page.getByRole('button', { name, exact: true });
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const pagesOf = (page) => page.getByRole('document', { name: 'Pages' });
const sheet = (page, number) => page.getByRole('group', { name: `Page ${number}`, exact: true });
const scrollOf = (page) => pagesOf(page).evaluate(({ scrollTop }) => scrollTop);
const pageCountOf = async ({ bytes }) => (await PDFDocument.load(bytes)).getPageCount();

/** Whether the one marked place has its middle on these words. */
async function isMarked(page, words) {
  const marks = await page.locator('.page-mark[data-marked]').all();
  const mark = marks.length === 1 && (await marks[0].boundingBox());
  const text = await pagesOf(page).getByText(words).boundingBox();
  if (!mark || !text) return false;
  const [x, y] = [mark.x + mark.width / 2 - text.x, mark.y + mark.height / 2 - text.y];
  return x > 0 && x < text.width && y > 0 && y < text.height;
}

/** Gives what the next print would put on paper. */
async function printBy(page, action) {
  await page.evaluate(() => {
    window.printed = new Promise((resolve) => {
      const replacePrint = ({ target }) => {
        if (target.title !== 'Print') return;
        const { contentWindow: inner, sandbox } = target;
        inner.print = () =>
          resolve({
            sandbox: sandbox.value,
            html: inner.document.documentElement.outerHTML,
            widths: Array.from(inner.document.images, (image) => image.naturalWidth),
          });
      };
      document.addEventListener('load', replacePrint, true);
    });
  });
  await action();
  return page.evaluate(() => window.printed);
}

test('Pages shows the PDF, and keeps its place while the template changes', async ({
  designer,
  page,
}) => {
  const parts = Array.from({ length: 11 }, (_, index) => ({ n: index + 1 }));
  const body = ['Cover', p('{#parts}', pageBreak), 'Part {n} for {who}', '{/parts}'];
  await designer.open(await wordFile(body), { who: 'Ada', parts });
  await choose(page, 'Pages');
  await expect(page.getByText('Page 1 of 12')).toBeVisible();
  await expect(sheet(page, 1)).toHaveText('Cover');
  await expect(sheet(page, 8).locator('canvas')).toHaveCount(0);
  expect(await pageCountOf(await designer.download('PDF'))).toBe(12);

  await page.getByLabel('Zoom', { exact: true }).selectOption('100%');
  await expect(sheet(page, 1)).toHaveCSS('width', '816px');
  await button(page, 'Zoom out').click();
  await expect(sheet(page, 1)).toHaveCSS('width', '612px');
  await sheet(page, 7).evaluate((element) => element.scrollIntoView());
  await expect(page.getByText('Page 7 of 12')).toBeVisible();
  await button(page, 'Next page').click();
  await sheet(page, 8).getByText('Part 7 for Ada').click({ clickCount: 3 });
  expect(await page.evaluate(() => getSelection().toString().trim())).toBe('Part 7 for Ada');
  await expect(sheet(page, 1).locator('canvas')).toHaveCount(0);

  const scrolled = await scrollOf(page);
  await sheet(page, 8).evaluate((element) => {
    const look = () => {
      const canvas = element.querySelector('canvas');
      window.hasFlashed ||= !canvas?.checkVisibility({ visibilityProperty: true });
      requestAnimationFrame(look);
    };
    look();
  });
  await designer.goToEndOfLine(3);
  await designer.type(' and Bo');
  await expect(sheet(page, 8)).toHaveText('Part 7 for Ada and Bo');
  expect(await scrollOf(page)).toBe(scrolled);
  expect(await page.evaluate(() => window.hasFlashed)).toBe(false);
  expect(await seriousFindings(page)).toEqual([]);
});

test('a PDF that is slow holds nothing up, can be cancelled, and is dropped once it is stale', async ({
  designer,
  page,
  context,
}) => {
  const downloads = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await context.route(PDF_LIBRARY, (route) => held.then(() => route.continue()));
  await designer.open(textFile('a.txt', 'First'));
  await choose(page, 'Pages');
  await button(page, 'More formats').click();
  await page.getByRole('menuitem', { name: 'PDF' }).click();
  await expect(page.getByRole('progressbar', { name: 'Making the PDF' })).toBeVisible();

  await designer.goToEndOfLine(1);
  await designer.type(' and {gone}last');
  await expect(designer.preview).toContainText('last');
  await expect(designer.problems).toContainText('gone');
  await expect(page.getByTitle('Preview')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();

  await page.locator('.pages').evaluate((element) => {
    window.shown = new Set();
    const note = () => element.textContent && window.shown.add(element.textContent);
    new MutationObserver(note).observe(element, { childList: true, subtree: true });
  });
  release();
  await expect(pagesOf(page)).toHaveText('First and last');
  expect(await page.evaluate(() => [...window.shown])).toEqual(['First and last']);
  await designer.download();
  expect(downloads).toEqual(['a.txt']);
});

test('Live stands in for pages that could not be made, until they can', async ({
  designer,
  page,
  context,
}) => {
  await context.route(PDF_LIBRARY, (route) => route.abort(), { times: 1 });
  await designer.open(textFile('a.txt', 'Hello'));
  await choose(page, 'Pages');
  await expect(page.getByRole('alert').filter({ hasText: 'pages' })).toContainText(
    'Check the connection',
  );
  await expect(page.getByTitle('Preview')).toBeVisible();
  await button(page, 'Try again').click();
  await expect(pagesOf(page)).toHaveText('Hello');
});

test("a PDF's warnings are told, and a dropped font ends its own", async ({ designer, page }) => {
  const name = 'DejaVu Serif Condensed';
  await designer.open(await wordFile(p(r('Tea ', `<w:rFonts w:ascii="${name}"/>`), '茶')));
  await designer.download('PDF');
  const warnings = page.getByRole('list', { name: 'Warnings' }).getByRole('listitem');
  await expect(warnings).toHaveText([new RegExp(`in place of the font ${name}`), /茶.*\.ttf/]);
  await expect(page.getByLabel('Add font files')).toBeAttached();
  await button(page, 'Dismiss').click();
  await choose(page, 'Pages');
  await expect(button(page, '2 warnings')).toBeVisible();

  const dataTransfer = await page.evaluateHandle(
    (base64) => {
      const transfer = new DataTransfer();
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      transfer.items.add(new File([bytes], 'serif.ttf'));
      transfer.items.add(new File(['%PDF'], 'terms.pdf'));
      return transfer;
    },
    await readFile(FONT, 'base64'),
  );
  await designer.lines.dispatchEvent('drop', { dataTransfer });
  await expect(designer.sidebar.getByRole('listitem')).toHaveText([/serif\.ttf/, /terms\.pdf/]);
  await button(page, '1 warning').click();
  await expect(warnings).toHaveText([/茶/]);
  await designer.sidebar.getByTitle('Insert a tag for terms.pdf').click();
  await expect(designer.lines).toContainText('{?pdfinclude "terms.pdf"}');
});

plainTest('Fill in shows pages, with the place of the field, also on a phone', async ({ page }) => {
  await page.addInitScript("localStorage.setItem('galley.mode', 'fill-in')");
  await page.goto('./');
  await page.getByLabel('Role').fill('Head Gardener');
  await expect(pagesOf(page)).toContainText('Head Gardener');
  await expect.poll(() => isMarked(page, 'Head Gardener')).toBe(true);
  await page.getByLabel('Role').fill('');
  await expect(page.locator('.page-mark[data-marked]')).toHaveAttribute('data-label', '[Role]');
  await page.getByLabel('Role').fill('Gardener');
  await pagesOf(page).getByText('Four guest passes').click();
  const item = page.getByRole('group', { name: 'Item 2', exact: true });
  await expect(item.getByLabel('Name')).toBeFocused();
  await expect.poll(() => isMarked(page, 'Four guest passes')).toBe(true);

  await page.setViewportSize({ width: 390, height: 800 });
  await button(page, 'Document').click();
  await expect(page.getByText('1 page', { exact: true })).toBeVisible();
  const sideways = (element) => element.scrollWidth - element.clientWidth;
  expect(await pagesOf(page).evaluate(sideways)).toBe(0);
  expect(await page.locator('html').evaluate(sideways)).toBe(0);
  expect(await pageCountOf(await new Designer(page).download('PDF'))).toBe(1);
  await choose(page, 'Live');
  await expect(page.getByTitle('Preview')).toBeVisible();
});

test('Print prints the document alone: HTML as itself, and else the pages', async ({
  designer,
  page,
  context,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  const style = '<style media="print">p { columns: 2 }</style>';
  const scripts = '<script>top.ran = true</script><img src="x" onerror="top.ran = true">';
  await designer.open(textFile('a.html', `${style}<p>For {who}{gone}</p>${scripts}`), {
    who: 'Ada',
  });
  const html = await printBy(page, () => button(page, 'Print').click());
  expect(html.html).toContain(style);
  expect(html.html).toContain('<body><p>For Ada</p><img src="x"');
  expect(html.html).not.toContain('top.ran');
  expect(html.sandbox).not.toContain('allow-scripts');
  expect(requests.filter((url) => /pdf/i.test(url))).toEqual([]);

  const section = (width, height) =>
    `<w:sectPr><w:pgSz w:w="${width}" w:h="${height}"/></w:sectPr>`;
  const upright = p(`<w:pPr>${section(4320, 5760)}</w:pPr>`);
  await designer.open(await wordFile([upright, '', section(5760, 4320)]));
  const pages = await printBy(page, () => designer.press('ControlOrMeta+p'));
  expect(pages.widths).toEqual([900, 1200]);
  const paper = await context.newPage();
  await paper.setContent(`<!doctype html>${pages.html}`);
  const printed = await PDFDocument.load(await paper.pdf({ preferCSSPageSize: true }));
  expect(printed.getPages().map((one) => Math.round(one.getWidth()))).toEqual([216, 288]);

  // The browser's own command: at first ours has to follow it, and then the pages are ready.
  const followed = await printBy(page, () => page.pdf());
  expect(followed.widths).toEqual([900, 1200]);
  await choose(page, 'Pages');
  await expect(page.locator('.browser-print[data-ready]')).toBeAttached();
  const own = await readPdfContents(new Uint8Array(await page.pdf({ preferCSSPageSize: true })));
  expect(own.pages.map(({ width }) => Math.round(width))).toEqual([216, 288]);
  expect(own.pages.map(({ pictures }) => pictures.length)).toEqual([1, 1]);
  expect(own.text.trim()).toBe('');
});
