import { readWord } from '../test/read-word.ts';
import { BOLD, ITALIC, p, picture, r, table, wordFile } from '../test/word.ts';
import { expect, test } from './designer.ts';

const body = [
  p(r('First', ITALIC)),
  p('Second ', r('bold', BOLD)),
  p('Logo', picture()),
  table(['{#a}x', 'y{/a}']),
  'Last',
];
const file = () => wordFile(body, { parts: { header1: p('Top') } });

test("an edit leaves the other paragraphs' XML and the other parts as they were", async ({
  designer,
}) => {
  const original = await file();
  await designer.open(original);
  await designer.goToEndOfLine(2);
  await designer.type('er');
  await expect(designer.preview).toContainText('Second bolder');

  const before = await readWord(original.bytes);
  const after = await readWord((await designer.download('Template')).bytes);
  expect(after.parts).toEqual({
    ...before.parts,
    'word/document.xml': before.xml.replace('>bold<', '>bolder<'),
  });
});

test('Enter splits a paragraph, Backspace joins two, and undo gives back the very same file', async ({
  designer,
}) => {
  const original = await file();
  await designer.open(original);
  await designer.goToEndOfLine(2);
  await designer.press('ArrowLeft', 'ArrowLeft', 'Enter', 'ArrowUp', 'Home', 'Backspace');
  const edited = await readWord((await designer.download('Template')).bytes);
  expect(edited.blocks.slice(0, 2)).toEqual(['FirstSecond bo', 'ld']);
  expect(edited.runs().slice(0, 4)).toEqual(['First [i]', 'Second ', 'bo [b]', 'ld [b]']);

  await designer.goToEndOfLine(1);
  await designer.press('ControlOrMeta+z', 'ControlOrMeta+z');
  await expect(designer.lines.getByText('bold', { exact: true })).toBeVisible();
  expect((await designer.download('Template')).bytes).toEqual(Buffer.from(original.bytes));

  await designer.goToEndOfLine(1);
  await designer.press('ControlOrMeta+Shift+z');
  await expect(designer.lines.getByText('ld', { exact: true })).toBeVisible();
});

test('keys that follow undo and redo at once are not lost', async ({ designer, page }) => {
  await designer.open(await file());
  await designer.goToEndOfLine(1);
  await designer.type(' one two');
  await expect(designer.preview).toContainText('First one two');
  // In one task, so that the worker can't answer in between.
  await page.evaluate(() => {
    const [ctrlKey, metaKey] = navigator.userAgent.includes('Mac') ? [false, true] : [true, false];
    const undo = { key: 'z', keyCode: 90, ctrlKey, metaKey };
    const backspace = { key: 'Backspace', keyCode: 8 };
    for (const key of [undo, undo, { ...undo, shiftKey: true }, backspace, { key: 'x' }])
      document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { ...key, bubbles: true, cancelable: true }),
      );
  });
  await expect(designer.preview.locator('p').first()).toHaveText('First onx');
});

test('a new template is typed in at once, and gets its missing fields', async ({
  designer,
  page,
}) => {
  await designer.chooseProject('New Word template');
  await expect(designer.lines).toContainText('Dear {name},');
  await designer.type('Pay ');
  await designer.lines.click();
  await page.keyboard.insertText('{amount}.');
  await designer.problems.getByRole('button', { name: 'Add missing fields' }).click();
  await expect(designer.preview.locator('article')).toContainText(/Dear Ada,Pay [\d.]+\./);
  expect((await designer.download('Template')).name).toBe('Untitled template.docx');
});

test('an edit of a protected mark is refused with a reason and changes nothing', async ({
  designer,
}) => {
  const original = await file();
  await designer.open(original);
  await designer.goToEndOfLine(3);
  await designer.press('Backspace');
  await expect(designer.template.getByRole('status')).toContainText('⟦picture⟧ is protected');
  await expect(designer.lines).toContainText('Logo⟦picture⟧');
  expect((await designer.download('Template')).bytes).toEqual(Buffer.from(original.bytes));

  await designer.goToEndOfLine(3);
  await designer.type('!');
  await expect(designer.lines).toContainText('Logo⟦picture⟧!');
});

test('the caret in a section tag marks both ends and says what is repeated', async ({
  designer,
}) => {
  await designer.open(await file(), { a: [1] });
  await designer.goToEndOfLine(4);
  await designer.press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  await expect(designer.template.locator('.section-match')).toHaveCount(2);
  await expect(designer.problems).toContainText('covers the whole row');
});

test('a labelled region folds', async ({ designer }) => {
  await designer.open(await file());
  await expect(designer.lines).toContainText('Top');
  await designer.goToEndOfLine(6);
  await designer.template.locator('.codicon-folding-expanded').click();
  await expect(designer.lines).not.toContainText('Top');
});

test('after a refused edit the selection stays, so further keys land nowhere else', async ({
  designer,
  page,
}) => {
  await designer.open(await wordFile(['Top', table(['cell']), 'End']));
  await designer.goToEndOfLine(2);
  await designer.type('x');
  await expect(page.getByText('Type inside a cell')).toBeVisible();
  await expect(designer.lines).toHaveText('Top| cell |End');
  await designer.press('ArrowLeft', 'ArrowLeft');
  await designer.type('s');
  await expect(designer.preview.locator('td')).toHaveText('cells');
});

test('select all takes the body alone, and a moved line keeps its formatting', async ({
  designer,
}) => {
  const file = await wordFile(['old', 'text'], { parts: { footer1: p('foot') } });
  await designer.open(file);
  await designer.goToEndOfLine(1);
  await designer.press('ControlOrMeta+a');
  await designer.type('new');
  await expect(designer.lines).toHaveText('new── Footer, unused ──foot');

  await designer.open(await wordFile([p(r('bold', BOLD)), 'one', 'two'], { name: 'other.docx' }));
  await designer.goToEndOfLine(1);
  await designer.press('Alt+ArrowDown', 'Alt+ArrowDown');
  await expect(designer.preview).toHaveText('onetwobold');
  expect((await readWord((await designer.download()).bytes)).runs()).toEqual([
    'one',
    'two',
    'bold [b]',
  ]);
});
