import assert from 'node:assert/strict';
import { paragraph } from '../scripts/examples/markup.ts';
import { wordFile } from '../scripts/examples/word-file.ts';
import type { NamedFile } from '../src/engine/types.ts';
import { Session } from '../src/worker/session.ts';
import { milliseconds, percentile, timeOf } from './statistics.ts';

const RECORDS = 10_000;
const TAGS = 2_000;
const FIELDS = 40;
const EDITS = 40;

/** Eleven tags: values, masks, a loop, an optional field under a condition, and one that is sometimes missing. */
function line(index: number): string {
  const field = (step: number): string => `field_${(index + step) % FIELDS}`;
  return (
    `{${field(0)}} {customer.name} {total * ${index}|format:"999G999G990D00"} {due|formatDate:"D MMMM YYYY"} ` +
    `{#items}{title} {/items}{#has_note}{note}{/has_note}${index % 20 === 0 ? ' {note}' : ` {${field(1)}}`}`
  );
}

const lines = Array.from({ length: TAGS / 11 + 1 }, (_line, index) => line(index));

const data = JSON.stringify(
  Array.from({ length: RECORDS }, (_record, index) => ({
    ...Object.fromEntries(
      Array.from({ length: FIELDS }, (_field, field) => [`field_${field}`, `Text ${index % 97}`]),
    ),
    customer: { name: `Customer ${index}` },
    total: index / 4,
    due: `2027-0${1 + (index % 9)}-15`,
    items: [{ title: 'Lamp' }, { title: 'Desk' }],
    has_note: index % 3 === 0,
    note: index % 3 === 0 ? 'Fragile' : undefined,
  })),
);

async function measure(file: NamedFile): Promise<void> {
  const session = new Session();
  const { view } = await session.open(file, {
    delimiters: '{ }',
    dropTagLines: false,
    locale: 'en-US',
    timeZone: '',
    allowRemote: false,
  });
  const tags = view.text.split('{').length - 1;
  assert.ok(tags >= TAGS);
  const first = await timeOf(async () => {
    session.setData(data);
    await session.check(0);
  });

  const [reading, linting]: [number[], number[]] = [[], []];
  for (let edit = 0; edit < EDITS; edit++) {
    // Each edit makes a typo in the first tag, or takes it out again.
    const isTypo = edit % 2 === 0;
    const edits = [{ start: 2, end: isTypo ? 2 : 3, text: isTypo ? 'x' : '' }];
    reading.push(await timeOf(() => session.edit([{ kind: 'edit', edits }])));
    let codes: string[] = [];
    linting.push(
      await timeOf(async () => (codes = (await session.check(0)).map(({ code }) => code))),
    );
    assert.equal(
      codes.filter((code) => code === 'missing-field').length,
      Math.ceil(lines.length / 20),
    );
    assert.equal(codes.includes('unknown-field'), isTypo);
  }
  const summary = (times: number[]): string =>
    `median ${milliseconds(percentile(times, 0.5))}, p95 ${milliseconds(percentile(times, 0.95))}`;
  console.log(`  ${file.name}, ${tags} tags: lint ${summary(linting)} (aim: 50 ms)`);
  console.log(`    before it, reading and compiling the edited template: ${summary(reading)}`);
  console.log(`    after a change of the data, reading it and linting: ${milliseconds(first)}`);
}

/** Through the session that the designer's worker runs. */
export async function benchmarkLint(): Promise<void> {
  console.log(
    `Lint against ${RECORDS} records (${Math.round(data.length / 1e6)} MB), after each of ${EDITS} template edits`,
  );
  await measure({ name: 'template.md', bytes: new TextEncoder().encode(lines.join('\n\n')) });
  await measure({
    name: 'template.docx',
    bytes: wordFile({ accent: '000000', body: lines.map((text) => paragraph(text)) }),
  });
}
