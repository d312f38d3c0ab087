import { describe, expect, it } from 'vitest';
import { readWord } from '../../../../../test/read-word.ts';
import {
  BOLD,
  bookmarkEnd,
  bookmarkStart,
  control,
  fieldCharacter,
  fieldStart,
  item,
  p,
  picture,
  r,
  styled,
  table,
  textBox,
  wordFile,
} from '../../../../../test/word.ts';
import { findMainPart, openWordPackage } from '../package/open.ts';
import { Styles } from '../styles.ts';
import { buildTextView } from '../view/build-view.ts';
import { moveParagraphs } from './move-paragraphs.ts';

/** Moves the lines that `selected` quotes from the text view. */
async function moved(body, selected, direction) {
  const container = await openWordPackage(await wordFile(body, { parts: { header1: p('top') } }));
  const main = findMainPart(container);
  const styles = new Styles(undefined);
  const view = buildTextView(container, main);
  const start = view.text.indexOf(selected);
  const selection = { start, end: start + selected.length };
  const source = { container, main, styles, view };
  const result = await readWord(moveParagraphs(source, selection, direction).toBytes());
  expect(result.faults()).toEqual([]);
  return result;
}

describe('moving paragraphs', () => {
  const heading = styled('<w:pStyle w:val="H"/>', r('A', BOLD));
  const text = p('B', picture());
  const bullet = item('C');

  it.each([
    ['A', 1, [text, heading, bullet]],
    ['C', -1, [heading, bullet, text]],
    ['A\n', 1, [text, heading, bullet]],
    ['A\nB', 1, [bullet, heading, text]],
    ['\nC', -1, [text, bullet, heading]],
  ])('swaps %j by %i with its neighbour, each as it is', async (selected, direction, expected) => {
    const { xml } = await moved([heading, text, bullet], selected, direction);
    expect(xml).toContain(`<w:body>${expected.join('')}</w:body>`);
  });

  it('works within a cell, and in both copies of a text box', async () => {
    expect((await moved([table([['A', 'B']]), ''], 'A', 1)).blocks[0]).toEqual([['B¶A']]);
    const { xml } = await moved(p(textBox('A', 'B')), 'B', -1);
    expect(xml.split(p('B') + p('A'))).toHaveLength(3);
  });

  it('takes along the end of a bookmark that follows its paragraph', async () => {
    const marked = p(bookmarkStart(1, 'b'), 'A') + bookmarkEnd(1);
    expect((await moved([marked, 'B'], 'A', 1)).xml).toContain(p('B') + marked);
  });

  it.each([
    [['A', table(['x']), ''], 'A', 1, /past a table/],
    [[table(['A', 'B']), ''], 'A', 1, /out of its cell/],
    [[table(['A', 'B']), ''], 'A | B', 1, /not table rows/],
    [['A'], 'A', 1, /further down/],
    [['A'], 'top', -1, /further up/],
    [['A'], 'Header', -1, /labels/],
    [['A', control(p('B'))], 'A', 1, /content control/],
    [[styled('<w:sectPr/>', 'A'), 'B'], 'B', -1, /section break/],
    [[p(fieldStart('REF x'), 'A'), p('B', fieldCharacter('end'))], 'A', 1, /cut a field/],
    [[p(bookmarkStart(1, 'b'), 'A'), p('B', bookmarkEnd(1))], 'A', 1, /bookmark/],
  ])('is refused with the reason (%#)', async (body, selected, direction, reason) => {
    await expect(moved(body, selected, direction)).rejects.toThrow(reason);
  });
});
