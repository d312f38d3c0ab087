import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check } from '../../../../test/properties/check.ts';
import { openSession } from '../../../../test/assist.ts';
import { brief, findings, fixed, order } from '../../../../test/lint.ts';
import { textFile } from '../../../../test/text.ts';
import { wordFile } from '../../../../test/word.ts';

async function generate(generation, template, input = {}) {
  const session = await openSession(textFile('a.txt', template), input);
  return JSON.parse(session.generating.generate(generation));
}

const person = {
  type: 'object',
  properties: {
    name: { type: 'string' },
    reports: { type: 'array', items: { $ref: '#/$defs/person' } },
  },
  required: ['name'],
};

const company = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  $defs: { person, dated: { properties: { since: { type: 'string', format: 'date' } } } },
  allOf: [{ $ref: '#/$defs/dated' }],
  properties: {
    boss: { $ref: '#/$defs/person' },
    deputy: { anyOf: [{ $ref: '#/$defs/person' }, { type: 'null' }] },
    payment: {
      oneOf: [
        {
          properties: { by: { const: 'card' }, last4: { type: 'string', maxLength: 4 } },
          required: ['by', 'last4'],
        },
        {
          properties: { by: { const: 'bank' }, iban: { type: 'string' } },
          required: ['by', 'iban'],
        },
      ],
    },
    size: { type: 'integer', minimum: 50, exclusiveMaximum: 60 },
    state: { enum: ['open', 'closed'] },
    labels: { type: 'object', additionalProperties: { type: 'string' } },
    pair: { type: 'array', prefixItems: [{ type: 'number' }, { type: 'string' }] },
  },
};

describe('a declared schema', () => {
  it('is followed through $ref, recursion, allOf, anyOf and oneOf', async () => {
    const template = `{since|formatDate:"YYYY"} {deputy.name} {payment.last4} {payment.iban} {labels.any} {pair[0]}
      {#boss.reports}{#reports}{reports[0].reports[0].name}{/}{/} {payment.by == "bank"}`;
    expect(await findings(template, { schema: company })).toEqual([]);
    expect(
      brief(
        await findings('{#boss.reports}{reports[0].nmae}{/} {payment.by == "cash"} {deputy}', {
          schema: company,
        }),
      ),
    ).toEqual(['unknown-field at nmae', 'never-equal at "cash"', 'not-printable at {deputy}']);
  });

  it('may be spelt as OpenAPI does', async () => {
    const properties = {
      a: { type: 'number', minimum: 0, exclusiveMinimum: true, example: { id: '1' } },
      b: { type: 'string', nullable: true, example: { id: '1' } },
      c: { type: 'string', pattern: '^[\\w-\\.]+\\@\\d\\-\\d$' },
    };
    const schema = {
      $ref: '#/components/schemas/Row',
      components: { schemas: { Row: { properties, additionalProperties: false } } },
    };
    expect(
      await findings('{a}{b}{c}', {
        schema,
        data: { $schema: 's.json', a: 1, b: null, c: 'x.y@1-2' },
      }),
    ).toEqual([]);
    expect(brief(await findings('', { schema, data: { a: 0, c: 'x' } }))).toEqual([
      'invalid-data at 0',
      'invalid-data at "x"',
    ]);
  });

  it('still warns of a slip where it allows other fields', async () => {
    const schema = {
      properties: {
        name: {},
        m: { additionalProperties: { properties: { size: {} } }, type: 'object' },
      },
      additionalProperties: true,
    };
    expect(await findings('{nmae} {other} {m.x.sise}', { schema })).toMatchObject([
      { severity: 'warning' },
      { severity: 'error' },
    ]);
  });

  it('gives one diagnostic for one fault of the data', async () => {
    const schema = {
      properties: { name: {}, n: { type: 'number' } },
      required: ['name'],
      additionalProperties: false,
    };
    const data = [
      { nmae: 'a', n: 'abc' },
      { name: 'b', n: 1 },
    ];
    expect(brief(await findings('{name} {n * 2}', { schema, data }))).toEqual([
      'invalid-data at "nmae"',
      'invalid-data at "abc"',
    ]);
  });

  it('may be draft-07, as text, and may describe the list of records', async () => {
    const schema = `{"$schema": "http://json-schema.org/draft-07/schema#", // of an export
      "definitions": {"row": {"properties": {"a": {"type": "number"}}}},
      "type": "array", "items": {"$ref": "#/definitions/row"}}`;
    expect(brief(await findings('{a}{b}', { schema, data: [{ a: 1 }, { a: 'x' }] }))).toEqual([
      'unknown-field at b',
      'invalid-data at "x"',
    ]);
  });

  it.each([
    ['{"type": "object"', 'bad-json at "'],
    ['[]', 'bad-schema at ['],
    ['{"title": "Invoice", "a": 1}', 'bad-schema at {'],
    ['{"type": "object", "propertes": {}}', 'bad-schema at "propertes"'],
    ['{"openapi": "3.0.0", "components": {"schemas": {}}}', 'bad-schema at {'],
    ['{"customer": "Ada"}', 'bad-schema at {'],
    ['{"properties": {"a": {"type": "strnig"}}}', 'bad-schema at "strnig"'],
    ['{"properties": {"a": "string"}}', 'bad-schema at "string"'],
    ['{"properties": {"a": {"required": true}}}', 'bad-schema at true'],
    ['{"properties": {"a": {"pattern": "("}}}', 'bad-schema at "("'],
    ['{"properties": {"a": {"$ref": "#/$defs/gone"}}}', 'bad-schema at "#/$defs/gone"'],
    [
      '{"properties": {"a": {"$ref": "https://example.com/a.json"}}}',
      'bad-schema at "https://example.com/a.json"',
    ],
    ['{"anyOf": [{"$ref": "#"}]}', 'bad-schema at "#"'],
  ])('%s is one mistake, in the schema', async (schema, expected) => {
    const found = await findings('{a}', { schema, data: { a: 1 } });
    expect(brief(found)).toEqual([expected]);
    expect(found[0].location.source).toBe('schema');
  });
});

