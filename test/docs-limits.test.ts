import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { richLimits } from '../src/engine/content/rich/rich-limits.ts';
import { limits } from '../src/engine/limits.ts';

const all = { ...limits, ...richLimits };

/** How the row that states each limit begins. */
const ROWS = {
  fileBytes: 'Any file',
  contentBytes: 'A text file',
  unpackedBytes: 'A Word, Excel or project file',
  xmlTags: 'XML tags',
  xmlDepth: 'Nesting of XML',
  sheetCells: 'Cells of a sheet',
  tagLength: 'A tag',
  expressionDepth: 'Nesting of an expression',
  sectionDepth: 'Nesting of sections',
  includeDepth: 'Sub-templates',
  dataDepth: 'Nesting of JSON',
  loopPasses: 'Loop passes',
  textLength: 'A text made',
  listLength: 'A list made',
  outputLength: 'One part of the output',
  fillSeconds: 'Filling',
  schemaSeconds: 'Checking a record',
  loads: 'Different pictures',
  picturePixels: "A picture's size",
  pdfStructureBytes: 'An included PDF',
  pdfObjects: 'An included PDF',
  fontBytes: 'A WOFF font',
  remoteBytes: 'A remote file',
  remoteSeconds: 'A remote file',
  charts: 'Charts',
  chartSeries: 'Charts',
  elements: 'Rich text',
  depth: 'Rich text',
  columns: 'Rich text',
  tableDepth: 'Rich text',
  markdownPieces: 'Markdown',
  selectors: 'Styles',
  cssLength: 'Styles',
  querySeconds: 'A query',
  queryLength: 'A query',
  drawingSeconds: 'A D3 drawing',
  drawingBytes: 'A D3 drawing',
  drawingLength: 'A D3 drawing',
  allDrawingsSeconds: 'All D3 drawings',
  pdfLength: 'A PDF',
  numberedContentsLength: 'Page numbers',
  archiveEntries: 'A ZIP',
  archiveBytes: 'A ZIP',
  answerSeconds: 'Editing',
};

const UNITS = { MB: 2 ** 20, GB: 1e9 };
const lines = readFileSync('docs/limits.md', 'utf8').split('\n');

function numbersInRow(start: string): number[] {
  const cell = lines.find((line) => line.startsWith(`| ${start}`))?.split('|')[2] ?? '';
  return Array.from(
    cell.matchAll(/(\d[\d,]*)(?: (MB|GB))?/g),
    ([, digits, unit]) => Number(digits.replaceAll(',', '')) * (UNITS[unit] ?? 1),
  );
}

it.each(Object.entries(all))('limits.md states %s', (name, limit) => {
  const values = typeof limit === 'number' ? [limit] : Object.values(limit);
  expect(numbersInRow(ROWS[name])).toEqual(expect.arrayContaining(values));
});
