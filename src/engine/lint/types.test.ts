import { describe, expect, it } from 'vitest';
import { brief, findings, fixed, order } from '../../../test/lint.ts';

const data = { ...order, count: '12', sent: 'false' };

describe('a value of the wrong type', () => {
  it.each([
    ['{customer}', 'not-printable at {customer}'],
    ['{items}', 'not-printable at {items}'],
    ['{"To " + customer}', 'not-printable at customer'],
    ['{number * 2}', 'wrong-type at number'],
    ['{^paid}{number * 2}{/}', 'wrong-type at number'],
    ['{count + total}', 'wrong-type at count'],
    ['{number|format:"990"}', 'wrong-type at number'],
    ['{total|formatDate:"YYYY"}', 'wrong-type at total'],
    ['{customer.name|formatDate:"YYYY"}', 'wrong-type at customer.name'],
    ['{items|sum:"title"}', 'wrong-type at "title"'],
    ['{total|sum:"price"}', 'wrong-type at total'],
    ['{#items|loop}x{/}', 'wrong-type at items'],
    ['{number.toFixed(1)}', 'wrong-type at toFixed'],
    ['{total.join()}', 'wrong-type at join'],
    ['{#sent}x{/}', 'text-as-condition at sent'],
    ['{#items > 0}x{/}', 'wrong-type at items'],
    ['{#number > 3}x{/}', 'wrong-type at number'],
    ['{placed + 30}', 'wrong-type at placed'],
    ['{customer[0]}', 'wrong-type at customer'],
    ['{#paid == "false"}x{/}', 'never-equal at "false"'],
    ['{!sent}', 'text-as-condition at sent'],
    ['{#total === "30"}x{/}', 'never-equal at "30"'],
    ['{#total = 30}x{/}', 'bad-expression at ='],
    ['{total|format:"9X"}', 'bad-arguments at "9X"'],
    ['{total|formta:"990"}', 'unknown-filter at formta'],
  ])('%s is one %s', async (template, expected) => {
    expect(brief(await findings(template, { data }))).toEqual([expected]);
  });

  it.each([
    '{count * 2} {count|format:"990"} {count + " items"} {"No. " + total} {#sent == "true"}x{/}',
  ])('%s is fine', async (template) => {
    expect(await findings(template, { data })).toEqual([]);
  });

  it.each([
    ['{tags}', '{tags.join(", ")}'],
    ['{#sent}x{/sent}', '{#sent == "true"}x{/sent == "true"}'],
  ])('%s is mended to %s', async (template, expected) => {
    expect(fixed(template, (await findings(template, { data }))[0])).toBe(expected);
  });

  it('says which record has it, where only some do', async () => {
    const records = [
      { price: 1, known: true },
      { price: 'n/a', known: false },
    ];
    expect(await findings('{price|format:"990"}', { data: records })).toMatchObject([
      { code: 'wrong-type', message: expect.stringMatching(/^In record 2: .*"n\/a"/) },
    ]);
    expect(await findings('{#known}{price|format:"990"}{/}', { data: records })).toEqual([]);
  });

  it('is found with a schema alone, where a bare string may be a date', async () => {
    const schema = {
      properties: { name: { type: 'string' }, day: { type: 'string', format: 'date' } },
    };
    const template =
      '{name * 2} {day|format:"990"} {name|formatDate:"YYYY"} {day|formatDate:"YYYY"}';
    expect(brief(await findings(template, { schema }))).toEqual([
      'wrong-type at name',
      'wrong-type at day',
    ]);
  });
});

describe('a comparison with a value outside the enum', () => {
  const status = { enum: ['open', 'closed'] };
  const schema = {
    properties: { status, level: { enum: [1, 2] }, rows: { items: { properties: { status } } } },
  };

  it.each([
    ['{#status == "opne"}x{/status == "opne"}', '{#status == "open"}x{/status == "open"}'],
    ['{"Closed" != status}', '{"closed" != status}'],
    ['{#rows|filter:"status":"==":"clsoed"}x{/}', '{#rows|filter:"status":"==":"closed"}x{/}'],
    ['{level == 3}', undefined],
  ])('%s', async (template, mended) => {
    const found = await findings(template, { schema });
    expect(found).toMatchObject([{ code: 'never-equal' }]);
    expect(fixed(template, found[0])).toBe(mended);
  });

  it('leaves members of the enum alone', async () => {
    expect(
      await findings('{status == "open"} {level == "1"} {status != ""} {status != null}', {
        schema,
      }),
    ).toEqual([]);
  });
});