describe('data against a schema', () => {
  it.each([
    [{ size: 'big' }, 'size is the text "big", but the schema wants a whole number.'],
    [{ size: 3 }, 'size is the number 3, but the schema wants at least 50.'],
    [
      { since: '9 May' },
      'since is the text "9 May", but the schema wants a date such as 2025-03-09.',
    ],
    [
      { boss: { name: 'a', reports: [{}] } },
      'boss.reports[0] lacks "name", which the schema requires. Add it.',
    ],
    [{ deputy: { name: 1 } }, 'deputy.name is the number 1, but the schema wants text.'],
    [{ payment: { by: 'bank' } }, 'payment lacks "iban", which the schema requires. Add it.'],
    [
      { payment: { by: 'cash' } },
      'payment is an object, but the schema wants exactly one of the forms under "oneOf".',
    ],
    [
      [{}, { labels: { 'a/b': 1 } }],
      'labels["a/b"] in record 2 is the number 1, but the schema wants text.',
    ],
  ])('%j has one fault', async (data, message) => {
    expect(await findings('', { data, schema: company })).toMatchObject([
      { code: 'invalid-data', severity: 'error', message },
    ]);
  });

  it.each([
    ['{"size": "55"}', '{"size": 55}'],
    [
      '[{"filename": "a", "data": [{"state": "Open"}]}]',
      '[{"filename": "a", "data": [{"state": "open"}]}]',
    ],
  ])('%s is mended', async (data, mended) => {
    expect(fixed(data, (await findings('', { data, schema: company }))[0])).toBe(mended);
  });

  it('marks a key that is not allowed, and only warns of a null', async () => {
    const schema = { properties: { a: { type: 'string' } }, additionalProperties: false };
    expect(await findings('', { data: { a: null, b: 1 }, schema })).toMatchObject([
      { severity: 'warning', location: { excerpt: 'null' } },
      { severity: 'error', location: { excerpt: '"b"' } },
    ]);
  });

  it('marks ten of a kind and counts the rest, and takes long numbers as numbers', async () => {
    const data = `[${Array(25).fill('{"size": "x", "pair": [9007199254740993]}').join()}]`;
    const found = await findings('', { data, schema: company });
    expect(found).toHaveLength(10);
    expect(found[9].message).toContain('15 more places');
  });
});

