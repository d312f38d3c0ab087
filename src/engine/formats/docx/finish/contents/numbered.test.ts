import { expect, it, vi } from 'vitest';
import { renderAll } from '../../../../../../test/batch.ts';
import { readWord, validate } from '../../../../../../test/read-word.ts';
import { renderWord } from '../../../../../../test/render-word.ts';
import {
  bookmarkEnd,
  bookmarkStart,
  field,
  fieldCharacter,
  fieldStart,
  p,
  pageBreak,
  styled,
  wordFile,
} from '../../../../../../test/word.ts';
import { readData } from '../../../../data/records.ts';
import { CompiledTemplate } from '../../../../template.ts';
import { readTemplate } from '../../../index.ts';
import { numberContents } from '../../../pdf/paginate.ts';

vi.mock('../../../pdf/paginate.ts', { spy: true });

const heading = (...contents) => styled('<w:outlineLvl w:val="0"/>', ...contents);
const filler = p('{#pages}', pageBreak, 'x{/pages}');
const own = [
  p(fieldStart('TOC \\o "1-1"'), 'End ', field('PAGEREF end \\h', '9'), fieldCharacter('end')),
  filler,
  heading(bookmarkStart(1, 'end'), 'End', bookmarkEnd(1)),
];

it('gives each entry the number that its page shows, so Word need not ask', async () => {
  const document = await renderWord(
    [
      '{~toc}',
      p(pageBreak),
      heading('Preface'),
      styled('<w:sectPr><w:pgNumType w:fmt="lowerRoman"/></w:sectPr>'),
      heading('First'),
      filler,
      heading('Last'),
      '<w:sectPr><w:pgNumType w:start="7"/></w:sectPr>',
    ],
    { pages: [1, 2, 3] },
  );
  expect(document.blocks.slice(1, 4)).toEqual(['Preface\tii', 'First\t7', 'Last\t10']);
  expect(document.xml).not.toContain('w:dirty');
  expect(await validate(document.bytes)).toEqual([]);
});

it("renumbers the template's own table, in each letter of a merged file", async () => {
  const records = [{ pages: [1] }, { pages: [1, 2, 3] }];
  const { blocks } = await readWord(await renderAll(await wordFile(own), records));
  expect(blocks.filter((text) => /^End \d/.test(text))).toEqual(['End 2', 'End 4']);
});

it('lays out neither a preview, nor a document without contents, nor one without tags', async () => {
  vi.mocked(numberContents).mockClear();
  const template = new CompiledTemplate(await readTemplate(await wordFile(own)), {});
  await template.preview(readData({ pages: [1] }), {}, true);
  await renderWord([filler, p(field('PAGEREF end', '9'), ' TOC')], { pages: [1] });
  expect((await renderWord([own[0], own[2]])).blocks[0]).toBe('End 9');
  expect(numberContents).not.toHaveBeenCalled();
});

it('leaves the numbers to Word if the layout fails', async () => {
  vi.mocked(numberContents).mockRejectedValueOnce(new Error('No layout'));
  const { blocks, xml } = await renderWord(['{~toc}', heading('First')]);
  expect(blocks[1]).toBe('First\t');
  expect(xml).toContain('w:dirty');
});
