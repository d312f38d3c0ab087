import { describe, expect, it } from 'vitest';
import { renderAll } from '../../../../test/batch.ts';
import { png } from '../../../../test/pictures.ts';
import { HEAD, readBack, renderRtf, row, rtf, rtfFile } from '../../../../test/rtf.ts';
import { cellDefinitions } from './read/cells.ts';
import { Labels } from './read/labels.ts';

const LIST = rtf`{\*\listtable{\list{\listlevel\levelnfc0\levelstartat1{\leveltext\'02\'00.;}}\listid5}}{\*\listoverridetable{\listoverride\listid5\ls1}}`;
const a = ['x', 'y'];

describe('values', () => {
  it('change nothing but the characters of their tags', async () => {
    const around = (middle) =>
      `${HEAD}\r\n{\\*\\odd \xE9}\\pard\\b0 Dear ${middle},\\b\\par\r\n}\r\n\0`;
    const { source } = await renderRtf(
      around(rtf`{\i «na}{\lang7\insrsid5 m${'\r\n'}e}{\*\bkmkstart b}»`),
      { name: 'Ann' },
    );
    expect(source).toBe(around(rtf`{\i Ann}{\lang7\insrsid5 ${'\r\n'}}{\*\bkmkstart b}`));
  });

  it('stay text, whatever they hold and whatever stands beside them', async () => {
    const v = '} \\par {x} é中😀 שלום 5';
    const { text, source } = await renderRtf(
      rtf`\b«v»\par\uc0\i«v»\par\uc2\fs20«n»|\ul«none» «lines»`,
      { v, n: 5, none: '', lines: 'a\r\nb\tc' },
    );
    expect(text).toBe(`${v}\n${v}\n5| a↵b\tc`);
    expect(source).toMatch(/^[\n -~]*$/);
    expect(source).toContain('{\\rtlch');
  });

  it.each([
    ['מס 12!', 'מס 12!'],
    ['at מס 12, now', 'מס 12'],
  ])('mark the right-to-left part of %s, and keep it bold', async (v, part) => {
    const { source } = await renderRtf(rtf`\b «v»`, { v });
    const [, marked] = /\{\\rtlch\S*\\ab\\ai0 (.*?)\}/.exec(source);
    expect((await renderRtf(marked)).text).toBe(part);
  });

  it('keep a justified line from stretching at a break', async () => {
    expect((await renderRtf(rtf`\qj «v»`, { v: 'a\r\n  b' })).text).toBe('a\t↵  b');
  });

  it('fill headers, notes, text boxes and addresses, with the item that they belong to', async () => {
    const link = rtf`{\field{\*\fldinst HYPERLINK "https://example.com/?q=%7b.%7d"}{\fldrslt «.»}}`;
    const box = rtf`{\shp{\*\shpinst{\shptxt «t»}}{\shprslt «t»}}`;
    const { text, source } = await renderRtf(
      rtf`{\footer «t»}${box}«#a»${link}{\footnote on «.»}«/a»`,
      { t: 'T', a: ['x', 'y&z'] },
    );
    expect(text.split(/\n── .* ──\n/).slice(1)).toEqual([
      'T',
      'T',
      'https://example.com/?q=x',
      'on x',
      'https://example.com/?q=y%26z',
      'on y&z',
    ]);
    expect(source).not.toContain('\\{');
  });

  it('may be placeholders, of which a list gives a table', async () => {
    const data = { FIELD1: 'Ann', TABLE1: [{ Item: 'Pen' }] };
    const hashes = await renderRtf(rtf`#FIE{\b LD1}#\par #TABLE1#\par End\par`, data, {
      delimiters: '# #',
    });
    expect(hashes.text).toBe('Ann\n| Item |\n| Pen |\nEnd');
    expect((await renderRtf('&FIELD1..', data, { delimiters: '& .' })).text).toBe('Ann.');
  });
});