describe('a schema from data', () => {
  it('has the types, the optional and nullable fields and the dates of all records', async () => {
    const data = [
      { id: 1, day: '2027-01-02', rows: [{ a: 'x' }, { a: null, b: true }], none: null, empty: [] },
      { id: '2', day: '2027-02-03', rows: [], at: '2027-02-03T10:00:00Z', empty: [] },
    ];
    expect(await generate('schema-from-data', '', { data })).toEqual({
      $schema: company.$schema,
      type: 'object',
      properties: {
        id: { type: ['number', 'string'] },
        day: { type: 'string', format: 'date' },
        at: { type: 'string', format: 'date-time' },
        none: {},
        empty: { type: 'array' },
        rows: {
          type: 'array',
          items: {
            type: 'object',
            properties: { a: { type: ['string', 'null'] }, b: { type: 'boolean' } },
            required: ['a'],
          },
        },
      },
      required: ['id', 'day', 'rows', 'empty'],
    });
  });

  it('is always met by that data', async () => {
    const records = fc.array(fc.dictionary(fc.string(), fc.jsonValue()), { minLength: 1 });
    await check(
      fc.asyncProperty(records, async (values) => {
        const data = JSON.stringify(values);
        const schema = await generate('schema-from-data', '', { data });
        expect(await findings('', { data, schema })).toEqual([]);
      }),
      150,
    );
  });
});

describe('a schema from a template', () => {
  it('takes each type from its use', async () => {
    const template = `{customer.name} {due|formatDate:"YYYY"} {#is_paid}{thanks}{/} {#note}{note}{/}
      {#lines|sort:"rank"}{#sorted}{name} {cost * 2} {currency}{/}{/} {currency} {#tags}{.}{/} {state == "open"}`;
    const text = { type: ['string', 'number'] };
    expect((await generate('schema-from-template', template)).properties).toEqual({
      customer: { type: 'object', properties: { name: text } },
      due: { type: 'string', format: 'date' },
      is_paid: { type: 'boolean' },
      thanks: text,
      note: text,
      currency: text,
      state: { type: 'string', examples: ['open'] },
      tags: { type: 'array', items: text },
      lines: {
        type: 'array',
        items: { type: 'object', properties: { rank: text, name: text, cost: { type: 'number' } } },
      },
    });
  });
});

describe('sample data', () => {
  it('from a schema meets it, and ends where the schema recurs', async () => {
    const data = await generate('data-from-schema', '', { schema: company });
    expect(await findings('', { data, schema: company })).toEqual([]);
    expect(data.boss.reports[0]).toEqual({ name: expect.any(String), reports: [] });
  });

  it('looks like what the names say', async () => {
    const data = await generate(
      'data-from-template',
      '{first_name} {email} {#items}{name} {unitPrice}{/} {colour_scheme}',
    );
    expect(data).toMatchObject({
      first_name: 'Nadia',
      email: 'nadia.ferreira@example.com',
      colour_scheme: 'Colour scheme',
      items: [{ name: 'Oak desk', unitPrice: 249.5 }, { name: 'Reading lamp' }, {}],
    });
  });

  it('gives each content tag a value that it can use', async () => {
    const session = await openSession(
      await wordFile(
        '{%logo} {|code} {_intro} {_notes_} {*site} {?embed annex} {?insert sheet} {?last}',
      ),
    );
    session.setData(session.generating.generate('data-from-template'));
    expect(await session.check(0)).toEqual([]);
  });

  it('takes the place of data only if that does not serve the template', async () => {
    const session = await openSession(textFile('a.txt', '{total} {customer.name}'));
    expect(session.generating.sampleInsteadOf(JSON.stringify(order))).toBeUndefined();
    expect(Object.keys(JSON.parse(session.generating.sampleInsteadOf('{"other": 1}')))).toEqual([
      'total',
      'customer',
    ]);
  });
});
