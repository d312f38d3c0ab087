import { Designer, onStage, type Stage } from './designer.ts';
import { heapOf } from './heaps.ts';

/** Enough for the code to be compiled, and for the history of undo to be full. */
const WARM_UP = 500;
const EDITS = 1_000;
const LAP = 250;
/** All edits get four digits, so that the text keeps its length. */
const FIRST_NUMBER = 1_000;
const SETTLING_TIME = 1_000;

/** Each edit is a step of undo, and gives a text that no earlier one gave. The template stays as long as it is. */
async function edit(designer: Designer, from: number, count: number): Promise<void> {
  const { page } = designer;
  for (let index = FIRST_NUMBER + from; index < FIRST_NUMBER + from + count; index++) {
    const line = `Edit ${index} for {member.last_name}`;
    await designer.press('Shift+Home');
    await page.keyboard.insertText(line);
    await designer.untilShown(`Edit ${index} for Okafor`);
  }
}

async function report({ browser }: Stage, designer: Designer, edits: number): Promise<void> {
  const { page } = designer;
  await designer.untilSaved();
  await page.waitForTimeout(SETTLING_TIME);
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
  const ofPage = megabytes(await heapOf(browser, 'page'));
  const ofWorkers = megabytes(await heapOf(browser, 'worker'));
  const session = await page.context().newCDPSession(page);
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  console.log(
    `  after ${edits}: page ${ofPage}, workers ${ofWorkers}, ${nodes} DOM nodes, ${jsEventListeners} listeners`,
  );
}

/** Rewrites the first line of the example letter again and again, and waits for each preview. */
export function benchmarkManyEdits(): Promise<void> {
  return onStage(async (stage) => {
    const designer = await Designer.visit(stage);
    await designer.enter('Template');
    await designer.press('End');
    await edit(designer, 0, WARM_UP);
    console.log(`Memory over ${EDITS} edits, after ${WARM_UP} to warm up (aim: no growth)`);
    await report(stage, designer, 0);
    for (let done = 0; done < EDITS; done += LAP) {
      await edit(designer, WARM_UP + done, LAP);
      await report(stage, designer, done + LAP);
    }
  });
}
