import { expect, it } from 'vitest';
import { textFile } from '../../test/text.ts';
import { Session } from './session.ts';

const settings = { delimiters: '{ }', dropTagLines: false, locale: 'en-US', timeZone: '' };

it("checks tags against the query's columns while it gives the data, and edits no result", async () => {
  const session = new Session();
  const problems = async () =>
    (await session.check(0)).map(
      ({ severity, code, location }) => `${severity} ${code} ${location.source}`,
    );
  await session.open(textFile('a.txt', '{fee} {other}'), settings);
  const files = [textFile('fees.csv', 'fee\n5'), textFile('empty.csv', '')];
  expect(await session.querying.setTables(files)).toMatchObject([
    { tables: [{ name: 'fees', rowCount: 1 }] },
    { tables: [], failure: expect.stringContaining('empty') },
  ]);

  await session.setQuery('select fee as "fee" from fees', {});
  expect(await problems()).toEqual(['error unknown-field template']);
  expect(session.assisting.rename({ source: 'template', offset: 2 }, 'cost').refusal).toContain(
    'alias',
  );

  const [summary] = await session.setQuery('select free from fees', {});
  expect([summary.isBroken, await problems()]).toEqual([true, ['error unknown-column query']]);

  session.setData('{"fee": 1, "other": 2}');
  expect(await problems()).toEqual([]);
});
