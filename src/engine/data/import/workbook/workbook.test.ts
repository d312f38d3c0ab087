import { describe, expect, it } from 'vitest';
import { importFor } from '../../../../../test/import.ts';
import { formatted, workbookFile } from '../../../../../test/workbook.ts';

const printed = async (cell, choices) =>
  importFor('{x}', workbookFile({ One: [['x'], [cell]] }), choices);

describe('a cell', () => {
  it.each([
    [21101234, '00000\\-0000', '02110-1234'],
    [2110, '[<=99999]00000;00000\\-0000', '02110'],
    [2075550100, '[<=9999999]###\\-####;\\(###\\)\\ ###\\-####', '(207) 555-0100'],
    [42, '"No. "0000', 'No. 0042'],
    [1234, '#,##0 "days"', '1234'],
    [1234, '[Red]0;[Blue]\\-0', '1234'],
    [1234, '_-* #,##0\\ [$kr-414]_-', '1\u00a0234 kr'],
    [1234.5, '"$"#,##0.00', '$1,234.50'],
    [1234, '[$-409]0', '1234'],
    [0.075, 10, '7.50%'],
    ['0.30000000000000004', 0, '0.3'],
    ['9007199254740993', 0, '9007199254740993'],
    [46455.604166666664, 22, '2027-03-09T14:30:00'],
    [59, 'dd/mm/yy', '1900-02-28'],
    [0.604166666666667, 'h:mm AM/PM', '14:30'],
    [1.5, 46, '36:00:00'],
  ])('with %s under the format %s gives %s', async (stored, format, text) => {
    expect(await printed(formatted(stored, format))).toMatchObject({ letters: [text], notes: [] });
  });

  it('shows an amount with the marks of the locale', async () => {
    const cell = formatted(1234.5, '#,##0.00\\ [$€-407]');
    expect((await printed(cell, { locale: 'de-DE' })).letters).toEqual(['1.234,50 €']);
  });

  it('keeps its decimals in a column of text', async () => {
    const columns = { 0: { type: 'text' } };
    expect((await printed(formatted(7.5, 2), { columns })).letters).toEqual(['7.50']);
  });

  it.each([
    ['t="inlineStr"><is><r><t>A_x000D_\n</t></r><r><t>B</t></r><rPh><t>c</t></rPh></is>', 'A\nB'],
    ['t="str"><f>"a"&amp;"b"</f><v>ab</v>', 'ab'],
    ['t="d"><v>2027-03-09T00:00:00Z</v>', '2027-03-09'],
  ])('may be written as %s', async (xml, text) => {
    expect((await printed({ xml })).letters).toEqual([text]);
  });

  it.each([
    ['t="e"><v>#N/A</v>', /no result/],
    ['><f>1+1</f>', /no result/],
    ['><v>4.00012341234123E+15</v>', /rounded/],
  ])('is reported for %s', async (xml, note) => {
    expect((await printed({ xml })).notes).toEqual([expect.stringMatching(note)]);
  });

  it('that is merged downwards fills each row, and a hidden row is reported', async () => {
    const file = workbookFile(
      {
        One: [
          ['a', 'b'],
          ['x', 1],
          ['', 2],
          ['', 3],
        ],
      },
      { hidden: [3], afterRows: '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>' },
    );
    expect(await importFor('{a}{b}', file)).toMatchObject({
      letters: ['x1', 'x2', '3'],
      notes: [expect.stringMatching(/^Row 3 .* hidden/)],
    });
  });
});

describe('the sheet', () => {
  const sheet = (name) => [['name'], [name]];
  const file = workbookFile(
    { Old: sheet('Al'), North: sheet('Bo'), South: sheet('Cy') },
    { hidden: ['Old'] },
  );

  it('is the first visible one that fits, and a rival is named', async () => {
    expect(await importFor('{name}', file)).toMatchObject({
      letters: ['Bo'],
      notes: [expect.stringContaining('"South" fits the template as well')],
    });
  });

  it.each(['south', '3'])('can be chosen as %s', async (choice) => {
    expect(await importFor('{name}', file, { sheet: choice })).toMatchObject({
      letters: ['Cy'],
      notes: [],
    });
  });

  it('must be there', async () => {
    await expect(importFor('{name}', file, { sheet: 'Suoth' })).rejects.toThrow('mean "South"');
  });
});
