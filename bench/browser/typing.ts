import { milliseconds, percentile } from '../statistics.ts';
import { agreement, agreementData } from './agreement.ts';
import { Designer, onStage } from './designer.ts';
import { members, nameOf } from './members.ts';

const SENTENCE =
  ' The quick brown fox jumps over the lazy dog, and then does it all again at leisure.';
const PAUSE_BETWEEN_KEYS = 80;

/**
 * Runs in the page: the time from the next keydown to the frame after the preview shows `expected`.
 * It is a string because the TypeScript runner adds helpers to functions that the page lacks.
 */
const WATCH = `(expected) => {
  const frame = document.querySelector('iframe[title="Preview"]').contentDocument;
  let start;
  addEventListener('keydown', (event) => { start = event.timeStamp; }, { once: true, capture: true });
  window.latency = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!frame.body.textContent.includes(expected)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(frame, { childList: true, characterData: true, subtree: true });
  });
}`;

/** Types at the end of the caret's line, which the preview shows as ending in `before`. */
async function measureKeys(designer: Designer, before: string, text: string): Promise<number[]> {
  const { page } = designer;
  await designer.press('End');
  const latencies: number[] = [];
  for (let length = 1; length <= text.length; length++) {
    await page.waitForTimeout(PAUSE_BETWEEN_KEYS);
    await page.evaluate(`(${WATCH})(${JSON.stringify(before + text.slice(0, length))})`);
    await page.keyboard.type(text.charAt(length - 1));
    latencies.push(await page.evaluate<number>('window.latency'));
  }
  return latencies;
}

function report(job: string, latencies: number[], aim?: number): void {
  const [median, p95] = [0.5, 0.95].map((share) => milliseconds(percentile(latencies, share)));
  const remark = aim === undefined ? '' : ` (aim: p95 under ${aim} ms)`;
  console.log(`  ${job}, ${latencies.length} keys: median ${median}, p95 ${p95}${remark}`);
}

/** Types into the example letter, into a long agreement, and into the letter's form. */
export function benchmarkTyping(): Promise<void> {
  return onStage(async (stage) => {
    const designer = await Designer.visit(stage);
    console.log(`Keystroke to painted preview, Chromium ${stage.browser.version()}`);
    await designer.enter('Template');
    report('the letter', await measureKeys(designer, '2027', SENTENCE.repeat(2)), 100);

    await designer.open('template', 'agreement.docx', agreement);
    await designer.open('data', 'agreement.json', JSON.stringify(agreementData, null, 2));
    await designer.untilShown('Care of Garden 40');
    await designer.enter('Template');
    report('30 pages', await measureKeys(designer, '2027', SENTENCE), 300);
    await designer.page.close();

    const form = await Designer.visit(stage, 'fill-in');
    await form.open('data', 'members.json', JSON.stringify(members(10_000), null, 2));
    await form.untilShown(nameOf(0));
    await form.page.getByLabel('Last name').click();
    report('the form, 10,000 records', await measureKeys(form, 'Okafor', SENTENCE.slice(0, 40)));
  });
}
