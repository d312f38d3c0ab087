/** The jobs whose growth is measured. */
import assert from 'node:assert/strict';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { paragraph } from '../scripts/examples/markup.ts';
import { priceTable } from '../scripts/examples/price-table.ts';
import { wordFile } from '../scripts/examples/word-file.ts';
import { colourPng } from '../src/engine/content/pictures/codecs/png.ts';
import { readSource } from '../src/engine/data/import/source.ts';
import { toJson } from '../src/engine/data/import/to-json.ts';
import { understand } from '../src/engine/data/import/understand.ts';
import type { NamedFile } from '../src/engine/types.ts';
import { galley } from './library.ts';

/** Does the work, which is timed, and gives a count of what its result holds, which is not. */
export type Work = () => Promise<() => number | Promise<number>>;

export interface Job {
  name: string;
  usual: number;
  /** The result must hold `size` things. */
  prepare: (size: number) => Work;
}

/** Every value has this word once, and no template has it. */
const WORD = 'Widget';
const CELLS = ['{number}', '{article}', '{store}', '{sold}', '{price|format:"999G990D00"}'];
const HEAD = ['No.', 'Article', 'Store', 'Sold', 'Price'];

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function rows(count: number): Record<string, string | number>[] {
  return times(count, (index) => ({
    number: index + 1,
    article: `${WORD} & bolts, size ${(index * 7919) % 1000}`,
    store: `Store ${index % 50}`,
    sold: `2027-0${1 + (index % 9)}-${10 + (index % 19)}`,
    price: ((index * 37) % 10_000) / 100,
  }));
}

function word(body: string[]): NamedFile {
  return { name: 'a.docx', bytes: wordFile({ accent: '000000', body }) };
}

function text(ending: string, content: string): NamedFile {
  return { name: `a.${ending}`, bytes: strToU8(content) };
}

function fromLines(ending: string, lines: string[]): NamedFile {
  if (ending === 'docx') return word(lines.map((line) => paragraph(line)));
  if (ending === 'html') return text(ending, lines.map((line) => `<p>${line}</p>`).join('\n'));
  if (ending !== 'rtf') return text(ending, lines.join('\n\n'));
  const paragraphs = lines.map((line) => `\\pard ${line.replace(/[{}]/g, '\\$&')}\\par\n`);
  return text(ending, `{\\rtf1\\ansi ${paragraphs.join('')}}`);
}

function wordTable(): NamedFile {
  const row = CELLS.with(0, '{#rows}{number}').with(-1, `${CELLS.at(-1) ?? ''}{/rows}`);
  const look = { widths: [1200, 3560, 1600, 1600, 1400], accent: '000000', tint: 'FFFFFF' };
  return word([priceTable({ ...look, head: HEAD, items: row, totals: [] }), paragraph('')]);
}

function tableIn(ending: string): NamedFile {
  const loop = (row: string): string => `{#rows}\n${row}\n{/rows}\n`;
  const piped = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  switch (ending) {
    case 'docx':
      return wordTable();
    case 'html':
      return text(ending, `<table>\n${loop(`<tr><td>${CELLS.join('<td>')}</tr>`)}</table>`);
    case 'md':
      return text(ending, `${piped(HEAD)}\n${piped(HEAD.map(() => '-'))}\n${loop(piped(CELLS))}`);
    case 'rtf':
      return fromLines(ending, ['{#rows}', CELLS.join(', '), '{/rows}']);
    default:
      return text(ending, `${HEAD.join()}\n${loop(CELLS.join())}`);
  }
}

function countWords(bytes: Uint8Array): number {
  const isArchive = strFromU8(bytes.subarray(0, 2)) === 'PK';
  const body = isArchive ? unzipSync(bytes)['word/document.xml'] : bytes;
  return new TextDecoder().decode(body).split(WORD).length - 1;
}

async function countWordsInPdf(data: Uint8Array): Promise<number> {
  const pdf = await getDocument({ data, verbosity: 0 }).promise;
  let count = 0;
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    count += items.filter((item) => 'str' in item && item.str.includes(WORD)).length;
  }
  await pdf.destroy();
  return count;
}

function rendering(file: NamedFile, data: object, output?: string): Work {
  return async () => {
    const { bytes, diagnostics } = await (await galley.compile(file)).render(data, { output });
    assert.deepEqual(diagnostics, []);
    return () => (output === 'pdf' ? countWordsInPdf(bytes) : countWords(bytes));
  };
}

/** A section in every fifth paragraph. */
function longTemplate(ending: string, size: number): NamedFile {
  const line = (index: number): string => `Clause ${index} of the contract concerns {article}.`;
  return fromLines(
    ending,
    times(size, (index) => (index % 5 ? line(index) : `{#isSold}${line(index)}{/isSold}`)),
  );
}

function richText(size: number): string {
  const item = `<b>${WORD}</b> and <a href="https://example.com">a link</a>`;
  const kinds = [`<p>${item}</p>`, `<ul><li>${item}</ul>`, `<table><tr><td>${item}</table>`];
  return times(size, (index) => kinds[index % kinds.length]).join('');
}

function pictures(size: number): object[] {
  return times(size, (index) => {
    const data = Uint8Array.from(times(32 * 32 * 4, (at) => index >> (8 * (at % 2))));
    const picture = Buffer.from(colourPng({ width: 32, height: 32, data })).toString('base64');
    return { picture, article: WORD };
  });
}

function reading(file: NamedFile): Work {
  return async () => {
    const source = await readSource(file, []);
    assert.equal(source.kind, 'table');
    const { json } = toJson(understand(source, [], {}));
    return () => countWords(strToU8(json));
  };
}

function cellsOf(size: number): (string | number)[][] {
  return [HEAD, ...rows(size).map((row) => Object.values(row))];
}

