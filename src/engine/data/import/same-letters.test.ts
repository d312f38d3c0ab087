import { describe, expect, it } from 'vitest';
import { encodeAs, importFor } from '../../../../test/import.ts';
import { textFile } from '../../../../test/text.ts';
import { archive, formatted, workbookFile } from '../../../../test/workbook.ts';

const TEMPLATE =
  '{first_name} of {zip} {customer.city} owes {amount * 2} by {due|formatDate:"D MMM YYYY"}{#vip}, kindly{/vip} ({card})';
const LETTERS = [
  'Zoë of 02110 Köln owes 2469 by 4 Mar 2027, kindly (9007199254740993)',
  'D’Arcy, Jo of 10115 Besançon owes -1.5 by 25 Nov 2027 (4000123412341234)',
];
const HEADINGS = ['First Name', 'ZIP', 'customer.city', 'Amount', 'Due', 'VIP', 'Card'];
const ROWS = [
  ['Zoë', '02110', 'Köln', '1234.5', '2027-03-04', 'yes', '9007199254740993'],
  ['D’Arcy, Jo', '10115', 'Besançon', '-0.75', '2027-11-25', 'no', '4000123412341234'],
];

function csv({ separator = ',', headings = HEADINGS, ...columns } = {}) {
  const rows = ROWS.map((row, index) =>
    row.map((cell, column) => columns[HEADINGS[column]]?.[index] ?? cell),
  );
  const quote = (cell) => (cell.includes(separator.trim() || separator) ? `"${cell}"` : cell);
  return [headings, ...rows].map((row) => `${row.map(quote).join(separator)}\n`).join('');
}

const record = ([name, zip, city, amount, due, vip, card]) =>
  `{"first_name": "${name}", "zip": "${zip}", "customer": {"city": "${city}"}, "amount": ${amount}, "due": "${due}", "vip": ${vip === 'yes'}, "card": ${card}}`;
const JSON_TEXT = `[${ROWS.map(record).join(',\n')}]`;
const XML = `<ROWSET>${ROWS.map(
  ([name, zip, city, amount, , vip, card], index) =>
    `<ROW num="${index + 1}"><FIRST_x0020_NAME>${name}</FIRST_x0020_NAME><ZIP>${zip}</ZIP><CUSTOMER><CITY>${city}</CITY></CUSTOMER><AMOUNT>${amount.replace('0.', '.')}</AMOUNT><DUE>${['04-MAR-2027', '25-NOV-2027'][index]}</DUE><VIP>${vip[0].toUpperCase()}</VIP><CARD>${card}</CARD></ROW>`,
).join('\n')}</ROWSET>`;

const cells = (days) => [
  HEADINGS,
  ['Zoë', formatted(2110, '00000'), 'Köln', formatted(1234.5, '#,##0.00\\ "€"')].concat(
    formatted(46450 - days, 14),
    true,
    ROWS[0][6],
  ),
  ['D’Arcy, Jo', 10115, 'Besançon', formatted('-0.75000000000000011', 0)].concat(
    formatted(46716 - days, '[$-407]d\\. mmmm yyyy;@'),
    false,
    ROWS[1][6],
  ),
];
const named = (name, bytes) => ({ name, bytes });

