import { expect, it, vi } from 'vitest';
import { readWord } from '../../../../test/read-word.ts';
import { renderWord } from '../../../../test/render-word.ts';
import { renderText, textFile } from '../../../../test/text.ts';
import { table, wordFile } from '../../../../test/word.ts';
import { compile } from '../../index.ts';
import { readSource } from '../sources.ts';

// Any file counts as a picture, and is drawn as a text that says what was asked for.
vi.mock('../pictures/load.ts', async (original) => ({
  ...(await original()),
  loadPicture: (source, resources) =>
    resources.get('picture', source, async () => {
      const { bytes } = await readSource(source, resources);
      return { bytes, type: 'png', width: 30, height: 30 };
    }),
}));
vi.mock('../../formats/docx/content/picture.ts', async (original) => ({
  ...(await original()),
  pictureRun: (_out, { description, width = '-', height = '-' }, room) =>
    `<w:r><w:t>(${description} ${width} ${height} in ${Math.round(room.width)})</w:t></w:r>`,
}));

const files = [textFile('our logo.png', 'abc')];

it('gives a picture its size, its link and the room of its cell', async () => {
  const x =
    '<a href="https://example.com"><img src="our logo.png" alt=a width=40 style="height:1in"></a>';
  const y = '<img src="data:image/png;base64,YWJj" alt=b width="50%">';
  const template = await compile(await wordFile([table(['{_x}']), '{_y}']), { files });
  const { blocks, values } = await readWord((await template.render({ x, y })).bytes);
  expect(blocks).toEqual([[['(a 30 72 in 89)']], '(b 234 - in 468)']);
  expect(values('hyperlink', 'id')).toHaveLength(1);
});

it('reports a bad picture, and renders the rest', async () => {
  const { blocks, diagnostics } = await renderWord('{_a.x_}', {
    a: { x: 'see ![plan](gone.png)' },
  });
  expect(blocks).toEqual(['see plan']);
  expect(diagnostics).toMatchObject([
    {
      code: 'missing-file',
      message: expect.stringContaining('a.x has a picture that names "gone.png"'),
    },
  ]);
});

it('keeps the place of a remote picture that is not allowed', async () => {
  const { blocks, codes } = await renderWord('{_x_}', { x: '![a](https://example.com/a.png)' });
  expect([blocks, codes]).toEqual([['(a - - in 468)'], ['remote-file']]);
});

it('leaves addresses alone in text templates, and embeds project files', async () => {
  const x = '![a](https://example.com/a.png) ![b](<our logo.png>)';
  expect((await renderText('md', '{_x_}', { x }, { files })).text).toBe(
    '![a](https://example.com/a.png) ![b](data:image/png;base64,YWJj)',
  );
});

it('loads the pictures of a Word download, and points at a bad one', async () => {
  const template = await compile(textFile('t.md', '![a](our%20logo.png)\n\n![b](gone.png)'), {
    files,
  });
  const { bytes, diagnostics } = await template.render({}, { output: 'docx' });
  expect((await readWord(bytes)).blocks).toEqual(['(a - - in 482)', 'b']);
  expect(diagnostics).toMatchObject([{ code: 'missing-file', location: { line: 3 } }]);
});
