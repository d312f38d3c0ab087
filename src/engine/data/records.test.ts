import { describe, expect, it } from 'vitest';
import { print, renderText } from '../../../test/text.ts';
import { decodeText } from './text-encoding.ts';

describe('data', () => {
  it.each([
    ['an object', { who: 'Ada' }],
    ['an envelope with an object', [{ filename: 'a', data: { who: 'Ada' } }]],
    ['an envelope with a list', [{ filename: 'a', data: [{ who: 'Ada' }] }]],
    ['an envelope with no file name', [{ data: [{ who: 'Ada' }] }]],
    ['JSON with a mark, a comment and a trailing comma', '\uFEFF{ // note\n"who": "Ada", }'],
  ])('may be %s', async (_name, data) => {
    expect(await renderText('txt', '{who}', data)).toMatchObject({ text: 'Ada', codes: [] });
  });

  it('keeps fields that happen to be called data and filename', async () => {
    expect(await print('{filename} {data.n}', { filename: 'f', data: { n: 1 } })).toBe('f 1');
  });

  it('renders the first of several records with a warning, or the one asked for', async () => {
    const data = [
      { filename: 'a', data: [{ n: 1 }, { n: 2 }] },
      { filename: 'b', data: { n: 3 } },
    ];
    expect(await renderText('txt', '{n}', data)).toMatchObject({
      text: '1',
      codes: ['several-records'],
    });
    expect(await renderText('txt', '{n}', data, { record: 2 })).toMatchObject({
      text: '3',
      codes: [],
    });
    await expect(print('{n}', data, { record: 3 })).rejects.toMatchObject({ code: 'bad-option' });
  });

  it.each([
    ['{\n  "a": 1\n  "b": 2\n}', 3, 3, 'needs a comma'],
    ['{\r\n  a: 1\r\n}', 2, 3, 'double quotes'],
    ['{"a": "C:\\Users"}', 1, 7, 'backslash'],
    ['{"a": [1, 2}', 1, 12, 'comma'],
    ['{"a": 1\n', 1, 7, 'Add "}"'],
  ])('locates the mistake in %j, and blames no tag', async (json, line, column, words) => {
    const { diagnostics } = await renderText('txt', '{a}', json);
    expect(diagnostics).toMatchObject([
      {
        code: 'bad-json',
        message: expect.stringContaining(words),
        location: { source: 'data', line, column },
      },
    ]);
  });

  it('refuses records that are not objects', async () => {
    expect((await renderText('txt', '', '[1, 2]')).codes).toEqual(['bad-data']);
  });
});

describe('text files', () => {
  it.each([
    ['UTF-8', Buffer.from('{é}')],
    ['UTF-8 with a mark', Buffer.from('\uFEFF{é}')],
    ['UTF-16', Buffer.from('\uFEFF{é}', 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from('{é}', 'utf16le').swap16()],
  ])('may be %s', (_name, bytes) => {
    expect(decodeText({ name: 'a.json', bytes }).text).toBe('{é}');
  });

  it('are refused in a legacy code page, with the line', () => {
    expect(() => decodeText({ name: 'a.json', bytes: Buffer.from('a\nné', 'latin1') })).toThrow(
      /line 2.*Save the file as UTF-8/,
    );
  });
});