describe('the same list gives the same letters', () => {
  it.each(
    Object.entries({
      CSV: csv(),
      'with a byte order mark and CRLF': `\uFEFF${csv().replaceAll('\n', '\r\n')}`,
      'with CR, and no last line end': csv().trim().replaceAll('\n', '\r'),
      'with mixed line ends and Ctrl-Z': `${csv().replace('\n', '\r\n')}\x1A`,
      'with bars': csv({ separator: '|' }),
      'with a space after each comma': csv({ separator: ', ' }),
      'with a sep= line': `sep=^\n${csv({ separator: '^' })}`,
      'with a title and empty rows': `Dues, spring\nPrinted,2027-01-05\n,,,,,,\n${csv().replaceAll('\n', '\n\n')}`,
      'with empty columns around it': csv().replace(/^.+$/gm, ',$&,,'),
      'with its headings repeated': csv().replace(/\n(?=D)/, `\n${HEADINGS.join()}\n`),
      'with a total below': `${csv()}Total,,,1233.75,,,\n`,
      'in a code fence': `\`\`\`csv\n${csv()}\`\`\`\n`,
      'with other headings': csv({
        headings: ['FIRST_NAME', ' Zip ', 'City', 'Amount (EUR)', 'due:', 'Vip?', 'CARD'],
      }),
      'with guarded zeros': csv({ ZIP: ['="02110"', "'10115"] }),
      'from a German Excel': csv({
        separator: ';',
        Amount: ['1.234,50 €', '-0,75 €'],
        Due: ['04.03.2027', '25.11.2027'],
        VIP: ['WAHR', 'FALSCH'],
      }),
      'from an American Excel': csv({
        Amount: ['$1,234.50', '($0.75)'],
        Due: ['3/4/2027 12:00:00 AM', '11/25/2027 0:00'],
        VIP: ['x', ' '],
      }),
      'in French': csv({
        separator: ';',
        Amount: ['1\u202F234,5', '−0,75'],
        Due: ['4 mars 2027', '25/11/2027'],
        VIP: ['oui', 'non'],
      }),
      'as Unicode text': named(
        'a.txt',
        Buffer.from(`\uFEFF${csv({ separator: '\t' })}`, 'utf16le'),
      ),
      'as text named .xls': textFile('a.xls', csv({ separator: '\t' })),
      'in Windows-1252': named('a.csv', encodeAs(csv(), 'windows-1252')),
      'in Mac Roman': named('a.csv', encodeAs(csv(), 'macintosh')),
      'as a workbook': workbookFile({ List: cells(0) }),
      'as a workbook that counts from 1904': workbookFile({ List: cells(1462) }, { is1904: true }),
      'on a later sheet, under a title': workbookFile({
        Notes: [['Read me'], ['Ask Pat']],
        List: [['Dues'], [], ...cells(0)],
      }),
      JSON: textFile('a.json', JSON_TEXT),
      'JSON with comments': textFile('a.json', `\uFEFF// Dues\n${JSON_TEXT.replace(/]$/, ',]')}`),
      'JSON in UTF-16': named('a.json', Buffer.from(JSON_TEXT, 'utf16le').swap16()),
      'JSON in Windows-1252': named('a.json', encodeAs(JSON_TEXT, 'windows-1252')),
      'JSON Lines': textFile('a.jsonl', `${ROWS.map(record).join('\r\n\r\n')}\r\n`),
      'objects in a row, with no ending': textFile(
        'standard input',
        ROWS.map((row) => record(row).replace('{', '{\n ').replace(/}$/, '\n}')).join('\n'),
      ),
      'a row set': textFile('a.xml', XML),
      'a row set in the encoding that it names': named(
        'a.xml',
        encodeAs(`<?xml version="1.0" encoding="macintosh"?>${XML}`, 'macintosh'),
      ),
    }),
  )('%s', async (_name, data) => {
    expect(await importFor(TEMPLATE, data)).toMatchObject({
      letters: LETTERS,
      questions: [],
      notes: [],
    });
  });
});

describe('a file that cannot be read gets its cause and a remedy', () => {
  const compound = (stream) =>
    Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);
  const workbook = workbookFile({ List: cells(0) }).bytes;
  it.each([
    [named('a.xls', compound('Workbook')), /Excel 97-2003.*save it as \.xlsx/],
    [named('a.xlsx', compound('EncryptedPackage')), /password.*Protect Workbook/],
    [named('cut.xlsx', workbook.slice(0, 900)), /cut off.*fresh copy/],
    [archive('a.ods', { mimetype: 'x/vnd.oasis.opendocument.spreadsheet' }), /OpenDocument.*xlsx/],
    [archive('a.numbers', { 'Index/Document.iwa': '' }), /Numbers.*Export To/],
    [archive('a.zip', { 'a.csv': 'a' }), /zip archive. Unpack/],
    [textFile('page.xls', '<html><table>'), /web page.*save it as \.xlsx/],
    [textFile('a.pdf', '%PDF-1.7'), /document, not data. Choose/],
    [textFile('empty.json', ''), /empty file/],
    [textFile('blank.csv', '\n,,\n'), /no rows of data/],
    [textFile('quote.csv', 'a,b\n1,2\n"3,4\n5,6'), /line 3.*closing mark/],
    [textFile('a.jsonl', '{"a": 1}\n\n{"a" 2}'), /line 3: 2 needs a colon/],
    [textFile('cut.xml', '<ROWSET>\n<ROW><A>1</ROW>'), /not valid XML at line 2/],
    [textFile('other.xml', '<note><to>Al</to></note>'), /not a list of rows.*<ROWSET>/],
  ])('$name', async (file, message) => {
    await expect(importFor(TEMPLATE, file)).rejects.toThrow(message);
  });
});