describe('sections', () => {
  it.each([
    [rtf`{\b «#a»«.»}{\i , «/a»end}`, { a }, ['*x*_, _*y*_, end_']],
    [rtf`{\b A«#a»}\i B{{«/a»C}D}E`, { a: [] }, ['*A*_CDE_']],
    [rtf`«#a»«.»\b !«/a»?`, { a }, ['x*!*y*!?*']],
    [
      rtf`\pard\qc Head«#a»\par\pard\ls1 «.»«/a»\par\pard End`,
      { a },
      ['qc: Head', 'item: x', 'item: y', 'End'],
    ],
    [rtf`{\pard\qc Head«#a»\par}{\pard\ls1 «.»«/a»\par}End`, { a: [] }, ['qc: Head', 'End']],
    [rtf`\pard\qr «#a»«.»\par\pard «/a»End\par`, { a }, ['qr: x', 'qr: y', 'End']],
    [rtf`A\par «#a»\par «.»\par «/a»\par B`, { a }, ['A', '', 'x', '', 'y', '', 'B']],
    [rtf`A\par «#a?»«.»«/a»\par B«^a» none«/a»`, { a: [] }, ['A', 'B none']],
  ])('keep the formatting of each piece: %s', async (body, data, looks) => {
    expect(await renderRtf(body, data)).toMatchObject({ looks, codes: [] });
  });

  it('drop their own lines on request, but none that a table needs', async () => {
    const body = rtf`«#a» \par ${row('«.»', '«#a»\\par -\\par «/a»')}«/a»\par`;
    const { text } = await renderRtf(body, { a }, { dropTagLines: true });
    expect(text).toBe('| x | -\n- |\n\n| y | -\n- |\n');
  });

  const cells = rtf`\pard\intbl{«#a»«.»\cell}\pard\intbl{\b !«/a»\cell}`;
  const definition = rtf`\trowd\cellx900\cellx2000`;
  it.each([
    ['Word', rtf`{Top\par}${definition}${cells}\pard\intbl{${definition}\lastrow\row}\pard End`],
    ['WordPad', rtf`Top\par${definition}${cells}\row\pard End`],
    ['TextEdit', rtf`Top\par\itap1${definition}${cells}\lastrow\row\pard End`],
  ])('repeat the rows that %s writes, and leave no empty table', async (_program, body) => {
    const { text, looks, source } = await renderRtf(body, { a });
    expect(text).toBe('Top\n| x | ! |\n| y | ! |\nEnd');
    expect(looks).toEqual(['Top', 'x', '*!*', 'y', '*!*', 'End']);
    expect(source).not.toContain('lastrow');
    expect((await renderRtf(body, { a: [] })).looks).toEqual(['Top', 'End']);
  });

  it('give a row the definition that it took from one that is gone', async () => {
    const { file } = await renderRtf(
      rtf`${definition}${cells}\row\pard\intbl s\cell t\cell\row\pard\par`,
      { a: [] },
    );
    expect(cellDefinitions(file.body.blocks[0].rows[0]).map(({ right }) => right)).toEqual([
      900, 2000,
    ]);
  });

  it('repeat the rows of an inner table', async () => {
    const inner = rtf`\itap2 «#a»«.»\nestcell !«/a»\nestcell{\*\nesttableprops${definition}\nestrow}{\nonesttables\par}\pard\intbl`;
    expect((await renderRtf(row(inner, 'z'), { a })).text).toBe('| | x | ! |\n| y | ! |\n | z |');
  });

  it('are refused across the edge of a table or a link', async () => {
    const body = rtf`${row('«#a»', 'b')}«/a»\par «#a»{\field{\*\fldinst HYPERLINK x}{\fldrslt «/a»}}`;
    expect((await renderRtf(body, { a })).codes).toEqual([
      'section-placement',
      'section-placement',
    ]);
  });
});

