import { createServer } from 'node:http';
import { readWord } from '../test/read-word.ts';
import { textFile } from '../test/text.ts';
import {
  footnote,
  footnoteReference,
  linkedPicture,
  p,
  RELATIONSHIPS,
  wordFile,
} from '../test/word.ts';
import { expect, test } from './designer.ts';

const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="teal"/></svg>';

function drawnPictures(designer) {
  return designer.preview
    .locator('img')
    .evaluateAll((pictures) => pictures.filter((picture) => picture.naturalWidth > 0).length);
}

test('the contract shows its contents, sub-template, footnotes and watermark', async ({
  designer,
}) => {
  await designer.chooseProject('Contract (Word)');
  await expect(designer.preview.getByRole('link', { name: 'Term and notice' })).toBeVisible();
  await expect(designer.preview).toContainText('runs for 24 months');
  await expect(designer.preview).toContainText('Sales tax is added');
  await expect(designer.preview.locator('.stand-in-watermark').first()).toHaveText('Draft');
  await expect(designer.problems).toContainText('No problems');
});

test('a footnote shows its own picture', async ({ designer }) => {
  const svg = (width) =>
    `data:image/svg+xml;base64,${btoa(`<svg width="${width}" height="10"></svg>`)}`;
  const file = await wordFile(p('{%wide}', footnoteReference(1)), {
    parts: { footnotes: footnote(1, '{%square}') },
  });
  await designer.open(file, { wide: svg(30), square: svg(10) });
  const shapes = (images) => images.map((one) => Math.round(one.naturalWidth / one.naturalHeight));
  await expect.poll(() => designer.preview.locator('img').evaluateAll(shapes)).toEqual([3, 1]);
});

test("a footer's picture that is placed on the page lies within it", async ({ designer }) => {
  const place =
    '<wp:positionH relativeFrom="page"><wp:posOffset>0</wp:posOffset></wp:positionH><wp:positionV relativeFrom="page"><wp:posOffset>9423400</wp:posOffset></wp:positionV><wp:wrapNone/>';
  const anchored = linkedPicture('band')
    .replace('r:link', 'r:embed')
    .replace('<wp:inline>', `<wp:anchor>${place}`)
    .replace('</wp:inline>', '</wp:anchor>');
  const paper =
    '<w:sectPr><w:footerReference w:type="default" r:id="footer1"/><w:pgSz w:w="12240" w:h="15840"/><w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720"/></w:sectPr>';
  const file = await wordFile(['Letter', paper], {
    parts: { footer1: p(anchored) },
    files: {
      'word/band.svg': SQUARE,
      'word/_rels/footer1.xml.rels': `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="band" Type="${RELATIONSHIPS}/image" Target="band.svg"/></Relationships>`,
    },
  });
  await designer.open(file);
  const corner = ({ parentElement: frame }) => [frame.offsetLeft, Math.round(frame.offsetTop / 10)];
  // 742 pt are 989 px.
  await expect.poll(() => designer.preview.locator('footer img').evaluate(corner)).toEqual([0, 99]);
});

for (const [name, pictures] of [
  ['Catalogue (Word)', 6],
  ['Shipping labels (Word)', 8],
]) {
  test(`${name} shows its pictures and barcodes`, async ({ designer }) => {
    await designer.chooseProject(name);
    await expect.poll(() => drawnPictures(designer)).toBe(pictures);
    await expect(designer.problems).toContainText('No problems');
  });
}

test('a plain letter loads no library for pictures, barcodes or rich text', async ({
  designer,
  page,
  context,
}) => {
  const loaded = [];
  context.on('request', (request) => loaded.push(request.url()));
  await page.reload();
  await expect(designer.problems).toContainText('No problems');
  await designer.download();
  expect(loaded.some((url) => url.includes('/assets/'))).toBe(true);
  expect(loaded.filter((url) => /wasm|bwip|zxing|heif|linkify|barcode|rich/i.test(url))).toEqual(
    [],
  );
});

