import { describe, expect, it } from 'vitest';
import { textFile } from '../../../test/text.ts';
import { Session } from '../../worker/session.ts';

const settings = { delimiters: '{ }', dropTagLines: false, locale: 'en-US', timeZone: '' };

async function complete(template, data) {
  const session = new Session();
  await session.open(textFile('a.txt', template), settings);
  session.setData(data);
  const completed = session.generating.addMissingFields();
  session.setData(completed.json);
  return { ...completed, codes: (await session.check(0)).map(({ code }) => code) };
}

describe('adding the missing fields', () => {
  it('gives each a value that suits its tag, and leaves the rest as it was typed', async () => {
    const start = '{\n  // Ours\n  "id": 12345678901234567890';
    const { json, added, codes } = await complete(
      '{id} {fee * 2} {due|formatDate:"D MMMM"} {#guests}{name}{/guests}',
      `${start}\n}`,
    );
    expect([added, codes]).toEqual([['fee', 'due', 'guests'], []]);
    expect(json.startsWith(`${start},\n  "fee": `)).toBe(true);
  });

  it('reaches objects and every item, and hides no outer value', async () => {
    const { json, codes } = await complete(
      '{home.city} {home.street} {#items}{name} {price} {currency}{/items}',
      '{"currency": "€", "home": {"city": "Hull"}, "items": [{"name": "Pen"}, {"name": "Ink"}]}',
    );
    const price = expect.any(Number);
    expect(JSON.parse(json)).toEqual({
      currency: '€',
      home: { city: 'Hull', street: expect.any(String) },
      items: [
        { name: 'Pen', price },
        { name: 'Ink', price },
      ],
    });
    expect(codes).toEqual([]);
  });

  it('fills empty data', async () => {
    expect(await complete('{town} {fee}', '{}')).toMatchObject({
      added: ['town', 'fee'],
      codes: [],
    });
  });

  it('leaves a slip of the pen to its fix', async () => {
    expect((await complete('{custmer} {town}', '{"customer": "Ada"}')).added).toEqual(['town']);
  });
});
