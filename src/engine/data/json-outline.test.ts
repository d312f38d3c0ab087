import fc from 'fast-check';
import { parseTree } from 'jsonc-parser';
import { expect, it } from 'vitest';
import { check } from '../../../test/properties/check.ts';
import { outlineJson } from './json-outline.ts';

function plain(node) {
  if (!node) return undefined;
  const { type, offset, length, value, parent, children } = node;
  const text = type === 'string' ? value : undefined;
  return { type, offset, length, text, parent: parent?.offset, children: children?.map(plain) };
}

function expectSameTree(text) {
  expect(plain(outlineJson(text))).toEqual(
    plain(parseTree(text, [], { allowTrailingComma: true })),
  );
}

it.each([
  '',
  ' // nothing',
  '/* [ */ { "a": [1, /* ] " */ 2,], // } "\r "b\\"]": { "c": "\\\\" }, /*/ ] */ "d": "//" , }',
])('finds what a whole parse finds in %j', expectSameTree);

it('finds what a whole parse finds in any JSON', async () => {
  await check(
    fc.property(fc.jsonValue(), fc.nat(2), (value, indent) =>
      expectSameTree(JSON.stringify(value, null, indent)),
    ),
    100,
  );
});
