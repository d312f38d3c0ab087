import { describe, expect, it } from 'vitest';
import { readWord } from '../../test/read-word.ts';
import {
  BOLD,
  bookmarkEnd,
  bookmarkStart,
  comment,
  link,
  p,
  r,
  wordFile,
} from '../../test/word.ts';
import { Session } from './session.ts';

const settings = { delimiters: '{ }', dropTagLines: false, locale: 'en-US', timeZone: '' };

/** As a word processor writes: the same content in other bytes. */
const rewrite = (xml) =>
  xml.replaceAll('<w:p>', '<w:p w14:paraId="1A2B3C4D">').replaceAll('><w:r>', '>\n<w:r>');

async function visit(body, options = {}, savedBody = body, savedOptions = options) {
  const template = await wordFile(body, options);
  const save = async (content) => (await wordFile(content, { ...savedOptions, rewrite })).bytes;
  const session = new Session();
  await session.open(template, settings);
  const page = { id: 1, template, baseline: await save(savedBody) };
  return {
    session,
    template,
    opening: await session.pageEditing.open(page),
    edit: async (content, continues = false) =>
      session.pageEditing.edit(page, await save(content), continues),
  };
}

describe('an edit in the page view', () => {
  it('leaves the parts that it did not touch as they were', async () => {
    const { template, edit } = await visit(['a'], { parts: { header1: p('Top') } });
    const after = await readWord((await edit(['ab'])).bytes);
    const before = await readWord(template.bytes);
    expect(after.blocks).toEqual(['ab']);
    expect(after.parts['word/header1.xml']).toBe(before.parts['word/header1.xml']);
  });

  it('keeps a part to which the editor has added, since other parts may need that', async () => {
    const style = '<w:style w:styleId="Grid"/>';
    const { edit } = await visit(['a'], { parts: { styles: '' } }, ['a'], {
      parts: { styles: style },
    });
    expect((await readWord((await edit(['ab'])).bytes)).parts['word/styles.xml']).toContain(style);
  });

  it('is a step of the text view’s undo, with those that continue it', async () => {
    const { session, template, edit } = await visit(['a']);
    await edit(['ab']);
    await edit(['abc'], true);
    await edit(['abc d']);
    expect(session.edit([{ kind: 'undo' }]).view.text).toBe('abc');
    expect(session.edit([{ kind: 'undo' }]).bytes).toEqual(template.bytes);
  });

  it('gives back the exact bytes, and leaves no step, once it is undone there', async () => {
    const { session, template, edit } = await visit(['a']);
    await edit(['ab']);
    expect((await edit(['a'])).bytes).toEqual(template.bytes);
    expect(session.edit([{ kind: 'undo' }]).view.text).toBe('a');
    expect(session.edit([{ kind: 'redo' }]).view.text).toBe('ab');
  });
});

describe('opening the page view', () => {
  const body = [p(bookmarkStart(1, 'top'), r('a', BOLD), bookmarkEnd(1), link('site', 'b'))];
  const options = {
    parts: { comments: comment(1, 'Why?'), footnotes: '' },
    links: { site: 'https://example.com/' },
  };

  it('finds no loss in another way of writing the same', async () => {
    expect((await visit(body, options)).opening.losses).toEqual([]);
  });

  it('names what the editor would drop, but not an empty part', async () => {
    const { opening } = await visit(body, options, [p('a')], {});
    expect(opening.losses.toSorted()).toEqual([
      'bookmarks in word/document.xml',
      'links in word/document.xml',
      'other details in word/document.xml',
      'text in word/document.xml',
      'the link to https://example.com/',
      'the part word/comments.xml',
    ]);
  });
});
