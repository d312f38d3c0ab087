import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../../test/properties/check.ts';
import { parseJson } from '../data/json.ts';
import { JsonText } from './json-text.ts';

const TEXT = `{
  // Who it is for
  "name": "Ada",
  "account": 12345678901234567890.10,
  "tags": ["a", "b"]
}`;

it('reads numbers as they are typed', () => {
  expect(new JsonText(TEXT).textAt(['account'])).toBe('12345678901234567890.10');
});

it('changes nothing but the value', () => {
  expect(new JsonText(TEXT).set(['name'], '"Bo"').text).toBe(TEXT.replace('Ada', 'Bo'));
});

it('adds in the layout that is there', () => {
  const changed = new JsonText(TEXT).set(['tags', 2], '"c"').set(['home', 'town'], '"Oslo"');
  expect(changed.text).toBe(
    TEXT.replace('"b"]', '"b", "c"],\n  "home": {\n    "town": "Oslo"\n  }'),
  );
});

it.each([
  ['[1,2]', 1, '[1]'],
  ['[1, 2,]', 1, '[1,]'],
  ['[\n  1\n]', 0, '[\n]'],
  ['[1, // one\n2]', 1, '[1 // one\n]'],
  ['[ // all\n1, 2]', 0, '[ // all\n 2]'],
])('removes from %j item %d', (text, index, rest) => {
  expect(new JsonText(text).remove([index]).text).toBe(rest);
});

it.each(['', 'null', '[]'])('makes a record of %j', (text) => {
  expect(JSON.parse(new JsonText(text).set(['a'], '1').text)).toEqual({ a: 1 });
});

it('does to the text what the same changes do to a list', async () => {
  const change = fc.tuple(
    fc.constantFrom('add', 'remove', 'swap'),
    fc.nat(4),
    fc.nat(4),
    fc.string(),
  );
  const start = fc.constantFrom('{"l":[]}', '{\r\n\t"l": [ // none\r\n],}', '{ /* , */ }');
  await check(
    fc.property(start, fc.array(change), (text, changes) => {
      let json = new JsonText(text);
      const list = [];
      for (const [kind, one, other, word] of changes) {
        if (kind === 'add') {
          json = json.set(['l', list.length], JSON.stringify({ word }, null, 2));
          list.push({ word });
        } else if (kind === 'remove') {
          json = json.remove(['l', one]);
          list.splice(one, 1);
        } else if (one !== other && Math.max(one, other) < list.length) {
          json = json.swap(['l', one], ['l', other]);
          [list[one], list[other]] = [list[other], list[one]];
        }
      }
      expect(parseJson(json.text).value.l ?? []).toEqual(list);
    }),
    300,
  );
});
