/** Writes the pictures in public/gallery: the top of each example's preview, as the built designer draws it. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { preview } from 'vite';
import { examples, pictureOf } from '../src/app/projects/starters.ts';
import { launchOptions } from './browser.ts';

const SIZE = { width: 400, height: 300 };
/** For fonts and pictures inside the preview. */
const DRAWING_MILLISECONDS = 2_000;

async function photograph(page: Page): Promise<Buffer> {
  const frame = page.frameLocator('iframe[title="Preview"]');
  const box = await frame
    .locator('section.docx, main, body:not(:has(section.docx, main))')
    .first()
    .boundingBox();
  if (!box) throw new Error('The preview is empty.');
  const height = (box.width * SIZE.height) / SIZE.width;
  return page.screenshot({ clip: { ...box, height } });
}

/** The browser is the one tool at hand that both scales and writes WebP. */
async function shrink(page: Page, png: Buffer): Promise<Buffer> {
  const uri = await page.evaluate(
    async ({ source, width, height }) => {
      const image = Object.assign(new Image(), { src: source });
      await image.decode();
      const options = { resizeWidth: width, resizeHeight: height, resizeQuality: 'high' } as const;
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      canvas.getContext('2d')?.drawImage(await createImageBitmap(image, options), 0, 0);
      return canvas.toDataURL('image/webp', 0.7);
    },
    { source: `data:image/png;base64,${png.toString('base64')}`, ...SIZE },
  );
  return Buffer.from(uri.slice(uri.indexOf(',') + 1), 'base64');
}

const server = await preview({ preview: { port: 0 } });
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({
    viewport: { width: 1600, height: 1000 },
    deviceScaleFactor: 2,
    serviceWorkers: 'block',
  });
  await page.goto(server.resolvedUrls?.local[0] ?? '');
  mkdirSync(new URL('../public/gallery', import.meta.url), { recursive: true });
  const frame = page.frameLocator('iframe[title="Preview"]');
  const newPreview = frame.locator('body:not([data-seen]):has(p)');
  for (const example of examples) {
    await frame.locator('body:has(p)').evaluate((body) => body.toggleAttribute('data-seen', true));
    await page.getByRole('button', { name: /^Project:/ }).click();
    await page.getByRole('menuitem', { name: 'Examples' }).click();
    await page.getByRole('button', { name: example.label }).click();
    await page.getByRole('button', { name: `Project: ${example.name}` }).waitFor();
    await newPreview.waitFor();
    await page.waitForTimeout(DRAWING_MILLISECONDS);
    const picture = await shrink(page, await photograph(page));
    writeFileSync(new URL(`../public/${pictureOf(example)}`, import.meta.url), picture);
  }
} finally {
  await browser.close();
  await server.close();
}
