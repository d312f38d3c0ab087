import { strToU8, zlibSync } from 'fflate';
import { afterEach, expect, it } from 'vitest';
import { otherPdf } from '../../../../test/read-form.ts';
import { wordFile } from '../../../../test/word.ts';
import { compile } from '../../index.ts';
import { limits } from '../../limits.ts';

const MEGABYTE = 2 ** 20;
const original = { ...limits };
afterEach(() => Object.assign(limits, original));

const OBJECTS = '/Type /ObjStm /N 0 /First 0';
const INDEX = '/Type /XRef /W [1 1 1]';
const FLATE = '/Filter /FlateDecode';
const zeros = (megabytes) => zlibSync(new Uint8Array(megabytes * MEGABYTE));

/** The diagnostics of including a PDF that has these further streams. */
async function include(streams) {
  Object.assign(limits, { pdfStructureBytes: MEGABYTE });
  const added = streams.flatMap(([keys, contents], index) => [
    strToU8(`\n${900 + index} 0 obj\n<< ${keys} /Length ${contents.length} >>\nstream\n`),
    contents,
    strToU8('\nendstream\nendobj\n'),
  ]);
  const bytes = Buffer.concat([await otherPdf(['One']), ...added]);
  const file = await wordFile(['{?pdfinclude "one"}']);
  const template = await compile(file, { files: [{ name: 'one.pdf', bytes }] });
  return (await template.render({}, { output: 'pdf' })).diagnostics;
}

const half = [`${OBJECTS} ${FLATE}`, zeros(0.5)];
it.each([
  ['objects', [[`${OBJECTS} ${FLATE}`, zeros(2)]], '1 MB'],
  ['an index', [[`${INDEX} /Size 1 ${FLATE}`, zeros(2)]], '1 MB'],
  ['objects in several streams', [half, half, half], '1 MB'],
  ['two filters', [[`${OBJECTS} /Filter [/FlateDecode /FlateDecode]`, zlibSync(zeros(2))]], '1 MB'],
  ['runs', [[`${OBJECTS} /Filter /RunLengthDecode`, new Uint8Array(40_000).fill(129)]], '1 MB'],
  ['a size', [[`${INDEX} /Size 1000000000`, new Uint8Array(3)]], '5,000,000 objects'],
  ['a range', [[`${INDEX} /Size 1 /Index [0 1000000000]`, new Uint8Array(3)]], '5,000,000 objects'],
])('refuses a PDF that is too large by %s', async (_how, streams, limit) => {
  expect(await include(streams)).toMatchObject([
    { code: 'limit-exceeded', message: expect.stringContaining(limit) },
  ]);
});

it("doesn't count what stays packed", async () => {
  expect(await include([half, [FLATE, zeros(2)]])).toEqual([]);
});
