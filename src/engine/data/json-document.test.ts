import { expect, it } from 'vitest';
import { childOf, JsonDocument, spanOfNode } from './json-document.ts';

it('finds a place in a list of records as the whole tree has it', () => {
  const json = new JsonDocument('[ 1, /* ] */ {"a": [2, {"b": "}"}]}, [3], ]');
  for (const path of [[0], [1], [1, 'a', 1, 'b'], [2, 0], []])
    expect(spanOfNode(json.nodeAt(path))).toEqual(spanOfNode(path.reduce(childOf, json.tree)));
  expect(json.keySpan([1, 'a'])).toEqual({ start: 14, end: 17 });
  expect(json.nodeAt([3])).toBeUndefined();
});
