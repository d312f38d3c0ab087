import { once } from 'node:events';
import { createServer } from 'node:http';
import { textFile } from '../test/text.ts';
import {
  externalRelationship,
  field,
  link,
  linkedPicture,
  p,
  r,
  RELATIONSHIPS,
  wordFile,
} from '../test/word.ts';
import { expect, test } from './designer.ts';

const SCRIPT = 'top.ran = true';
const ATTACK = `<script>${SCRIPT}</script><img src="x" onerror="${SCRIPT}"><svg onload="${SCRIPT}"></svg><iframe srcdoc="<script>${SCRIPT}</script>"></iframe><a href="javascript:${SCRIPT}">click</a>`;

const SYMBOL = `<w:r><w:sym w:font="Symbol" w:char="41;&lt;img src=x onerror=&quot;${SCRIPT}&quot;&gt;"/></w:r>`;

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** A server on another origin, which notes even a connection that asks for nothing. */
async function otherServer(context) {
  const seen = [];
  const server = createServer((request, response) => response.end(seen.push(request.url) && ''));
  server.on('connection', () => seen.push('connection'));
  const address = await listening(server);

  async function contacts() {
    // Whatever the page asked for would arrive before a tab that is opened after it has loaded.
    const last = createServer((_request, response) => response.end());
    const tab = await context.newPage();
    await tab.goto(await listening(last));
    await tab.close();
    for (const each of [server, last]) each.close().closeAllConnections();
    return seen;
  }
  return { address, contacts };
}

test.afterEach(async ({ page }) => {
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
  await expect(page.getByTitle('Preview')).toHaveAttribute('sandbox', 'allow-same-origin');
});

for (const name of ['a.html', 'a.md']) {
  test(`script in ${name} or in its data never runs`, async ({ designer }) => {
    await designer.open(textFile(name, `<div>${ATTACK}</div>\n\n<div>{@v}</div>\n\n<p>{v}</p>`), {
      v: ATTACK,
    });
    await expect(designer.preview.locator('p')).toHaveText(ATTACK);
    await expect(designer.preview.locator('a')).toHaveCount(2);
    for (const anchor of await designer.preview.locator('a').all()) await anchor.click();
    await expect(
      designer.preview.locator('script, iframe, [onerror], [onload], [href]'),
    ).toHaveCount(0);
  });
}

test('script in a Word file or in its data never runs', async ({ designer }) => {
  const body = [
    p(link('a', 'click'), SYMBOL, '{v}'),
    '<w:sdt><w:sdtContent><w:altChunk r:id="chunk"/></w:sdtContent></w:sdt>',
  ];
  const file = await wordFile(body, {
    links: { a: `javascript:${SCRIPT}` },
    mainRelationships: [
      `<Relationship Id="chunk" Type="${RELATIONSHIPS}/aFChunk" Target="chunk.html"/>`,
    ],
    files: { 'word/chunk.html': ATTACK },
  });
  await designer.open(file, { v: ATTACK });
  await expect(designer.preview).toContainText(ATTACK);
  await designer.preview.locator('a').click();
  await expect(designer.preview.locator('script, iframe, img, [href]')).toHaveCount(0);
});

test('a template loads nothing, and its links go nowhere', async ({ designer, context }) => {
  const other = await otherServer(context);
  const at = other.address;
  const html = `<link rel="stylesheet" href="${at}/a"><link rel="preconnect" href="${at}">
    <meta http-equiv="refresh" content="0;url=${at}/b"><base href="${at}/">
    <style>@import "${at}/c"; p { background: url(${at}/d) }</style><img src="${at}/e" srcset="${at}/f 2x">
    <video src="${at}/g" poster="${at}/h"></video><object data="${at}/i"></object>
    <p><a href="${at}/j" ping="${at}/k">away</a></p><form action="${at}/l"><button>send</button></form>
    <svg><image href="${at}/m"/><a xlink:href="${at}/n"><text y="20">drawn</text></a></svg>`;
  await designer.open(textFile('a.html', html));
  for (const text of ['away', 'send', 'drawn']) {
    await designer.preview.getByText(text).click();
    await designer.preview.getByText(text).click({ button: 'middle' });
  }
  expect(await other.contacts()).toEqual([]);
  await expect(designer.preview.locator('p')).toHaveText('away');
});

test('the page view and Pages run and load nothing of a Word file', async ({
  designer,
  page,
  context,
}) => {
  const other = await otherServer(context);
  const font = `A'; } * { background: url(${other.address}/font) } /*`;
  const body = [
    p(link('script', 'first'), ' ', link('web', 'second')),
    p(r('{v}', `<w:rFonts w:ascii="${font}"/>`), SYMBOL, linkedPicture('seen')),
    p(field(`INCLUDEPICTURE "${other.address}/field" \\d`, 'last')),
  ];
  const file = await wordFile(body, {
    links: { script: `javascript:${SCRIPT}`, web: `${other.address}/link` },
    mainRelationships: [externalRelationship('seen', 'image', `${other.address}/picture`)],
  });
  await designer.open(file, { v: ATTACK });
  await page.getByRole('radio', { name: 'Page', exact: true }).click();
  const pages = page.getByRole('textbox', { name: 'Document content' });
  for (const text of ['second', 'first']) {
    await pages.getByText(text).click();
    await designer.press('Escape');
  }
  await pages.getByText('first').click({ modifiers: ['ControlOrMeta'] });
  await page.getByRole('radio', { name: 'Pages', exact: true }).click();
  await expect(page.locator('.page-sheet')).toContainText('last');
  await expect(page.locator('[href^="javascript"], [onerror]')).toHaveCount(0);
  expect(await other.contacts()).toEqual([]);
});

test('names, values and help stay text in the panels and the form', async ({
  designer,
  page,
  context,
}) => {
  const other = await otherServer(context);
  const name = `<img src=x onerror=${SCRIPT.replaceAll(' ', '')}>`;
  const note = `${ATTACK}<img src="${other.address}/a"><p style="background: url(${other.address}/b)"><a href="${other.address}/c">away</a></p>`;
  const hint = `![a](${other.address}/d) ${name}`;
  const data = { hint, note, photo: `${other.address}/e`, [name]: 1 };
  await designer.open(textFile(`${name}.md`, '{hint}\n\n{_note} {%photo}'), data);
  await expect(designer.sidebar).toContainText(name);
  await designer.lines.getByText('hint').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText(hint);
  await expect(designer.problems).toContainText(`${other.address}/e`);
  await page.getByRole('tab', { name: 'Fill in' }).click();
  await page.getByRole('textbox', { name: 'Note' }).getByText('away').click();
  await expect(page.locator('[href^="javascript"], [onerror], [onload]')).toHaveCount(0);
  expect(await other.contacts()).toEqual([]);
});

test('the page has a policy without eval or inline script', async ({ designer }) => {
  const policy = await designer.page
    .locator('meta[http-equiv="Content-Security-Policy"]')
    .getAttribute('content');
  expect(policy).toContain("default-src 'self';");
  expect(policy).not.toMatch(/unsafe-eval|script-src/);
});