test('files are added, used, kept and removed', async ({ designer, page }) => {
  await designer.open(await wordFile('Dear '), { name: 'Ada' });
  await page.getByRole('tab', { name: 'Files' }).click();
  const files = [
    await wordFile('{name}, welcome.', { name: 'hello.docx' }),
    textFile('seal.svg', SQUARE),
  ];
  await page.getByLabel('Add files').setInputFiles(
    files.map(({ name, bytes }) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(bytes),
    })),
  );
  await designer.goToEndOfLine(1);
  for (const name of [/^seal.svg/, /^hello.docx/])
    await designer.sidebar.getByRole('button', { name }).click();
  await expect(designer.preview).toContainText('Ada, welcome.');

  await designer.expectSaved();
  await page.reload();
  await expect.poll(() => drawnPictures(designer)).toBe(1);
  await page.getByRole('tab', { name: 'Files' }).click();
  await page.getByRole('button', { name: 'Remove hello.docx' }).click();
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await expect(designer.problems).toContainText('1 error');
});

test('a remote picture is fetched only after the user agrees', async ({ designer, page }) => {
  let requests = 0;
  const server = createServer((_request, response) => {
    requests++;
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end(SQUARE);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  await designer.open(textFile('a.md', '{%photo}'), {
    photo: `http://127.0.0.1:${server.address().port}/a.svg`,
  });
  await page.getByRole('button', { name: 'Load remote files' }).click();
  expect(requests).toBe(0);
  await page.getByRole('button', { name: 'Fetch' }).click();
  await expect(designer.problems).toContainText('No problems');
  expect([requests, await drawnPictures(designer)]).toEqual([1, 1]);
  server.close();
});

test('a bad value is named and marked while the rest renders, and Markdown downloads as Word', async ({
  designer,
}) => {
  const rows = [{ code: '4006381333930' }];
  await designer.open(textFile('a.md', '# Stock\n\n{#rows}{|code}{/}'), {
    rows,
    code_type: 'ean13',
  });
  await expect(designer.problems).toContainText('{|code}: rows[0].code');
  await expect(designer.preview.locator('mark')).toHaveText('{|code}');
  const { name, bytes } = await designer.download(/^Word/);
  expect([name, (await readWord(bytes)).blocks[0]]).toEqual(['a.docx', 'Stock']);
});

test('a QR placeholder is inserted, and swapped for the picture of its field', async ({
  designer,
  page,
}) => {
  await designer.open(await wordFile('Seal: '), { seal: SQUARE });
  await designer.goToEndOfLine(1);
  await page.getByRole('tab', { name: 'Tags' }).click();
  await designer.sidebar.getByRole('textbox', { name: 'Field' }).fill('seal');
  await designer.press('Enter');
  await expect(designer.lines).toContainText('{%seal}');
  await expect(designer.problems).toContainText('No problems');
  await expect.poll(() => drawnPictures(designer)).toBe(1);
});

test('a chart is inserted with its data, drawn, mended and undone', async ({ designer }) => {
  const drawing = async () =>
    atob((await designer.preview.locator('img').getAttribute('src'))?.split(',')[1] ?? '');
  await designer.open(await wordFile(['Sales: ']), { name: 'Ada' });
  await designer.goToEndOfLine(1);
  await designer.sidebar.getByRole('tab', { name: 'Tags' }).click();
  await designer.sidebar.getByRole('button', { name: 'Insert chart:' }).click();
  await expect(designer.lines).toContainText('{$sales_chart}');
  await expect.poll(drawing).toContain('Sales by quarter');
  await designer.press('ControlOrMeta+Z');
  await expect(designer.data).not.toContainText('sales_chart');
  await designer.press('ControlOrMeta+Shift+Z');
  await expect(designer.data).toContainText('sales_chart');

  const pies = [{ data: [{ x: 'Plums', y: '3' }] }];
  await designer.openData({ sales_chart: { type: 'pei', pies } });
  await designer.problems.getByRole('button', { name: 'Change to "pie"' }).click();
  await expect(designer.problems).toContainText('No problems');
  await expect.poll(drawing).toContain('Plums');
});
