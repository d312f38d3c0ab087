import { describe, expect, it } from 'vitest';
import { readWord, validate } from '../../../../../test/read-word.ts';
import { renderWord } from '../../../../../test/render-word.ts';
import * as w from '../../../../../test/word.ts';
import { iconOf } from '../../../content/documents/icon.ts';
import { compile } from '../../../index.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const W15 = 'http://schemas.microsoft.com/office/word/2012/wordml';
const base64 = async (file) => Buffer.from((await file).bytes).toString('base64');
const style = (id, name, inside = '', type = 'paragraph') =>
  `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${name}"/>${inside}</w:style>`;
const inStyle = (id, text) => w.styled(`<w:pStyle w:val="${id}"/>`, text);
const relationship = (id, type, target) =>
  `<Relationship Id="${id}" Type="${w.RELATIONSHIPS}/${type}" Target="${target}"/>`;
const pathsOf = ({ parts }, pattern) => Object.keys(parts).filter((path) => pattern.test(path));

/** Embeds a document once for each of `count` items. */
async function embed(body, options = {}, { count = 1, host = [], hostOptions = {} } = {}) {
  const data = { file: await base64(w.wordFile(body, options)), items: Array(count).fill({}) };
  return renderWord([...host, '{#items}', '{?embed file}', '{/items}'], data, {
    dropTagLines: true,
    ...hostOptions,
  });
}

const picture = `<w:r>${w.drawing(
  `${SCHEMAS}/drawingml/2006/picture`,
  `<pic:pic xmlns:pic="${SCHEMAS}/drawingml/2006/picture"><pic:nvPicPr><pic:cNvPr id="0" name=""/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="logo"/></pic:blipFill><pic:spPr/></pic:pic>`,
)}</w:r>`;
const CHART = `${SCHEMAS}/drawingml/2006/chart`;
const chart = `<w:r>${w.drawing(CHART, `<c:chart xmlns:c="${CHART}" r:id="sales"/>`)}</w:r>`;
const withDrawings = {
  mainRelationships: [
    relationship('logo', 'image', 'media/logo.PNG'),
    relationship('sales', 'chart', 'charts/chart1.xml'),
  ],
  files: {
    'word/media/logo.PNG': iconOf('word'),
    'word/charts/chart1.xml': `<c:chartSpace xmlns:c="${CHART}" xmlns:r="${w.RELATIONSHIPS}"><c:chart><c:plotArea><c:pieChart/></c:plotArea></c:chart><c:externalData r:id="book"/></c:chartSpace>`,
    'word/charts/_rels/chart1.xml.rels': `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${relationship('book', 'package', '../embeddings/book.xlsx')}</Relationships>`,
    'word/embeddings/book.xlsx': 'figures',
  },
  rewrite: (xml, path) =>
    path === '[Content_Types].xml'
      ? xml.replace(
          '</Types>',
          '<Default Extension="png" ContentType="image/png"/><Default Extension="xlsx" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"/><Override PartName="/word/charts/chart1.xml" ContentType="application/vnd.openxmlformats-officedocument.drawingml.chart+xml"/></Types>',
        )
      : xml,
};

describe('{?embed x}', () => {
  it('pours in the body with its tags as they are, and keeps the text around it', async () => {
    const file = await base64(w.wordFile(['Dear {name}', w.table(['a'])]));
    const { blocks, codes } = await renderWord('before {?embed file} after', { file, name: 'Ida' });
    expect(blocks).toEqual(['before ', 'Dear {name}', [['a']], ' after']);
    expect(codes).toEqual([]);
  });

  it("reads one of the project's files, and prints nothing for null", async () => {
    const files = [await w.wordFile('Annex', { name: 'annex.docx' })];
    const template = await w.wordFile(['{?embed a}', 'x{?embed b}']);
    const { bytes } = await (await compile(template, { files })).render({ a: 'annex', b: null });
    expect((await readWord(bytes)).blocks).toEqual(['Annex', 'x']);
  });

  it.each([
    ['a PDF', () => btoa('%PDF-1.7 and some more of its bytes'), /a PDF/],
    [
      'a damaged part',
      () => base64(w.wordFile('a', { parts: { styles: '<w:style>' } })),
      /not valid XML/,
    ],
  ])('names the tag and the path for %s, and renders the rest', async (_what, make, reason) => {
    const data = { annexes: [{ file: await make() }] };
    const { blocks, diagnostics } = await renderWord('{#annexes}a{?embed file}b{/}', data);
    expect(blocks).toEqual(['ab']);
    expect(diagnostics[0].message).toMatch("{?embed file}: annexes[0].file can't be embedded");
    expect(diagnostics[0].message).toMatch(reason);
  });
});

