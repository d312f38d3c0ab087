import { createContext, runInContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseStatement } from '../../src/engine/data/sql/syntax/parse-query.ts';
import { unwrap } from '../../src/engine/data/sql/syntax/unwrap.ts';
import { QueryError } from '../../src/engine/data/sql/query-error.ts';
import { ArgumentError } from '../../src/engine/evaluate/context.ts';
import { parseDatePattern } from '../../src/engine/evaluate/dates/pattern.ts';
import { parseNumberMask } from '../../src/engine/evaluate/number-mask.ts';
import { readTemplate } from '../../src/engine/formats/index.ts';
import { readRtfTemplate } from '../../src/engine/formats/rtf/document.ts';
import { compile, GalleyError } from '../../src/engine/index.ts';
import { tagDefinitions } from '../../src/engine/tags/index.ts';
import { CompiledTemplate } from '../../src/engine/template.ts';
import { readWord } from '../read-word.ts';
import { query, runnerOf, shop } from '../sql.ts';
import { renderText, textFile } from '../text.ts';
import { wordFile } from '../word.ts';
import { check } from './check.ts';
import { mutated } from './mutations.ts';
import * as seeds from './seeds.ts';
import { words } from './texts.ts';

/** Vitest can't stop a loop that never yields. This is thousands of times what a case needs. */
const HANG = 30_000;
const sandbox = createContext();

/** Whether a parser takes its input. It may refuse it with its own kind of error, and with no other. */
function takes(parse, Refusal?) {
  try {
    sandbox.parse = parse;
    runInContext('parse()', sandbox, { timeout: HANG });
    return true;
  } catch (error) {
    if (Refusal && error instanceof Refusal) return false;
    throw error;
  }
}

function expectPlaces(diagnostics, text) {
  for (const { location, message } of diagnostics) {
    const { source, start, end } = location;
    expect(message).not.toMatch(/\[object |is not a function|Cannot read prop/);
    if (source !== 'data') expect(0 <= start && start <= end && end <= text.length).toBe(true);
  }
}

const data = {
  a: [1, { b: 'x' }, null],
  b: '<"\n',
  n: -1234.5,
  day: '2025-03-02T23:30:00+01:00',
  rows: [{ kind: 'pear', kg: 4 }, { kind: 'fig' }],
};

async function parseAndRender(file, options = {}) {
  const document = await readTemplate(file);
  takes(() => new CompiledTemplate(document, options));
  const template = await compile(file, options);
  expectPlaces(await template.lint({ data }), document.text);
  expectPlaces((await template.render(data)).diagnostics, document.text);
}

describe('mutated input never throws or hangs', () => {
  it('in tags', async () => {
    const examples = tagDefinitions.flatMap(({ examples = [] }) =>
      examples.map(({ template }) => template),
    );
    const template = mutated([...seeds.templates, ...examples], seeds.tagPieces);
    const delimiters = fc.constantFrom('{ }', '{ }', '{ }', '{{ }}', '< >', '<< >>', '# #', '& .');
    await check(
      fc.asyncProperty(
        template,
        words('txt md html csv docx'),
        delimiters,
        async (text, ending, delimiters) => {
          const [open, close] = delimiters.split(' ');
          const typed = text.replace(/[{}]/g, (brace) => (brace === '{' ? open : close));
          const lines = typed.replace(/[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]/gu, '').split('\n');
          const file =
            ending === 'docx'
              ? await wordFile(lines.map((line) => ` ${line}`))
              : textFile(`a.${ending}`, typed.replaceAll('\0', ''));
          await parseAndRender(file, { delimiters });
        },
      ),
      250,
    );
  });

  it('in expressions', async () => {
    await check(
      fc.asyncProperty(mutated(seeds.expressions, seeds.expressionPieces), async (source) => {
        await parseAndRender(
          textFile('a.txt', `{${source}} {#${source}}{.}{/}`.replaceAll('\0', '')),
        );
      }),
      300,
    );
  });

  it.each([
    [
      'number masks',
      'format',
      parseNumberMask,
      mutated(seeds.numberMasks, seeds.numberMaskPieces),
      fc.oneof(fc.double(), fc.integer(), words('1e400 -0.005 9007199254740993')),
    ],
    [
      'date masks',
      'formatDate',
      parseDatePattern,
      mutated(seeds.dateMasks, seeds.dateMaskPieces),
      fc.oneof(fc.constantFrom(...seeds.dates), mutated(seeds.dates, '0 9 - : T Z + .')),
    ],
  ])('in %s', async (_name, filter, parse, masks, values) => {
    await check(
      fc.asyncProperty(masks, values, words('en-US de ar-EG ja'), async (mask, x, locale) => {
        const isSound = takes(() => parse(mask), ArgumentError);
        const { text, codes } = await renderText(
          'txt',
          `{x|${filter}:mask}`,
          { x, mask },
          { locale },
        );
        if (typeof x === 'number' || codes.length === 0)
          expect(text).not.toMatch(/NaN|undefined|Invalid/);
        if (!isSound && text !== '') expect(codes).not.toEqual([]);
      }),
      300,
    );
  });

  it('in RTF', async () => {
    await check(
      fc.asyncProperty(mutated(seeds.rtfFiles, seeds.rtfPieces), async (source) => {
        const file = { name: 'a.rtf', bytes: new Uint8Array(Buffer.from(source, 'latin1')) };
        if (!takes(() => new CompiledTemplate(readRtfTemplate(file), {}), GalleyError)) return;
        await parseAndRender(file);
        const { bytes } = await (await compile(file)).render(data, { output: 'docx' });
        expect((await readWord(bytes)).faults()).toEqual([]);
      }),
      100,
    );
  });

  it('in SQL with cursors', async () => {
    const runners = [await runnerOf(shop), await runnerOf({})];
    await check(
      fc.asyncProperty(mutated(seeds.queries, seeds.queryPieces), async (text) => {
        const isSound = takes(() => parseStatement(text, unwrap(text)), QueryError);
        for (const runner of runners) {
          const { diagnostics, rows } = await query(runner, text, {
            binds: { ID: '1' },
            seconds: 2,
          });
          expectPlaces(diagnostics, text);
          if (!isSound || rows === undefined) expect(diagnostics).not.toEqual([]);
        }
      }),
      250,
    );
  });
});
