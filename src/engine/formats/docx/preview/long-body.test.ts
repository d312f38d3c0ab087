import { expect, it } from 'vitest';
import { parseXml, splice } from '../package/xml.ts';
import { cutAtSeams, seams } from './long-body.ts';

function cut(blocksXml, editsFor) {
  const { source, children } = parseXml(`<body>${blocksXml}</body>`);
  const edits = editsFor(children);
  return cutAtSeams(splice(source, [...seams(children, edits), ...edits]));
}

const LONG = `<a>${'x'.repeat(100_000)}</a>`;

it('leaves a short body whole', () => {
  expect(cut('<a/><b/>', () => [])).toEqual({ rest: '<body><a/><b/></body>' });
});

it('cuts a long body between blocks, but not within an edit, and before what is added at its end', () => {
  const { rest, longBody } = cut(`${LONG}<b/><c/><d/>`, ([, b, c, d]) => [
    { start: d.end, end: d.end, text: '<added/>' },
    { start: b.start, end: c.end, text: '<both/>' },
  ]);
  expect(rest).toBe('<body><added/></body>');
  expect(longBody.blocks).toEqual([LONG, '<both/>', '<d/>']);
});