describe('a document that goes into another', () => {
  it("brings the styles that it uses, once, and takes the template's of the same name", async () => {
    const styles = [
      style('Kop1', 'heading 1', '<w:rPr><w:i/></w:rPr>'),
      style(
        'Note',
        'Margin note',
        '<w:basedOn w:val="Small"/><w:next w:val="Kop1"/><w:link w:val="NoteChar"/>',
      ),
      style('NoteChar', 'Margin note Char', '<w:link w:val="Note"/>', 'character'),
      style('Small', 'Small'),
      style('Idle', 'Idle'),
    ].join('');
    const hostOptions = {
      parts: { styles: style('Heading1', 'Heading 1') + style('Note', 'Other') },
    };
    const body = [inStyle('Kop1', 'a'), inStyle('Note', 'b'), inStyle('Unknown', 'c')];
    const { values } = await embed(body, { parts: { styles } }, { count: 2, hostOptions });
    const inStyles = (name, key = 'val') => values(name, key, 'word/styles.xml');
    expect(values('pStyle', 'val')).toEqual(['Heading1', 'MarginNote', 'Heading1', 'MarginNote']);
    expect(inStyles('style', 'styleId')).toEqual([
      'Heading1',
      'Note',
      'MarginNote',
      'Small',
      'MarginNoteChar',
    ]);
    expect([inStyles('basedOn'), inStyles('next'), inStyles('link')]).toEqual([
      ['Small'],
      ['Heading1'],
      ['MarginNoteChar', 'MarginNote'],
    ]);
  });

  it('starts its lists again each time, from one definition', async () => {
    const parts = { numbering: w.numbering };
    const host = { count: 2, host: [w.item('own')], hostOptions: { parts } };
    const { values } = await embed(['Steps', w.item('a'), w.item('b')], { parts }, host);
    expect(values('numId', 'val')).toEqual(['1', '2', '2', '3', '3']);
    expect(values('abstractNum', 'abstractNumId', 'word/numbering.xml')).toEqual(['0', '1']);
    expect(values('startOverride', 'val', 'word/numbering.xml')).toEqual(['1', '1']);
  });

  it('counts on where it is one item of a list', async () => {
    const parts = { numbering: w.numbering };
    const { values } = await embed([w.item('a'), 'Details'], { parts }, { count: 3 });
    expect(values('numId', 'val')).toEqual(['1', '1', '1']);
  });

  it('keeps a numbered style and its level tied to each other', async () => {
    const parts = {
      styles: style('Art', 'Article', '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>'),
      numbering: w.numbering.replace('<w:lvlText', '<w:pStyle w:val="Art"/><w:lvlText'),
    };
    const { values } = await embed([inStyle('Art', 'a')], { parts }, { count: 2 });
    expect(values('pStyle', 'val', 'word/numbering.xml')).toEqual(['Article']);
    expect(values('num', 'numId', 'word/numbering.xml')).toEqual(
      values('numId', 'val', 'word/styles.xml'),
    );
  });

  it('stores a picture once, and gives each copy of a chart its own workbook', async () => {
    const result = await embed([w.p(picture, chart)], withDrawings, { count: 2 });
    expect(pathsOf(result, /media/)).toHaveLength(1);
    const books = pathsOf(result, /charts\/_rels/).map(
      (path) => /Target="\/(.*?)"/.exec(result.parts[path])[1],
    );
    expect(new Set(books).size).toBe(2);
    expect(books.map((path) => result.parts[path])).toEqual(['figures', 'figures']);
  });

  it('keeps links to the web, and drops those that could run something', async () => {
    const links = { web: 'https://example.org/a', file: 'file:///c:/a.exe' };
    const { parts, blocks } = await embed([w.p(w.link('web', 'a'), w.link('file', 'b'))], {
      links,
    });
    expect(blocks).toEqual(['ab']);
    expect(parts['word/_rels/document.xml.rels'].match(/Target=".*?"/g)).toEqual([
      `Target="${links.web}"`,
    ]);
  });

  it('renames a bookmark only if its name is taken, and leads links and fields to the new name', async () => {
    const body = w.p(
      w.bookmarkStart(1, 'top'),
      w.bookmarkEnd(1),
      w.bookmarkStart(2, 'half'),
      `<w:hyperlink w:anchor="top">${w.r('up')}</w:hyperlink>`,
      w.field(' REF top \\h ', 'a'),
    );
    const { values, xml } = await embed([body], {}, { count: 2 });
    const names = values('bookmarkStart', 'name');
    expect(names).toEqual(['top', expect.stringMatching(/^top_\d+$/)]);
    expect(values('hyperlink', 'anchor')).toEqual(names);
    expect(xml).toContain(` REF ${names[1]} `);
  });

  it("puts its notes in order among the template's", async () => {
    const noted = (text) => w.p(text, w.footnoteReference(1));
    const hostOptions = { parts: { footnotes: w.footnote(1, 'own') } };
    const file = await base64(
      w.wordFile([noted('a')], { parts: { footnotes: w.footnote(1, 'guest') } }),
    );
    const result = await renderWord(
      ['{?embed file}', noted('b'), '{?embed file}'],
      { file },
      hostOptions,
    );
    expect(result.blocksOf('footnotes')).toEqual(['guest', 'own', 'guest']);
    expect(result.values('footnoteReference', 'id')).toEqual(['1', '2', '3']);
  });

  it('turns a section break into a page break, where there are pages', async () => {
    const section = '<w:sectPr><w:headerReference r:id="header1" w:type="default"/></w:sectPr>';
    const file = await base64(
      w.wordFile([w.styled(section, 'a'), 'b', section], { parts: { header1: w.p('h') } }),
    );
    const { blocks, xml } = await renderWord(['{?embed file}', w.table(['{?embed file}']), ''], {
      file,
    });
    expect(blocks).toEqual(['a\f', 'b', [['a¶b']], '']);
    expect(xml).not.toContain('sectPr');
  });

  it('drops elements that could pass for our marks', async () => {
    const { blocks } = await embed([w.p('a', '<w:galley-blocks w:id="0"/>')]);
    expect(blocks).toEqual(['a']);
  });

  it('goes from a Strict file with other prefixes into a Transitional one', async () => {
    const rewrite = (xml) =>
      xml
        .replaceAll(
          `${SCHEMAS}/wordprocessingml/2006/main`,
          'http://purl.oclc.org/ooxml/wordprocessingml/main',
        )
        .replaceAll(w.RELATIONSHIPS, 'http://purl.oclc.org/ooxml/officeDocument/relationships')
        .replace(/\bw:/g, 'x:')
        .replace('xmlns:w=', 'xmlns:x=');
    const result = await embed([w.p(w.link('web', 'a'))], {
      rewrite,
      links: { web: 'https://example.org' },
    });
    expect(result.blocks).toEqual(['a']);
    expect(Object.values(result.parts).join()).not.toContain('purl.oclc.org');
  });

  it('is valid in a loop, a cell, a header, a note and a text box', async () => {
    const body = [
      w.styled('<w:pStyle w:val="Small"/>', picture, chart),
      w.p(w.commented(1, 'a'), w.footnoteReference(1), w.link('web', 'b'), w.textBox('boxed')),
      w.item('c'),
      w.control(w.table(['d']), '<w15:appearance w15:val="hidden"/>'),
    ];
    const file = await base64(
      w.wordFile(body, {
        ...withDrawings,
        links: { web: 'https://example.org' },
        parts: {
          styles: style('Small', 'Small'),
          numbering: w.numbering,
          footnotes: w.footnote(1, 'noted'),
          comments: w.comment(1, 'remark'),
        },
        rewrite: (xml, path) =>
          path.endsWith('.xml')
            ? withDrawings
                .rewrite(xml, path)
                .replace('mc:Ignorable="w14"', `xmlns:w15="${W15}" mc:Ignorable="w14 w15"`)
            : xml,
      }),
    );
    const tag = '{?embed file}';
    const result = await renderWord(
      [
        `{#items}${tag}{/items}`,
        w.table([tag]),
        w.p(w.footnoteReference(1), w.textBox(tag)),
        '<w:sectPr><w:headerReference r:id="header1" w:type="default"/></w:sectPr>',
      ],
      { file, items: [{}, {}] },
      { parts: { header1: w.p(tag), footnotes: w.footnote(1, tag) } },
    );
    expect(result.blocksOf('header1')).toEqual(['', 'a (noted)b', 'c', [['d']], '']);
    expect(result.xml).toContain('mc:Ignorable="w15"');
    expect(result.diagnostics.map(({ message }) => message)).toEqual([
      expect.stringMatching(/has a text box/),
    ]);
    expect(await validate(result.bytes)).toEqual([]);
  }, 30_000);
});
