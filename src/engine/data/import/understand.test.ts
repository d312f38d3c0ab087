import { describe, expect, it } from 'vitest';
import { importFor } from '../../../../test/import.ts';
import { textFile } from '../../../../test/text.ts';

const valuesOf = async (...args) => (await importFor(...args)).values;

describe('headings', () => {
  it('fill a nested field by its whole name, or by its last where no other has that', async () => {
    const template = '{customer.city} {seller.city} {customer.name}';
    expect(await valuesOf(template, 'Customer city,City,Name\nRome,Oslo,Al')).toEqual([
      { customer: { city: 'Rome', name: 'Al' }, city: 'Oslo' },
    ]);
  });

  it('that fill no field get names that a tag can use, and lose nothing', async () => {
    const table = 'Zip code,,2027,a,a.b,No.,__proto__\nq,r,s,t,u,v,w';
    expect(Object.entries((await valuesOf('Hello', table))[0]).join(' ')).toBe(
      'zip_code,q column_b,r column_2027,s a,t a_b,u no,v __proto__,w',
    );
  });

  it('that are the same are told apart, and reported', async () => {
    expect(await importFor('{name}', 'name,name\nAl,Bo')).toMatchObject({
      values: [{ name: 'Al', name_2: 'Bo' }],
      notes: [expect.stringContaining('Columns A and B are both headed "name"')],
    });
  });

  it('may be missing', async () => {
    expect(await importFor('{name}', 'Al,12\nBo,7')).toMatchObject({
      rows: [1, 2],
      notes: [expect.stringContaining('No row looks like headings')],
    });
  });

  it('of a single column leave its commas alone', async () => {
    expect((await importFor('{name}', 'Name\nOng, Al\nRao, Bo')).letters).toEqual([
      'Ong, Al',
      'Rao, Bo',
    ]);
  });

  it('give way to what the user chooses', async () => {
    const columns = { 1: { field: ['name'] }, 2: { type: 'text' } };
    const { letters } = await importFor('{name} {fee}', 'Name,Alias,Fee\nAl,Ace,1.50', { columns });
    expect(letters).toEqual(['Ace 1.50']);
  });
});

describe('rows', () => {
  const invoice = '{client.name}:{#client.lines} {qty}x{item}{/client.lines}';
  const lines = 'Item,Qty\nNut,2\nBolt,3';

  it('become the list that they fit, beside the other data', async () => {
    const kept = { client: { name: 'Al', lines: [{ item: 'Old' }] } };
    expect(await importFor(invoice, lines, { kept })).toMatchObject({
      letters: ['Al: 2xNut 3xBolt'],
      rows: undefined,
    });
    expect(kept.client.lines).toEqual([{ item: 'Old' }]);
  });

  it('become a document each on request', async () => {
    expect((await importFor(invoice, lines, { list: [] })).letters).toEqual([
      ': 2xNut',
      ': 3xBolt',
    ]);
  });

  it('are not taken for the list of a section that is a condition', async () => {
    const table = 'Gold,First name\nyes,Al\nno,Bo';
    const { letters } = await importFor('{#gold}\nDear {first_name}\n{/gold}\n.', table);
    expect(letters).toEqual(['Dear Al\n.', '.']);
  });

  it('keep the numbers that a spreadsheet gives them', async () => {
    const { rows } = await importFor('{a}{b}', 'sep=,\nTitle\na,b\n"x\ny",1\n\nz,2');
    expect(rows).toEqual([3, 5]);
  });

  it('with too many or too few cells are reported', async () => {
    expect((await importFor('{a}{b}', 'a,b\nx,y\nx,y,z\nx,y\nx')).notes).toEqual([
      expect.stringMatching(/^Row 3 has more cells/),
      expect.stringMatching(/^Row 5 has fewer cells/),
    ]);
  });

  it('of a nested cursor become a list in each record', async () => {
    const line = (qty, item) => `<LINES_ROW><QTY>${qty}</QTY>${item}</LINES_ROW>`;
    const xml = `<ROWSET>
      <ROW><ID>1</ID><LINES>${line('1.125', '<ITEM>Nut</ITEM>')}${line(3, '')}</LINES></ROW>
      <ROW><ID>2</ID><LINES/></ROW>
      <ROW><ID>3</ID><LINES><ROWSET><ROW><QTY>4</QTY></ROW></ROWSET></LINES></ROW>
    </ROWSET>`;
    expect(await valuesOf('{id}{#lines}{qty}{item}{/lines}', textFile('a.xml', xml))).toEqual([
      {
        id: '1',
        lines: [
          { qty: 1.125, item: 'Nut' },
          { qty: 3, item: '' },
        ],
      },
      { id: '2', lines: [] },
      { id: '3', lines: [{ qty: 4, item: '' }] },
    ]);
  });
});

