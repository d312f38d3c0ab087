import { describe, expect, it } from 'vitest';
import { readWord } from '../../test/read-word.ts';
import { textFile } from '../../test/text.ts';
import { BOLD, p, picture, r, table, wordFile } from '../../test/word.ts';
import { traced } from '../engine/content/trace.ts';
import { Session } from './session.ts';

const settings = { delimiters: '{ }', dropTagLines: false, locale: 'en-US', timeZone: '' };
const edit = (start, end, text) => ({ kind: 'edit', edits: [{ start, end, text }] });
const typing = (start, text) =>
  [...text].map((key, index) => edit(start + index, start + index, key));

async function opened(file) {
  const session = new Session();
  await session.open(file, settings);
  return session;
}

describe('editing', () => {
  it('undoes to the very same bytes, and redoes', async () => {
    const file = await wordFile([p('a ', r('bold', BOLD)), 'b']);
    const session = await opened(file);
    const changed = session.edit([edit(1, 7, '')]);
    expect(changed).toMatchObject({ view: { text: 'ab' }, isOutOfStep: false });
    expect(session.edit([{ kind: 'undo' }]).bytes).toEqual(file.bytes);
    expect(session.edit([{ kind: 'redo' }]).bytes).toEqual(changed.bytes);
  });

  it('undoes typing a word at a time, however the keys were batched', async () => {
    const session = await opened(await wordFile('a'));
    const keys = typing(1, ' one two');
    session.edit(keys.slice(0, 2));
    session.edit(keys.slice(2));
    expect(session.edit([{ kind: 'undo' }]).view.text).toBe('a one');
    expect(session.edit([{ kind: 'undo' }]).view.text).toBe('a');
  });

  it('refuses all the edits of one command if it refuses one, and skips what followed', async () => {
    const session = await opened(await wordFile(p(picture(), 'ab')));
    const both = {
      kind: 'edit',
      edits: [
        { start: 1, end: 2, text: '' },
        { start: 10, end: 11, text: '' },
      ],
    };
    const outcome = session.edit([both, edit(9, 9, 'x')]);
    expect(outcome).toMatchObject({
      view: { text: '⟦picture⟧ab' },
      isOutOfStep: true,
      refusal: expect.stringContaining('protected'),
    });
  });

  it('keeps the open template when another is refused', async () => {
    const session = await opened(textFile('a.txt', 'kept'));
    await expect(session.open(textFile('b.docx', 'no'), settings)).rejects.toThrow(
      /not a Word document/,
    );
    expect(session.edit([]).view.text).toBe('kept');
  });

  it('says what each section covers', async () => {
    const session = await opened(await wordFile(table(['{#a}{#b}x{/b}', '{/a}'])));
    expect(session.edit([]).view.sections.map(({ summary }) => summary)).toEqual([
      'This section covers the whole row.',
      'This section covers the text between its tags.',
    ]);
  });
});

describe('the preview', () => {
  it('marks missing values and broken tags, which the download does not', async () => {
    const session = await opened(await wordFile('{gone} {half'));
    const preview = await readWord((await session.preview(0)).bytes);
    expect(preview.runs()).toEqual([
      `${traced('{gone}', 0)} [color,shd]`,
      ' ',
      `${traced('{half', 7)} [color,shd]`,
    ]);
    expect((await readWord((await session.render(0, 'docx')).bytes)).runs()).toEqual([
      ' ',
      '{half',
    ]);
  });

  it('is cut short for a long loop, while the download is whole', async () => {
    const session = await opened(
      await wordFile([table(['{#8000|loop}{.}', 'b', 'c', 'd{/}']), 'end']),
    );
    const preview = await session.preview(0);
    const [rows, last] = preview.longBody.blocks;
    expect([preview.isTruncated, rows.match(/<w:tr>/g).length < 3000]).toEqual([true, true]);
    expect(last).toContain('>end<');
    expect((await readWord((await session.render(0, 'docx')).bytes)).blocks[0]).toHaveLength(8000);
  });
});
