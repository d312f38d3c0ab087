import { milliseconds } from '../statistics.ts';
import { Designer, onStage } from './designer.ts';
import { letterData, members, nameOf } from './members.ts';

/** In milliseconds. After a step, for the linter, the save and the editors to finish with it. */
const SETTLING_TIME = 1_500;
const PAUSE_BETWEEN_KEYS = 120;
const TYPED = 'abcdefghij';
const PAGED = 10;

/** Runs in each page that is loaded. The browser reports every task over 50 ms. */
const WATCH = `window.tasks = [];
new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration)))
  .observe({ type: 'longtask' });`;

interface Sample {
  title: string;
  json: string;
  hasRecords: boolean;
}

function samples(): Sample[] {
  const items = Array.from({ length: 150_000 }, (_, index) => ({
    name: `Packet of seeds from the spring list, no. ${index}`,
    price: index % 97,
  }));
  const member = { ...letterData.member, first_name: nameOf(0) };
  return [
    { title: '11,000 records', json: JSON.stringify(members(11_000), null, 2), hasRecords: true },
    {
      title: 'one record with a list of 150,000, on one line',
      json: JSON.stringify({ ...letterData, member, items }),
      hasRecords: false,
    },
  ];
}

function stepsOf(designer: Designer, sample: Sample): Map<string, () => Promise<void>> {
  const { page } = designer;
  const type = (): Promise<void> => page.keyboard.type(TYPED, { delay: PAUSE_BETWEEN_KEYS });
  const steps = new Map<string, () => Promise<void>>();

  steps.set('opening', async () => {
    await designer.open('data', 'large.json', sample.json);
    await designer.untilShown(`Dear ${nameOf(0)},`);
  });
  steps.set('typing in the template', async () => {
    await designer.enter('Template');
    await designer.press('End');
    await type();
    await designer.untilShown(`2027${TYPED}`);
  });
  steps.set('typing in the data', async () => {
    await designer.enter('Data');
    const before = sample.json.slice(0, sample.json.indexOf(nameOf(0))).split('\n');
    await designer.press(...before.slice(1).map(() => 'ArrowDown'));
    await designer.press(...Array.from(before.at(-1) ?? '', () => 'ArrowRight'));
    await type();
    await designer.untilShown(`Dear ${TYPED}${nameOf(0)},`);
  });
  if (sample.hasRecords) {
    steps.set('paging', async () => {
      for (let record = 1; record <= PAGED; record++) {
        await page.getByLabel('Next record').click();
        await designer.untilShown(`Dear ${nameOf(record)},`);
      }
    });
  }
  steps.set('reloading', async () => {
    await page.reload();
    await designer.untilShown(`2027${TYPED}`);
    await designer.enter('Data');
  });
  steps.set('going to Fill in', async () => {
    await page.getByRole('tab', { name: 'Fill in' }).click();
    await page.getByLabel('Last name').waitFor();
  });
  steps.set('typing in the form', async () => {
    await page.getByLabel('Last name').click();
    await designer.press('End');
    await type();
    await designer.untilShown(`Okafor${TYPED}`);
  });
  return steps;
}

async function measure(designer: Designer, sample: Sample): Promise<void> {
  const { page } = designer;
  const takeTasks = (): Promise<number[]> => page.evaluate<number[]>('tasks.splice(0)');
  await designer.enter('Template');
  await page.waitForTimeout(SETTLING_TIME);
  await takeTasks();
  console.log(`  ${(sample.json.length / 1e6).toFixed(1)} MB: ${sample.title}`);
  for (const [name, step] of stepsOf(designer, sample)) {
    await step();
    await designer.untilSaved();
    await page.waitForTimeout(SETTLING_TIME);
    const tasks = await takeTasks();
    const longest = tasks.length > 0 ? milliseconds(Math.max(...tasks)) : 'under 50 ms';
    console.log(`    ${name}: ${longest}`);
  }
}

/** Works with 10 MB of data. Each step includes the save that follows it. */
export function benchmarkLargeData(): Promise<void> {
  return onStage(async (stage) => {
    console.log('The longest task of the main thread (aim: none over 200 ms)');
    for (const sample of samples()) {
      const designer = await Designer.blank(stage);
      await designer.page.addInitScript(WATCH);
      await designer.page.goto(stage.url);
      await measure(designer, sample);
      await designer.page.close();
    }
  });
}
