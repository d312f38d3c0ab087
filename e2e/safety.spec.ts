import { once } from 'node:events';
import { createServer } from 'node:http';
import { textFile } from '../test/text.ts';
import { link, p, RELATIONSHIPS, wordFile } from '../test/word.ts';
import { expect, test } from './designer.ts';

const SCRIPT = 'top.ran = true';
const ATTACK = `<script>${SCRIPT}</script><img src="x" onerror="${SCRIPT}"><svg onload="${SCRIPT}"></svg><iframe srcdoc="<script>${SCRIPT}</script>"></iframe><a href="javascript:${SCRIPT}">click</a>`;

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
  const symbol = `<w:r><w:sym w:font="Symbol" w:char="41;&lt;img src=x onerror=&quot;${SCRIPT}&quot;&gt;"/></w:r>`;
  const body = [
    p(link('a', 'click'), symbol, '{v}'),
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
  const requests = [];
  const server = createServer((request, response) =>
    response.end(requests.push(request.url) && ''),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const other = `http://127.0.0.1:${server.address().port}`;
  const html = `<link rel="stylesheet" href="${other}/a"><meta http-equiv="refresh" content="0;url=${other}/b">
    <style>@import "${other}/c"; p { background: url(${other}/d) }</style><p><img src="${other}/e"><a href="${other}/f">away</a></p>`;
  await designer.open(textFile('a.html', html));
  await designer.preview.getByText('away').click();
  // Whatever the template asked for would reach the server before a tab that is opened after it.
  const later = await context.newPage();
  await later.goto(`${other}/later`);
  await later.close();
  server.close();
  await expect(designer.preview).toHaveText('away');
  expect(requests.filter((url) => url !== '/favicon.ico')).toEqual(['/later']);
});

test('the page has a policy without eval or inline script', async ({ designer }) => {
  const policy = await designer.page
    .locator('meta[http-equiv="Content-Security-Policy"]')
    .getAttribute('content');
  expect(policy).toContain("default-src 'self';");
  expect(policy).not.toMatch(/unsafe-eval|script-src/);
});
