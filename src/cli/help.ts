import { readFile } from 'node:fs/promises';

export const help = `Galley fills Word, RTF, Markdown, HTML, text and CSV templates with data.

  galley [serve] [--port N]                Serve the designer on this computer and print its URL.
  galley render TEMPLATE [DATA...] -o OUT  Fill a template. OUT's ending picks the format;
                                           "-" writes a text format to standard output.
  galley lint TEMPLATE [DATA...]           List the mistakes in a template and its data.
         [--schema FILE] [--json]          FILE is a JSON Schema of one record.

TEMPLATE may also be a .galley project or an AOP request, whose data and settings are the defaults.
DATA is JSON, JSON Lines, CSV, TSV, .xlsx or ROWSET XML, or "-" for standard input.

Options of render:
  --each                 a document for each record, as OUT.zip
  --name 'letter-{id}'   the names of those documents
  --merge                the documents of all records in one file
  --prepend FILE         a PDF, Word file or picture whose pages go before each PDF; repeatable
  --append FILE          likewise, after it

Options of render and lint:
  --delimiters '{{ }}'   '{ }' (the default), '{{ }}', '< >' or '<< >>';
                         '# #' for #NAME#, or '& .' for &NAME.
  --locale de-DE         for month names, number separators and sorting (default en-US)
  --time-zone ZONE       for dates that have an offset, such as Europe/Paris
  --record N             which record of the data to use, counted from 1
  --drop-tag-lines       in Word, drop paragraphs that hold only section tags
  --keep-tag-lines       keep them, though a project says otherwise
  --include FILE         a sub-template, picture, font or attachment, or a folder of them; repeatable
  --allow-remote         fetch the pictures and documents whose addresses the data gives
  --strict               treat warnings as errors

Options for a query, whose tables are the DATA files:
  --sql FILE             a query in Oracle's SQL, whose result is the data; lint needs no tables
  --bind NAME=VALUE      the value of :NAME; repeatable

Options for tables:
  --sheet NAME           the sheet of a workbook, by name or position
  --header-row N         the row of headings, or 0 for none
  --rows each|LIST       a document for each row, or the rows as that list
  --data-locale de-DE    how the data writes 03/04/2027 and 1,234
  --encoding NAME        the code page of data that is not in Unicode

Exit codes: 0 done, 1 the template or data has errors, 2 a wrong call or an unreadable file.
`;

export async function version(): Promise<string> {
  const manifest = await readFile(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