function workbook(cells: (string | number)[][]): NamedFile {
  const schemas = 'http://schemas.openxmlformats.org';
  const related = `${schemas}/officeDocument/2006/relationships`;
  const main = `xmlns="${schemas}/spreadsheetml/2006/main" xmlns:r="${related}"`;
  const link = (type: string, target: string): string =>
    `<Relationships xmlns="${schemas}/package/2006/relationships"><Relationship Id="a" Type="${related}/${type}" Target="${target}"/></Relationships>`;
  const cell = (value: string | number): string =>
    typeof value === 'number'
      ? `<c><v>${value}</v></c>`
      : `<c t="inlineStr"><is><t>${value.replace('&', '&amp;')}</t></is></c>`;
  const sheetRows = cells.map((row) => `<row>${row.map(cell).join('')}</row>`);
  const parts = Object.entries({
    '_rels/.rels': link('officeDocument', 'book.xml'),
    '_rels/book.xml.rels': link('worksheet', 'sheet.xml'),
    'book.xml': `<workbook ${main}><sheets><sheet name="Sales" r:id="a"/></sheets></workbook>`,
    'sheet.xml': `<worksheet ${main}><sheetData>${sheetRows.join('')}</sheetData></worksheet>`,
  });
  const bytes = zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)])));
  return { name: 'a.xlsx', bytes };
}

function linting(file: NamedFile, data: object, count: (mistakes: number) => number): Work {
  return async () => {
    const found = await (await galley.compile(file)).lint({ data });
    return () => count(found.filter(({ code }) => code === 'unknown-field').length);
  };
}

function inFormats(
  endings: string[],
  name: string,
  usual: number,
  prepare: (ending: string, size: number) => Work,
): Job[] {
  return endings.map((ending) => ({
    name: `${name}, .${ending}`,
    usual,
    prepare: (size) => prepare(ending, size),
  }));
}

const MARKUP = ['docx', 'rtf', 'html', 'md'];

export const jobs: Job[] = [
  ...inFormats([...MARKUP, 'txt'], 'Paragraphs with a tag', 500, (ending, size) =>
    rendering(longTemplate(ending, size), { article: WORD, isSold: true }),
  ),
  ...inFormats(MARKUP, 'Sections in one paragraph', 200, (ending, size) =>
    rendering(fromLines(ending, ['{#article}{article}, {/}'.repeat(size)]), { article: WORD }),
  ),
  ...inFormats([...MARKUP, 'csv'], 'Rows of a loop', 2000, (ending, size) =>
    rendering(tableIn(ending), { rows: rows(size) }),
  ),
  ...inFormats(['docx'], 'Passes of three nested loops', 2000, (ending, size) =>
    rendering(fromLines(ending, ['{#stores}{#orders}{#rows}', '{article}', '{/}{/}{/}']), {
      stores: times(size / 100, () => ({ orders: times(10, () => ({ rows: rows(10) })) })),
    }),
  ),
  ...inFormats(MARKUP, 'Rows of a report', 500, (ending, size) =>
    rendering(fromLines(ending, ['{&sales&}']), {
      sales: { rows: rows(size), breaks: ['store'], aggregates: ['price'] },
    }),
  ),
  ...inFormats(MARKUP, 'Blocks of rich text', 150, (ending, size) =>
    rendering(fromLines(ending, ['{_notes}']), { notes: richText(size) }),
  ),
  ...inFormats(['docx', 'html'], 'Different pictures', 100, (ending, size) =>
    rendering(fromLines(ending, ['{#all}', '{%picture} {article}', '{/}']), {
      all: pictures(size),
    }),
  ),
  {
    name: 'Rows of Markdown, as .docx',
    usual: 150,
    prepare: (size) => rendering(tableIn('md'), { rows: rows(size) }, 'docx'),
  },
  {
    name: 'Rows read from CSV',
    usual: 1000,
    prepare: (size) =>
      reading(
        text(
          'csv',
          cellsOf(size)
            .map((cells) => cells.join(';'))
            .join('\n'),
        ),
      ),
  },
  {
    name: 'Rows read from .xlsx',
    usual: 1000,
    prepare: (size) => reading(workbook(cellsOf(size))),
  },
  {
    name: 'Misspelt tags, linted',
    usual: 300,
    prepare: (size) =>
      linting(longTemplate('docx', size), { articles: WORD, isSold: true }, (mistakes) => mistakes),
  },
  {
    name: 'Misspelt names of as many fields',
    usual: 300,
    prepare: (size) => {
      const tags = times(size, (index) => `{feild${index}}`);
      const data = Object.fromEntries(times(size, (index) => [`field${index}`, WORD]));
      return linting(fromLines('txt', tags), data, (mistakes) => mistakes);
    },
  },
  {
    name: 'Unclosed links on one line, .md',
    usual: 1000,
    prepare: (size) => rendering(text('md', '[a]({article}'.repeat(size)), { article: WORD }),
  },
  {
    name: 'Records, linted',
    usual: 1000,
    prepare: (size) =>
      linting(fromLines('docx', [...CELLS, '{stores}']), rows(size), (mistakes) => mistakes * size),
  },
  {
    name: 'Pages of text, as PDF',
    usual: 3,
    prepare: (size) => {
      const clause = paragraph('Store {store} sells all that goes with it. '.repeat(12));
      const body = [paragraph('{#rows}{article}'), ...times(6, () => clause)];
      const end = paragraph('{?number < rows.length}{/rows}');
      return rendering(word([...body, end]), { rows: rows(size) }, 'pdf');
    },
  },
  {
    name: 'Rows of a table, as PDF',
    usual: 50,
    prepare: (size) => rendering(wordTable(), { rows: rows(size) }, 'pdf'),
  },
];
