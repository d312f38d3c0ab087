import { describe, expect, it } from 'vitest';
import { readZip } from '../../test/batch.ts';
import { textFile } from '../../test/text.ts';
import { Session } from './session.ts';

const SETTINGS = {
  delimiters: '{ }',
  dropTagLines: false,
  locale: 'en-US',
  timeZone: '',
  allowRemote: false,
};

async function open(template, records, schema?) {
  const session = new Session();
  await session.open(textFile('a.md', template), SETTINGS, [textFile('terms.md', '{due_day}')]);
  session.setData(JSON.stringify(records));
  session.setSchema(schema ? JSON.stringify(schema) : '');
  return session.batch;
}

async function finish(step) {
  const pieces = [];
  for (;;) {
    const { result, bytes = [] } = await step();
    pieces.push(Buffer.from(bytes));
    if (result) return { ...result, bytes: Buffer.concat(pieces) };
  }
}

async function check(...args) {
  const batch = await open(...args);
  await batch.startCheck();
  const result = await finish(() => batch.stepCheck());
  return { ...result, found: result.records.map(({ index, problems }) => [index, ...problems]) };
}

describe('the check', () => {
  it('lists the values that are printed but missing or empty', async () => {
    const { found } = await check('{first_name} {home.city} {n}', [
      { first_name: 'Ada', home: { city: 'Hull' }, n: 0 },
      { first_name: ' ', home: { city: null }, n: 1 },
      { first_name: 'Cy', n: false },
    ]);
    expect(found).toEqual([
      [1, 'First name is empty.', 'Home › City is empty.'],
      [2, 'Home › City is empty.'],
    ]);
  });

  it('asks for nothing that the template only tests, or prints under a condition', async () => {
    const template = '{#flat}{flat}{/flat} {title || "Dear"} {#late}{fine}{/late} {this.age}';
    expect(await check(template, [{}, { flat: '', title: null, late: false }])).toMatchObject({
      found: [],
      common: [],
    });
  });

  it('finds a text where other records say yes or no', async () => {
    const records = [{ vip: true }, { vip: 'Maybe' }, { vip: 'No' }, { vip: 'yes' }];
    expect((await check('{#vip}Gold{/vip}', records)).found).toEqual([
      [1, 'VIP is “Maybe”, which the template takes for a yes.'],
      [2, 'VIP is “No”, which the template takes for a yes.'],
    ]);
  });

  it('takes an empty footnote for no gap', async () => {
    const { found } = await check('{n}{+note}', [
      { n: 1, note: 'Net' },
      { n: '', note: '' },
    ]);
    expect(found).toEqual([[1, 'N is empty.']]);
  });

  it('finds a field that only a sub-template lacks', async () => {
    const { found } = await check('{n} {?include terms}', [{ n: 1, due_day: 5 }, { n: 2 }]);
    expect(found).toEqual([[1, 'Due day is empty.']]);
  });

  it('finds a value that is empty in a sub-template, and names it once', async () => {
    const { found } = await check('{#loans}{?include terms}{/loans}', [
      { loans: [{ due_day: 5 }, { due_day: '' }] },
      { loans: [{}] },
    ]);
    expect(found).toEqual([
      [0, 'Loans 2 › Due day is empty.'],
      [1, 'Loans 1 › Due day is empty.'],
    ]);
  });

  it('names the item of a list', async () => {
    const { found } = await check('{#items}{price} {currency}{/items}', [
      { currency: '€', items: [{ price: 1 }, {}] },
      { items: [{ price: 1 }, { price: 2 }] },
    ]);
    expect(found).toEqual([
      [0, 'Items 2 › Price is empty.'],
      [1, 'Currency is empty.'],
    ]);
  });

  it.each([
    ['{x|formatDate:"D MMM"}', '2027-01-02', 'soon', 'X is “soon”, but has to be a date.'],
    ['{x|format:"990D00"}', 1, 'n/a', 'X is “n/a”, but has to be a number.'],
    ['{n * x}', 1, 'two', 'X is “two”, but has to be a number.'],
    ['{n / x}', 1, 0, 'X leads to a division by zero.'],
    ['{x|sum:"a"}', [{ a: 1 }], [{ a: 'b' }], 'X has an entry that is not a number.'],
    ['{x}', 1, [1], 'X holds several values, where one belongs.'],
    ['{#x}{%x}{/x}', '', 'gone.png', "X names a file that this project doesn't have."],
    ['{#x}{%x}{/x}', '', 'data:image/png;base64,AAAA', 'X is not a picture that Galley reads.'],
  ])('says in plain words what %s makes of a bad value', async (template, good, bad, problem) => {
    const { found } = await check(template, [
      { n: 2, x: good },
      { n: 2, x: bad },
    ]);
    expect(found).toEqual([[1, problem]]);
  });

  it("holds records to a schema, by the schema's titles, and lets optional fields be empty", async () => {
    const schema = {
      required: ['zip'],
      properties: {
        zip: { type: 'string', title: 'Postcode' },
        age: { type: 'integer', minimum: 18 },
        plan: { enum: ['basic', 'full'] },
      },
    };
    const records = [{ zip: '1', age: null }, { age: 9 }, { zip: '', plan: 'gold' }];
    expect((await check('{zip} {age}', records, schema)).found).toEqual([
      [1, 'Postcode is empty.', 'Age is “9”, but has to be 18 or more.'],
      [2, 'Plan is “gold”, but has to be one of “basic”, “full”.', 'Postcode is empty.'],
    ]);
  });

  it("says once what is the template's mistake, or that of every record", async () => {
    expect(await check('{a|nosuch} {?include gone} {phone} {b}', [{ b: 1 }, {}])).toMatchObject({
      templateErrors: 2,
      common: ['Phone is empty.'],
      found: [[1, 'B is empty.']],
    });
  });
});

