import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../../src/engine/index.ts';
import { tagDefinitions } from '../../src/engine/tags/index.ts';
import { png } from '../pictures.ts';
import { readWord, validate } from '../read-word.ts';
import {
  bookmarkEnd,
  bookmarkStart,
  footnote,
  footnoteReference,
  item,
  numbering,
  p,
  table,
  wordFile,
} from '../word.ts';
import { check, isLongRun } from './check.ts';
import { documents } from './documents.ts';
import { structuralFaults } from './soundness.ts';
import { anyText, several, weighted, words } from './texts.ts';
import { writeWord } from './write-word.ts';

const contentTag = fc.constantFrom(
  ...['{v}', '{style v}', '{<v}', '{*site}', '{*auto v}', '{link v:1}', '{target v:1}', '{+v}'],
  ...['{~toc}', '{?flag}', '{watermark v}', '{%logo}', '{|code}', '{$chart}', '{_html}', '{_v_}'],
  ...['{&rows&}', '{?CALENDAR days}', '{@xml}', '{?include part}', '{?form box}', '{?insert file}'],
);
const text = weighted(
  [10, fc.constantFrom('word ', ' ', 'é😀<&', '{v}')],
  [12, contentTag],
  [1, words('{v$} {v#} {-rows}')],
  [1, words('{ } {#rows} {/} {/rows} {v|sum} {.}')],
);
const section = weighted(
  [10, words('{#rows} {#rows} {#flag} {^flag} {#flag?} {^rows} {#none}')],
  [2, words('{:rows} {##rows}')],
).map((open) => [open, '{/}']);

const html = several(
  weighted(
    [1, anyText],
    [
      5,
      fc.constantFrom(
        ...'<p> </p> <h1> <b> <br> <hr> <ul> <ol> <li> </ul> <pre> <blockquote> text'.split(' '),
        ...['<table>', '</table>', '<tr>', '<td>', '<th colspan=2>', '<td rowspan=2>'],
        ...['<a href="https://example.com">', '</a>', `<img src="data:image/png;base64,${png()}">`],
      ),
    ],
  ),
  10,
);
const xml = fc.constantFrom(
  '<w:r><w:t>run</w:t></w:r>',
  p(bookmarkStart(1, 'mark1'), 'raw', bookmarkEnd(1)),
  table(['a', 'b']),
  '</w:t></w:r><w:r><w:t>',
  '<w:p><w:r>',
);
const fields = {
  v: weighted([5, anyText], [1, fc.jsonValue({ maxDepth: 1 })]),
  v_bold: fc.boolean(),
  v_col_span: fc.nat(3),
  v_row_span: fc.nat(3),
  v_cell_background_color: fc.constantFrom('gold', '"<'),
  flag: fc.boolean(),
  site: fc.oneof(fc.constant('https://example.com/?a&b'), anyText),
  site_text: anyText,
  logo_alt_text: anyText,
  logo_wrap_text: words('inline square behind'),
  logo_url: fc.constant('https://example.com'),
  html,
  xml,
};
/** The options of the tags above, with values of any kind. */
const optionKeys = Object.entries({
  v: ['text style', 'cell style', 'watermark'],
  logo: ['picture'],
  code: ['barcode'],
  toc: ['table of contents'],
  html: ['HTML content'],
}).flatMap(([field, names]) =>
  tagDefinitions
    .filter(({ name }) => names.includes(name))
    .flatMap(({ options = {} }) => Object.keys(options).map((option) => `${field}_${option}`)),
);
const options = fc.dictionary(
  fc.constantFrom(...optionKeys),
  weighted(
    [
      5,
      fc.constantFrom(0, 1, -1, 0.001, 90, 1e9, true, null, [], '2cm', '999999in', '50%', 'navy'),
    ],
    [1, words('constructor __proto__')],
    [1, anyText],
  ),
  { maxKeys: 20, size: 'max' },
);
const row = fc.record(fields, { requiredKeys: [] });
const rowsOf = (record) => fc.array(record, { maxLength: 3 });
const data = fc.record({
  ...fields,
  rows: rowsOf(fc.record({ ...fields, rows: rowsOf(row) }, { requiredKeys: [] })),
});
const fixedData = {
  logo: png(),
  code: 'A-1',
  chart: { type: 'line', lines: [{ name: 'a', data: [{ x: 'Q1', y: 3 }] }] },
  days: { view: 'list', events: [{ start: '2027-05-04T08:15', title: 'Ferry' }] },
  box: { type: 'checkbox', name: 'box', value: true },
  file: 'data:application/pdf;base64,JVBERi0xLjc=',
  none: [],
};
const part = await wordFile(
  [
    p(bookmarkStart(1, 'mark1'), '{v}', footnoteReference(1), bookmarkEnd(1)),
    table([item('a')]),
    '',
  ],
  { name: 'part.docx', parts: { footnotes: footnote(1, '{v}'), numbering } },
);

const cases = fc.record({
  outline: documents({ text, section }),
  data,
  options,
  dropTagLines: fc.boolean(),
});

async function render({ outline, data, options = {}, dropTagLines }) {
  const template = await compile(await writeWord(outline), { dropTagLines, files: [part] });
  return template.render({ ...fixedData, ...data, ...options });
}

describe('any template and data give a Word file', () => {
  // Galley writes a file even where it reports an error, and that file has to open too.
  it('that is structurally sound', async () => {
    await check(
      fc.asyncProperty(cases, async (given) => {
        expect(await structuralFaults((await render(given)).bytes)).toEqual([]);
      }),
      30,
    );
  });

  it('wherever its section tags stand, with none left unless there is an error', async () => {
    const scattered = documents({
      text: words('word word {v} {_v} {+v} {#rows} {^flag} {/} {/}'),
      section,
    });
    const plain = { v: 'a', flag: true, rows: [{ flag: false }, { rows: [] }] };
    await check(
      fc.asyncProperty(scattered, fc.boolean(), async (outline, dropTagLines) => {
        const { bytes, diagnostics } = await render({ outline, data: plain, dropTagLines });
        expect(await structuralFaults(bytes)).toEqual([]);
        if (diagnostics.some(({ severity }) => severity === 'error')) return;
        const { parts } = await readWord(bytes);
        expect(Object.values(parts).join()).not.toMatch(/<w:t( [^>]*)?>[^<]*[{}]/);
      }),
      40,
    );
  });

  it.runIf(isLongRun)('that the Open XML validator passes', async () => {
    await check(
      fc.asyncProperty(fc.noShrink(cases), async (given) => {
        expect(await validate((await render(given)).bytes)).toEqual([]);
      }),
      1,
    );
  });
});
