import { describe, expect, it } from 'vitest';
import { print, renderText } from '../../../../test/text.ts';

const fill = async (template, data = {}) => (await renderText('csv', template, data)).text;
const rows = [
  { a: 1, b: 'x' },
  { a: 2, b: 'y' },
];

describe('CSV', () => {
  it.each([
    'h,i\n{#rows}{a},{b}{/rows}\n',
    'h,i\n{#rows}\n{a},{b}\n{/rows}\n',
    'h,i\n{#rows}{a},{b}\n{/rows}',
    'h,i{#rows}\n{a},{b}{/rows}\n',
  ])('makes a line for each record of %j', async (template) => {
    expect((await fill(template, { rows })).trimEnd()).toBe('h,i\n1,x\n2,y');
  });

  it('repeats a one-column line, but only the text within one field of a longer line', async () => {
    expect(await fill('{#rows}{a}{/rows}\nz,{#rows}{b}{/rows}', { rows })).toBe('1\n2\nz,xy');
  });

  it.each(['h,{:rows}{b}{/rows},z', 'h{:rows},{b}{/rows},z', 'h,{:rows}{b},{/rows}z'])(
    'repeats along the line in %s',
    async (template) => {
      expect(await fill(template, { rows })).toBe('h,x,y,z');
    },
  );

  it.each([
    ['{v},z', 'a,b', '"a,b",z'],
    ['Dr {v} jr,z', 'a "b"', '"Dr a ""b"" jr",z'],
    ['"say ""{v}""",z', 'a"', '"say ""a""""",z'],
    ['{v};z', 'a,b', 'a,b;z'],
    ['{v};z', 'a;b', '"a;b";z'],
    ['{v}\tz', 'a\nb', '"a\nb"\tz'],
    ['{v},z', '=1+1', "'=1+1,z"],
    ['"{v}",z', '@SUM(A1)', `"'@SUM(A1)",z`],
    ['{v},z', '-2+cmd', "'-2+cmd,z"],
    ['{v},z', -12.5, '-12.5,z'],
    ['{v},z', '+44 20 7946 0000', '+44 20 7946 0000,z'],
    ['{v},z', '+1-207-555-0100', '+1-207-555-0100,z'],
    ['{v},z', '+44 (0)20 7946', '+44 (0)20 7946,z'],
    ['{v},z', '+1-207-555-0100*2', "'+1-207-555-0100*2,z"],
    ['{v},z', '+1-207-555-A100', "'+1-207-555-A100,z"],
    ['{v},z', '+3-2', "'+3-2,z"],
    ['=A1*{v},z', 2, '=A1*2,z'],
    ['{@v},z', '=1,2', '=1,2,z'],
  ])('writes %j with %j', async (template, v, expected) => {
    expect(await fill(template, { v })).toBe(expected);
  });

  it.each([
    ['Name;Preis, netto, EUR\n{#rows}{a};{b}{/rows}', '2;y'],
    ['Name;Ort, Land\n{#rows}{a};{b}, DE{/rows}', '2;y, DE'],
    ['Liste, Mai, Juni\n{#rows}"{a}"\t"{b}"{/rows}', '"2"\t"y"'],
    ['id,path\n{#rows}{a},{a}|{b}|{b}{/rows}', '2,2|y|y'],
  ])('finds the separator of %j', async (template, lastLine) => {
    expect((await fill(template, { rows })).split('\n').at(-1)).toBe(lastLine);
    const quoting = { ';': 'a;b', '\t': 'a\tb', ',': 'a,b' }[/[;\t,]/.exec(lastLine)[0]];
    const filled = await fill(template, { rows: [{ a: quoting, b: 'y' }] });
    expect(filled).toContain(`\n"${quoting}"`);
  });

  it("keeps the byte order mark and the template's line ends", async () => {
    expect(await fill('\uFEFF{#rows}{a};{b}{/rows}\r\n', { rows })).toBe('\uFEFF1;x\r\n2;y\r\n');
  });
});

describe('plain text', () => {
  it.each([
    ['A\n{#rows}\n{a}\n{/rows}\nB', 'A\n1\n2\nB'],
    ['A\n  {#none} \nx\n{/none}\nB', 'A\nB'],
    ['A{#none}\nx\n{/none}\nB', 'A\nB'],
    ['{#rows}\n- {a}{/rows}\n', '- 1\n- 2\n'],
  ])('drops the tag lines of %j', async (template, expected) => {
    expect(await print(template, { rows, none: false })).toBe(expected);
  });
});

it('quotes a value that starts like a byte order mark', async () => {
  expect(await fill('{v},b', { v: '\uFEFFa' })).toBe('"\uFEFFa",b');
});