describe('what can be read in two ways', () => {
  it.each([
    ['03/04/2025', 'date', 'month-first', ['3 April 2025', '4 March 2025'], '2025-03-04'],
    ['1,234', 'number', ',', ['1234', '1.234'], '1.234'],
    ['1.234', 'number', ',', ['1.234', '1234'], '1234'],
  ])('%s is asked, and stays as typed until answered', async (text, about, way, meanings, read) => {
    const table = `a;b\nx;${text}`;
    expect(await importFor('{b}', table)).toMatchObject({
      letters: [text],
      questions: [{ about, row: 2, options: meanings.map((meaning) => ({ meaning })) }],
    });
    expect((await importFor('{b}', table, { [about]: way })).letters).toEqual([read]);
  });

  it('is settled by another column', async () => {
    expect(await importFor('{a}', 'a,b\n03/04/2025,13/04/2025')).toMatchObject({
      letters: ['2025-04-03'],
      questions: [{ answer: 'day-first' }],
    });
  });

  it('is asked where the other cells disagree', async () => {
    const { questions } = await importFor('{a}', 'a\n13/04/2025\n04/13/2025\n03/04/2025');
    expect(questions).toMatchObject([{ row: 4, answer: undefined }]);
  });

  it('is not asked of a column that the template has no use for', async () => {
    expect((await importFor('{a}', 'a,b\nx,03/04/2025')).questions).toEqual([]);
  });
});

describe('types', () => {
  it.each([
    ['{x * 100}', ['15%', '7,5 %', ''], [0.15, 0.075, null]],
    ['{x}', ['15%'], ['15%']],
    ['{#x}{x}{/x}', ['J', ''], ['J', '']],
    ['{#x}{x}{/x}', ['yes', 'no', 'soon'], [true, false, 'soon']],
    ['{x}', ['007', '12'], ['007', '12']],
    ['{x}', ['+4930123456'], ['+4930123456']],
    ['{x}', ['$5', '€5'], ['$5', '€5']],
    ['{x}', ['$1,200.50', '$3.00'], ['$1,200.50', '$3.00']],
    ['{x}', ['yes', 'no'], ['yes', 'no']],
    ['{x}', ['TRUE', 'false'], [true, false]],
    ['{#x}!{/x}', ['Y', '0', ''], [true, false, false]],
    ['{#x}{x}{/x}', ['1', '0'], [1, 0]],
    ['{#x == "yes"}!{/}', ['yes', 'no'], ['yes', 'no']],
    ['{x + 1 > 2 ? "a" : "b"}', ['1 200', '１２'], [1200, 12]],
  ])('%s reads %j as %j', async (template, cells, expected) => {
    const table = ['x;y', ...cells.map((cell) => `${cell};z`)].join('\n');
    expect((await valuesOf(template, table)).map(({ x }) => x)).toEqual(expected);
  });

  it('follow a schema, which also decides whether a value may be missing', async () => {
    const properties = { a: { type: 'string', title: 'Shelf' }, b: { type: 'number' } };
    expect(await valuesOf('{a}', 'Shelf,b\n1.10,\n2,3', { schema: { properties } })).toEqual([
      { a: '1.10' },
      { a: '2', b: 3 },
    ]);
  });

  it.each([
    ['{x * 2}', 'n/a', /Row 2 \(and 1 more\) has "n\/a" under "x", which is not a number/],
    ['{x|formatDate:"L"}', '31/02/2025', /not a date/],
    ['{x}', '#DIV/0!', /has no result/],
    ['{x}', '4.00012E+15', /may have rounded/],
    ['{x}', '09-MAR-48', /no century and was read as 9 March 2048/],
  ])('%s reports the cell %s', async (template, cell, note) => {
    const { notes } = await importFor(template, `x,y\n${cell},a\n${cell},b`);
    expect(notes).toEqual([expect.stringMatching(note)]);
  });
});