describe('names', () => {
  it('are proposed from the fields that say whom a letter is for', async () => {
    const records = ['Ada', 'Bo'].map((name, id) => ({
      id,
      FirstName: name,
      surname: `${name}son`,
      company: 'Ours',
    }));
    const batch = await open('x', records);
    const { parts, proposed } = batch.namingChoices('Offer');
    expect(parts.map(({ label }) => label)).toEqual([
      'Running number',
      'ID',
      'First name',
      'Surname',
      'Company',
    ]);
    expect(batch.exampleNames(proposed, 'Offer')).toEqual(['Offer Ada Adason', 'Offer Bo Boson']);
  });

  it("are those of AOP's envelope, where it has any", async () => {
    const batch = await open(
      'x',
      ['one', 'two'].map((filename) => ({ filename, data: { name: `${filename}!` } })),
    );
    expect(batch.exampleNames(batch.namingChoices('Offer').proposed, 'Offer')).toEqual([
      'one',
      'two',
    ]);
  });
});

it('a run goes on past a record that fails, and tells of a lost picture', async () => {
  const records = [{ digits: 1 }, { digits: 500 }, { digits: 2, logo: 'gone.png' }, { digits: 3 }];
  const batch = await open('{(1).toFixed(digits)}{%logo}', records);
  await batch.startRun({ output: 'md', stem: 'a', naming: { text: '', parts: [] }, skipped: [3] });
  const { bytes, count, failed, incomplete } = await finish(() => batch.stepRun());
  expect([...(await readZip(bytes)).keys()]).toEqual(['a-1.md', 'a-3.md']);
  expect(count).toBe(2);
  expect(failed).toMatchObject([
    { index: 1, problems: ["Digits is “500”, but can't be used as it is."] },
  ]);
  expect(incomplete).toMatchObject([{ index: 2 }]);
});

it('says once that form fields need PDF, and only when another kind of file is made', async () => {
  const records = Array(2).fill({ note: { type: 'text', name: 'note' } });
  expect(await check('{?form note}', records)).toMatchObject({ common: [], found: [] });
  const batch = await open('{?form note}', records);
  await batch.startRun({ output: 'html', stem: 'a', naming: undefined, skipped: [] });
  expect(await finish(() => batch.stepRun())).toMatchObject({
    incomplete: [],
    notes: [expect.stringContaining('Form fields need PDF')],
  });
});
