import { expect, it } from 'vitest';
import { problems } from '../../../test/text.ts';

it.each([
  ['{link "a":1} {target "b":2}', ['dead-link at {link "a":1}']],
  ['{link name}', ['dead-link at {link name}']],
  ['{link "a":1} {target "b":"1"}', []],
  ['{link "a":1} {target "b":name}', []],
  ['{link name} {target "b"}', []],
])('%s gives %j', async (template, expected) => {
  expect(await problems(template, { name: 'x' })).toEqual(expected);
});