describe('copies', () => {
  it.each([0, 1, 3])('keep a comment and the id of a shape on the first of %i', async (count) => {
    const comment = rtf`{\*\atrfstart 7}x{\*\atrfend 7}{\*\atnauthor A}\chatn{\*\annotation{\*\atnref 7}«.»}`;
    const body = rtf`«#a»${comment}{\shp{\*\shpinst\shplid1025}}«/a»`;
    const { source } = await renderRtf(body, { a: Array(count).fill('y') });
    const all = 'atrfstart atrfend atnauthor chatn annotation atnref shplid';
    const found = source.match(/(?<=\\)(atrf|atn|chatn|annot|shplid)[a-z]*/g) ?? [];
    expect(found.join(' ')).toBe(count > 0 ? all : '');
    expect(source.split('shpinst')).toHaveLength(count + 1);
  });

  it.each([0, 1, 3])('repeat a section break %i times with its orientation', async (count) => {
    const body = rtf`A\sect\sectd\lndscpsxn {\i «#count|loop»}x\sect\sectd {\b «/»}B`;
    const { file } = await renderRtf(body, { count });
    const isLandscape = ({ section }) =>
      section.properties.some(({ name }) => name === 'lndscpsxn');
    expect(file.body.blocks.map(isLandscape)).toEqual([false, ...Array(count).fill(true), false]);
  });

  it.each([
    [rtf`«#a»For «.»\par\pard\ls1 one\par two\par\pard «/a»`, '1. 2. 1. 2.'],
    [rtf`«#a»For «.»\par\pard\ls1 «#a»«.»\par «/a»\pard «/a»`, '1. 2. 1. 2.'],
    [rtf`«#a»\par\pard\ls1 «.»\par\pard «/a»`, '1. 2.'],
    [rtf`\ls1 first\par\pard «#a»For «.»\par\pard\ls1 «.»\par\pard «/a»`, '1. 2. 3.'],
  ])('restart a numbered list only if they hold all of it and more (%#)', async (body, numbers) => {
    const { file, source } = await renderRtf(`${HEAD}${LIST}${body}}`, { a });
    const labels = new Labels(file);
    const shown = file.body.blocks.map((paragraph) => labels.next(paragraph).trim());
    expect(shown.filter(Boolean).join(' ')).toBe(numbers);
    expect(source).not.toContain('galley');
  });
});

describe('content', () => {
  it('splits a paragraph for a table, keeps tables apart, and nests one in a cell', async () => {
    const body = rtf`\qc A «&t&» B\par\pard «&t&»\par «&t&»\par ${row('«&t&»')}`;
    const table = '| N |\n| 1 |';
    expect(await renderRtf(body, { t: [{ N: 1 }] })).toMatchObject({
      text: `A \n${table}\n B\n${table}\n\n${table}\n\n| ${table}\n |`,
      looks: expect.arrayContaining(['qc: A ', 'qc:  B']),
      codes: [],
    });
  });

  it("gives a report's columns their headings, widths and alignment", async () => {
    const columns = [
      { column: 'n', label: 'Count', width: '3cm', align: 'center' },
      { column: 's', width: '5cm' },
    ];
    const { file, looks, codes } = await renderRtf(rtf`«&t&»`, {
      t: { columns, rows: [{ n: 1, s: 'é' }] },
    });
    expect(codes).toEqual([]);
    expect(looks.slice(0, 4)).toEqual(['qc: *Count*', '*S*', 'qc: 1', 'é']);
    const [head] = file.body.blocks[0].rows;
    expect(cellDefinitions(head).map(({ right }) => right)).toEqual([1701, 4535]);
    expect(head.definition.map(({ name }) => name)).toContain('trhdr');
  });

  it('writes pictures, barcodes, links, notes, breaks and rich text', async () => {
    const data = {
      p: png(40, 20),
      p_width: 80,
      code: '12345',
      code_type: 'code128',
      url: 'https://example.com/a',
      note: 'See',
      page: true,
      h: '<h1>T</h1><ol><li><i>one</i><li>two</ol>',
    };
    const { text, source, looks, codes } = await renderRtf(
      rtf`«%p»«|code»«*url»«+note»«?page»\par «_h»\par`,
      data,
    );
    expect(codes).toEqual([]);
    expect(text).toMatch(/^⟦picture⟧⟦picture⟧https:\/\/example.com\/a⟦footnote 1⟧⟦page break⟧\n/);
    expect(looks.slice(1)).toEqual(['*T*', '1.\t_one_', '2.\ttwo']);
    expect(source).toContain('\\pngblip\\picw40\\pich20\\picwgoal1200\\pichgoal600\n89504e47');
    expect(source).toContain('HYPERLINK "https://example.com/a"');
  });

  it.each([HEAD, '{\\rtf1\\ansi'])('adds fonts and colours to the tables of %s', async (head) => {
    const data = { s: 'x', s_font_family: 'Géorgia', s_font_color: '#010203' };
    const { file } = await renderRtf(rtf`${head} «style s»}`, data);
    const { character } = file.body.blocks[0].inlines.at(-1).formatting;
    const number = (word) => character.find(({ name }) => name === word).value;
    expect(file.header.fonts.get(number('f')).name).toBe('Géorgia');
    expect(file.header.colours[number('cf')]).toBe('010203');
  });

  it('pours in sub-templates and raw RTF, with their own fonts, colours and numbers', async () => {
    const head = rtf`{\rtf1\ansi{\fonttbl{\f0\fcharset204 Arial;}}{\colortbl;\red0\green0\blue9;}`;
    const terms = rtf`${head}${LIST}{\header No}\pard{\cf1\'c4«#a»\par}\pard\ls1{\listtext 1.\tab}«.»«/a»\par}`;
    const { looks, file, text, codes } = await renderRtf(
      rtf`«?include terms»\par «@piece» «@bad»\par «@whole»\par`,
      { a, piece: '\\b é', bad: '}', whole: rtf`${head}\qc\'c4\par}` },
      { files: [rtfFile(terms, 'terms.rtf')] },
    );
    expect([looks, codes]).toEqual([['Д', '1.\tx', '2.\ty', '*é* ', 'qc: Д'], ['bad-content']]);
    expect(file.header.colours).toEqual([undefined, 'C80000', '000009']);
    expect(text).not.toContain('Header');
  });

  it('says of each tag that RTF lacks what to do instead', async () => {
    const tags = [
      '~toc',
      'watermark w',
      'c$',
      'c#',
      '?embed e',
      '?insert i',
      '-l',
      '?form f',
      '?pdfinclude p',
    ];
    const { diagnostics } = await renderRtf(rtf`${row(tags.map((tag) => `«${tag}»`).join(''))}`);
    const refused = diagnostics.filter(({ code }) => code === 'unsupported-tag');
    expect(refused.map(({ location }) => location.excerpt)).toEqual(tags.map((tag) => `{${tag}}`));
    for (const { message } of refused) expect(message).toMatch(/\. (Remove|Use) /);
  });
});

