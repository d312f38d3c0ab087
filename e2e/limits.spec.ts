import { declaringSize } from '../test/archive.ts';
import { textFile } from '../test/text.ts';
import { wordFile } from '../test/word.ts';
import { expect, test } from './designer.ts';

test('names the limit that a tag or a file passes, and keeps the work', async ({
  designer,
  page,
}) => {
  const template = 'Dear {name}\n{#1000000000|loop}x{/}\n{"x".repeat(1e9)}';
  await designer.open(textFile('a.txt', template), { name: 'Ada' });
  await expect(designer.problems).toContainText('more than 5,000,000 times');
  await expect(designer.preview).toContainText('Dear Ada');

  const { bytes } = await wordFile(['Hello']);
  await designer.openTemplate({ name: 'huge.docx', bytes: declaringSize(bytes, 3e9) });
  await expect(page.getByText('huge.docx unpacks to more than 512 MB')).toBeVisible();
  await expect(designer.lines).toContainText('Dear {name}');
});

test('replaces a worker that dies, with the edit that it was sent', async ({ designer, page }) => {
  await designer.open(await wordFile(['Dear {name}']), { name: 'Ada' });
  await designer.goToEndOfLine(1);
  const worker = page.workers().find((one) => one.url().includes('/main-'));
  await worker.evaluate(() => {
    const answer = self.postMessage.bind(self);
    const isEditOutcome = (message) => message.value?.isOutOfStep !== undefined;
    self.postMessage = (message) => (isEditOutcome(message) ? self.close() : answer(message));
  });
  const death = worker.waitForEvent('close');
  await designer.type(', hello');
  await death;
  await expect(designer.preview).toContainText('Dear Ada, hello');
  await expect(designer.lines).toHaveText('Dear {name}, hello');
});
