import { describe, expect, it } from 'vitest';
import { openSession } from '../../../test/assist.ts';
import { brief } from '../../../test/lint.ts';
import { readWord, validate } from '../../../test/read-word.ts';
import { textFile } from '../../../test/text.ts';
import { link, p, wordFile } from '../../../test/word.ts';
import { compile } from '../index.ts';

const rows = [{ ITEM: 'Rope & pegs', PRICE: 12 }];
const data = { FIELD1: 'one', FIELD10: 'ten', town: 'A<b>', NO: 7, C: 'red', ROWS: rows, _X: 'x' };

async function render(file, delimiters, values = data) {
  const { bytes, diagnostics } = await (await compile(file, { delimiters })).render(values);
  const codes = diagnostics.filter(({ severity }) => severity !== 'hint').map(({ code }) => code);
  return { bytes, text: new TextDecoder().decode(bytes), codes };
}

const CASES = [
  ['txt', '# #', '#FIELD1##FIELD10# ##NO# {a} #a b# #1#', 'oneten #7 {a} #a b# #1#'],
  ['txt', '# #', '#TOWN# #no# #_X#', 'A<b> 7 x'],
  ['txt', '& .', '&FIELD1.. INV&NO. R&D. & so on.', 'one. INV7 R&D. & so on.'],
  ['csv', '# #', 'a,#FIELD1#', 'a,one'],
  ['md', '# #', '# Title #\n\n## #FIELD1#', '# Title #\n\n## one'],
  [
    'html',
    '# #',
    '<style>a{color:#fff;border:#000}b{color:#C#}</style><a href="#top">#town#</a>',
    '<style>a{color:#fff;border:#000}b{color:red}</style><a href="#top">A&lt;b&gt;</a>',
  ],
  [
    'html',
    '& .',
    '<a href="?a=1&amp;no=&NO.">&lt;&FIELD1.</a>',
    '<a href="?a=1&amp;no=7">&lt;one</a>',
  ],
];

describe('a placeholder', () => {
  it.each(CASES)('in .%s with "%s": %s', async (ending, delimiters, template, text) => {
    expect(await render(textFile(`a.${ending}`, template), delimiters)).toMatchObject({
      text,
      codes: [],
    });
  });

  it('never reads a value as another', async () => {
    const { text } = await render(textFile('a.txt', '#A#B#'), '# #', { A: '#', B: 'no' });
    expect(text).toBe('#B#');
  });

  it('gives a table for a list, where the format has tables', async () => {
    expect((await render(textFile('a.md', '#ROWS#'), '# #')).text).toContain('| Item | Price |');
    expect((await render(textFile('a.html', '&ROWS.'), '& .')).text).toContain('Rope &amp; pegs</');
    expect((await render(textFile('a.txt', '#ROWS#'), '# #')).codes).toEqual(['not-printable']);
  });

  it('works in Word, across runs, and keeps a table out of a link', async () => {
    const body = [p('Dear #FIE', 'LD1#'), '#ROWS#', p(link('a', '#NO# #ROWS#'))];
    const file = await wordFile(body, { links: { a: 'https://example.com/?n=#NO#' } });
    const { bytes, codes } = await render(file, '# #');
    const document = await readWord(bytes);
    expect(document.blocks.flat(Infinity).filter(Boolean)).toEqual([
      'Dear one',
      'Item',
      'Price',
      'Rope & pegs',
      '12',
      '7 ',
    ]);
    expect([codes, document.faults(), await validate(bytes)]).toEqual([['bad-content'], [], []]);
  });

  it('works in RTF, across groups', async () => {
    const file = textFile('a.rtf', String.raw`{\rtf1\ansi Dear #FIE{\b LD}1#\par #ROWS#\par}`);
    const { text, codes } = await render(file, '# #');
    expect(codes).toEqual([]);
    expect(text).toMatch(/Dear .*one.*\\trowd.*Rope & pegs.*\\row/s);
  });

  it('is an error where the schema lacks its field', async () => {
    const template = await compile(textFile('a.md', '#FIELD1# #FIELD2# #ROWS# #ITEM#'), {
      delimiters: '# #',
    });
    const ROWS = { type: 'array', items: { properties: { ITEM: {} } } };
    const found = await template.lint({
      schema: { properties: { FIELD1: { type: 'string' }, ROWS } },
    });
    expect(brief(found)).toEqual(['unknown-field at FIELD2', 'field-in-list at ITEM']);
    expect(found.map(({ severity }) => severity)).toEqual(['error', 'error']);
    expect(found[1].message).toContain('Write #ROWS# for a table');
  });
});

describe('the designer', () => {
  it.each([
    ['Dear #NAME#, R&D. and &FOO.  #CITY#', ["'# #'"]],
    ['Dear &NAME.', ["'& ."]],
    ['Dear {name}, #NAME#', []],
    ['AT&TEL. #fff; #A#', []],
  ])('for %s proposes %j', async (template, styles) => {
    const { diagnostics } = await (await compile(textFile('a.md', template))).render({ name: 1 });
    expect(diagnostics).toMatchObject(
      styles.map((style) => ({
        code: 'other-delimiters',
        message: expect.stringContaining(style),
      })),
    );
  });

  it.each([...CASES, ['md', '# #', '#ROWS#\n\n{#a} }']])(
    'converts .%s with "%s" to braces, with the same result: %s',
    async (ending, delimiters, template) => {
      const file = textFile(`a.${ending}`, template);
      const session = await openSession(file, { data, delimiters });
      const { bytes } = session.edit([
        { kind: 'edit', edits: session.assisting.convertToBraces().edits },
      ]);
      const { text } = await render(file, delimiters);
      expect(await render({ ...file, bytes }, '{ }')).toMatchObject({ text, codes: [] });
    },
  );

  it('refuses a conversion that would lose a placeholder', async () => {
    const file = textFile('a.html', '<script>f({#NO#})</script>');
    const session = await openSession(file, { data, delimiters: '# #' });
    expect(session.assisting.convertToBraces().refusal).toContain('#NO# would not be read');
  });

  it('completes and inserts names, but not after the end of one', async () => {
    const session = await openSession(textFile('a.md', '#NO# #FI'), { data, delimiters: '# #' });
    const at = (offset) => session.assisting.complete({ source: 'template', offset });
    expect([at(8).span, at(8).items[0].text]).toEqual([{ start: 6, end: 8 }, 'FIELD1#']);
    expect([at(2).span, at(2).items[0].text]).toEqual([{ start: 1, end: 3 }, 'FIELD1']);
    expect(at(4)).toBeUndefined();
    expect(session.assisting.insertion(['ROWS', 'ITEM'], 0, false)).toEqual({ text: '#ROWS#' });
  });
});
