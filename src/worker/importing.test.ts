import { expect, it } from 'vitest';
import { encodeAs } from '../../test/import.ts';
import { textFile } from '../../test/text.ts';
import { Session } from './session.ts';

async function inspect(template, file, choices = {}) {
  const session = new Session();
  await session.open(textFile('a.txt', template), { delimiters: '{ }', locale: 'en-US' });
  return session.importing.inspect({ id: 1, file, choices });
}

it('says where a value will not be printed as it is written', async () => {
  const file = textFile('a.csv', 'Fee,Tip\n3,4\n12.50,1.50');
  const { plan } = await inspect('{fee} {tip|format:"90.00"}', file);
  expect(plan.notes).toEqual([expect.stringMatching(/^"12.50" under "Fee" .* as 12.5\./)]);
});

it('shows the word in which the likely encodings differ', async () => {
  const file = { name: 'a.csv', bytes: encodeAs('name\nMüller\nHélène', 'windows-1252') };
  const { plan } = await inspect('{name}', file);
  expect(plan.encoding.options.slice(0, 2)).toMatchObject([
    { name: 'windows-1252', sample: 'Hélène', isLikely: true },
    { name: 'windows-1250', sample: 'Hélčne', isLikely: true },
  ]);
});

it('takes JSON as it is, and names a code page that it had to guess', async () => {
  const file = { name: 'a.json', bytes: encodeAs('{"name": "Zoë"}', 'windows-1252') };
  expect(await inspect('{name}', file)).toMatchObject({
    json: '{"name": "Zoë"}',
    warning: expect.stringMatching(/windows-1252.*save a.json as UTF-8/),
  });
});