it('merges records into sections, each with its own header, colours and numbers', async () => {
  const body = rtf`${LIST}\sectd\sbknone{\header «s»}\pard\ls1{\listtext 1.\tab}One\par\pard\qr{«style s»\par}`;
  const records = [
    { s: 'A', s_font_color: '#000001' },
    { s: 'B', s_font_color: '#000002' },
  ];
  const { looks, file, text, source } = readBack(await renderAll(rtfFile(body), records));
  expect(looks).toEqual(['item: One', 'qr: A', '1.\tOne', 'qr: B']);
  expect(text).toMatch(/A⟦section break⟧\n.*── Header ──\nA\n── Header 2 ──\nB$/s);
  expect(file.header.colours.slice(2)).toEqual(['000001', '000002']);
  expect(source).toContain('\\cf3 B');
  expect(source).not.toContain('sbknone');
});

describe('bookmarks', () => {
  const marked = (name, text) => rtf`{\*\bkmkstart ${name}}${text}{\*\bkmkend ${name}}`;
  const namesIn = (source) => Array.from(source.matchAll(/bkmk\w+ (\w+)/g), ([, name]) => name);

  it('get a name of their own in each copy', async () => {
    const { source } = await renderRtf(rtf`«#a»${marked('b', '«.»')}«/»${marked('b_1', 'z')}`, {
      a,
    });
    expect(namesIn(source)).toEqual(['b', 'b', 'b_2', 'b_2', 'b_1', 'b_1']);
  });

  it('get a name of their own in each merged record', async () => {
    const bytes = await renderAll(rtfFile(rtf`${marked('b', '«n»')}\par`), [{ n: 1 }, { n: 2 }]);
    expect(namesIn(Buffer.from(bytes).toString())).toEqual(['b', 'b', 'b_1', 'b_1']);
  });
});
