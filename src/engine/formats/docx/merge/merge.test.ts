import { describe, expect, it } from 'vitest';
import { renderAll } from '../../../../../test/batch.ts';
import { png, shownFiles } from '../../../../../test/pictures.ts';
import { readWord, validate } from '../../../../../test/read-word.ts';
import { textFile } from '../../../../../test/text.ts';
import {
  bookmarkEnd,
  bookmarkStart,
  comment,
  commented,
  field,
  fieldCharacter,
  footnote,
  footnoteReference,
  item,
  link,
  numbering,
  p,
  pageBreak,
  r,
  styled,
  table,
  textBox,
  wordFile,
} from '../../../../../test/word.ts';

const PEOPLE = [{ name: 'Ada' }, { name: 'Bo' }, { name: 'Ada' }];

const header = (id, type = 'default') => `<w:headerReference w:type="${type}" r:id="${id}"/>`;
const FOOTER = '<w:footerReference w:type="default" r:id="footer1"/>';
const section = (inside = '') => `<w:sectPr>${inside}</w:sectPr>`;
const instructions = (xml) =>
  Array.from(xml.matchAll(/<w:instrText[^>]*>([^<]*)/g), ([, text]) => text.trim());

async function merge(body, records = PEOPLE, options = {}) {
  const document = await readWord(await renderAll(await wordFile(body, options), records));
  expect(document.faults()).toEqual([]);
  const targetOf = (id) =>
    new RegExp(`Id="${id}"[^>]*Target="([^"]+)"`).exec(
      document.parts['word/_rels/document.xml.rels'],
    )[1];
  /** The name of the part that each reference of a kind leads to. */
  const partsOf = (kind) =>
    document.values(`${kind}Reference`, 'id').map((id) => targetOf(id).replace('.xml', ''));
  return { ...document, targetOf, partsOf };
}

describe('pages', () => {
  it('starts each letter on a new page, at page 1, with no paragraph added', async () => {
    const merged = await merge([
      'Dear {name}',
      'Bye',
      section('<w:type w:val="continuous"/><w:pgNumType w:fmt="lowerRoman"/>'),
    ]);
    expect(merged.blocks).toEqual(['Dear Ada', 'Bye', 'Dear Bo', 'Bye', 'Dear Ada', 'Bye']);
    expect(merged.values('type', 'val')).toEqual(Array(3).fill('nextPage'));
    expect(merged.values('pgNumType', 'start')).toEqual(['1', '1', '1']);
    expect(merged.values('pgNumType', 'fmt')).toEqual(Array(3).fill('lowerRoman'));
  });

  it('drops a page break at the end of a letter, and keeps one within', async () => {
    const { blocks } = await merge(
      [p('{name}', pageBreak, 'Back'), p(pageBreak)],
      PEOPLE.slice(0, 2),
    );
    expect(blocks).toEqual(['Ada\fBack', '', 'Bo\fBack', '']);
  });

  it('drops an empty last section', async () => {
    const merged = await merge([styled(section(), '{name}'), p(), section()]);
    expect(merged.blocks).toEqual(['Ada', 'Bo', 'Ada']);
    expect(merged.xml.match(/<w:sectPr/g)).toHaveLength(3);
  });

  it('puts a paragraph before a floating table, to hold the break', async () => {
    const floating = table(['{name}']).replace(
      '<w:tblPr/>',
      '<w:tblPr><w:tblpPr w:tblpY="1"/></w:tblPr>',
    );
    const { blocks } = await merge([floating, 'Text'], PEOPLE.slice(0, 2));
    expect(blocks).toEqual(['', [['Ada']], 'Text', '', [['Bo']], 'Text']);
  });

  it('ends a letter that ends with a table', async () => {
    const { blocks } = await merge([table(['{name}'])], PEOPLE.slice(0, 2));
    expect(blocks).toEqual([[['Ada']], '', [['Bo']], '']);
  });

  it.each([
    ['a field', field('NUMPAGES', '1')],
    ['a simple field', `<w:fldSimple w:instr="NUMPAGES">${r('1')}</w:fldSimple>`],
    [
      'a split field with no result',
      `${fieldCharacter('begin')}<w:r><w:instrText>NUM</w:instrText></w:r><w:r><w:instrText>PAGES</w:instrText></w:r>${fieldCharacter('end')}`,
    ],
  ])("counts a letter's own pages in %s", async (_name, total) => {
    const merged = await merge(['{name}', section(FOOTER)], PEOPLE, {
      parts: { footer1: p('of ', total) },
    });
    expect(
      merged.partsOf('footer').map((name) => instructions(merged.parts[`word/${name}.xml`])),
    ).toEqual(
      merged.values('bookmarkStart', 'name').map((end) => ['SECTIONPAGES', `PAGEREF ${end}`]),
    );
  });

  it('counts the pages of a letter with several sections by its last page', async () => {
    const merged = await merge([styled(section(), field('NUMPAGES', '2')), '{name}', section()]);
    expect(instructions(merged.xml)).toEqual(
      merged.values('bookmarkStart', 'name').map((end) => `PAGEREF ${end}`),
    );
    expect(merged.values('pgNumType', 'start')).toHaveLength(3);
  });
});

describe('headers', () => {
  it("have their record's values, and are stored once where they are alike", async () => {
    const merged = await merge(['x', section(header('header1') + FOOTER)], PEOPLE, {
      parts: { header1: p('For {name}'), footer1: p('Ours') },
    });
    expect(merged.partsOf('header').map(merged.blocksOf)).toEqual([
      ['For Ada'],
      ['For Bo'],
      ['For Ada'],
    ]);
    expect(Object.keys(merged.parts).filter((path) => /header|footer/.test(path))).toHaveLength(3);
  });

  it("don't pass from a letter's last section to the next letter's first", async () => {
    const merged = await merge(
      [styled(section(), 'Cover'), 'Text', section(header('header1'))],
      PEOPLE.slice(0, 2),
      {
        parts: { header1: p('{name}') },
      },
    );
    expect(merged.partsOf('header').map(merged.blocksOf)).toEqual([['Ada'], [''], ['Bo']]);
  });

  it('differ where only their pictures do, and each picture is stored once', async () => {
    const records = [8, 12, 8].map((width, index) => ({
      logo: png(width, 8),
      more: Array(index).fill(1),
    }));
    const merged = await merge(['{#more}{%logo}{/more}', section(header('header1'))], records, {
      parts: { header1: p('{%logo}') },
    });
    const names = merged.partsOf('header');
    expect(names[2]).toBe(names[0]);
    const shown = await Promise.all(names.map((name) => shownFiles(merged, name)));
    expect(shown.map(([bytes]) => Buffer.from(bytes).toString('base64'))).toEqual(
      records.map(({ logo }) => logo),
    );
    expect(Object.keys(merged.parts).filter((path) => path.endsWith('.png'))).toHaveLength(2);
  });
});

describe('lists', () => {
  it('start again in each letter', async () => {
    const merged = await merge([item('{name}'), item('Two')], PEOPLE, { parts: { numbering } });
    expect(merged.values('numId', 'val')).toEqual(['1', '1', '2', '2', '3', '3']);
    expect(merged.values('startOverride', 'val', 'word/numbering.xml')).toEqual(['1', '1']);
    expect(merged.values('abstractNum', 'abstractNumId', 'word/numbering.xml')).toEqual(['0']);
  });

  it('start again where a style gives the number, and keep its indent', async () => {
    const styles =
      '<w:style w:type="paragraph" w:styleId="Clause"><w:name w:val="Clause"/><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr><w:ind w:left="90"/></w:pPr></w:style>';
    const merged = await merge([styled('<w:pStyle w:val="Clause"/>', '{name}')], PEOPLE, {
      parts: { numbering, styles },
    });
    expect(merged.values('numId', 'val')).toEqual(['2', '3']);
    expect(merged.values('ind', 'left')).toEqual(['90', '90']);
  });

  it('and styles that only a later letter has are brought along', async () => {
    const merged = await merge('{_text}', [
      { text: 'Plain' },
      { text: '<h2>Steps</h2><ol type="a"><li>One</ol>' },
    ]);
    expect(merged.values('num', 'numId', 'word/numbering.xml')).toEqual(
      merged.values('numId', 'val'),
    );
    expect(merged.values('numFmt', 'val', 'word/numbering.xml')[0]).toBe('lowerLetter');
    expect(merged.values('style', 'styleId', 'word/styles.xml')).toEqual(
      expect.arrayContaining(merged.values('pStyle', 'val')),
    );
  });
});

describe('what points elsewhere', () => {
  it("notes and comments are each letter's own", async () => {
    const merged = await merge([p(commented(0, 'x'), footnoteReference(1))], PEOPLE, {
      parts: { footnotes: footnote(1, 'On {name}'), comments: comment(0, 'Ask {name}') },
    });
    expect(merged.blocksOf('footnotes')).toEqual(['On Ada', 'On Bo', 'On Ada']);
    expect(merged.values('footnoteReference', 'id')).toEqual(
      merged.values('footnote', 'id', 'word/footnotes.xml'),
    );
    expect(merged.values('numRestart', 'val')).toEqual(Array(3).fill('eachSect'));
    expect(merged.blocksOf('comments')).toEqual(['Ask Ada', 'Ask Bo', 'Ask Ada']);
    expect(merged.values('commentRangeStart', 'id')).toEqual(
      merged.values('comment', 'id', 'word/comments.xml'),
    );
  });

  it("footnotes count from the start, in the template's format", async () => {
    const body = [
      'A{+name} B{+name}',
      section('<w:footnotePr><w:numFmt w:val="upperRoman"/></w:footnotePr>'),
    ];
    const merged = await merge(body, PEOPLE.slice(0, 2));
    expect(merged.blocks).toEqual(['AI BII', 'AI BII']);
    expect(merged.blocksOf('footnotes').filter(Boolean)).toEqual([
      'I Ada',
      'II Ada',
      'I Bo',
      'II Bo',
    ]);
  });

  it('links keep their addresses', async () => {
    const merged = await merge([p(link('site', 'Go'))], PEOPLE, {
      links: { site: 'https://example.org/{name}' },
    });
    expect(merged.values('hyperlink', 'id').map(merged.targetOf)).toEqual(
      PEOPLE.map(({ name }) => `https://example.org/${name}`),
    );
  });

  it('references lead into their own letter, and captions count from 1', async () => {
    const caption = p(bookmarkStart(1, 'fee'), field('SEQ Table', '1'), bookmarkEnd(1));
    const merged = await merge([caption, p(field('REF fee', '1'), field('SEQ Table', '2'))]);
    const names = merged.values('bookmarkStart', 'name');
    expect(new Set(names).size).toBe(3);
    expect(instructions(merged.xml)).toEqual(
      names.flatMap((name) => ['SEQ Table \\r 1', `REF ${name}`, 'SEQ Table']),
    );
  });

  it('a table of contents covers its own letter', async () => {
    const merged = await merge(['{~toc}', styled('<w:outlineLvl w:val="0"/>', '{name}')]);
    const names = merged.values('bookmarkStart', 'name');
    expect(merged.values('hyperlink', 'anchor')).toEqual(
      names.filter((name) => name.startsWith('_Toc')),
    );
    expect(
      instructions(merged.xml).flatMap((text) => /^TOC \\b (\S+)/.exec(text)?.[1] ?? []),
    ).toEqual(names.filter((name) => name.startsWith('_Letter')));
  });
});

it('merges the Word files of a Markdown template', async () => {
  const merged = await readWord(
    await renderAll(textFile('a.md', '# {name}\n\n1. One\n'), PEOPLE, { output: 'docx' }),
  );
  expect(merged.blocks).toEqual(['Ada', 'One', 'Bo', 'One', 'Ada', 'One']);
  expect(new Set(merged.values('numId', 'val')).size).toBe(3);
});

it('gives a file that the Open XML SDK accepts', async () => {
  const endnotes = `<w:endnote w:id="1">${p('Last word to {name}')}</w:endnote>`;
  const body = [
    '{~toc}',
    styled(`<w:outlineLvl w:val="0"/>${section(FOOTER)}`, '{name}{+name}'),
    item('{%logo}'),
    p(textBox('{name}'), commented(0, 'x'), '<w:r><w:endnoteReference w:id="1"/></w:r>'),
    table(['{_text}']),
    section(header('header1') + '<w:pgSz w:w="9000" w:h="9000"/><w:titlePg/>'),
  ];
  const parts = {
    numbering,
    endnotes,
    comments: comment(0, 'c'),
    header1: p('{%logo}'),
    footer1: p(field('NUMPAGES', '1')),
  };
  const records = PEOPLE.map((person) => ({ ...person, logo: png(), text: '<ol><li>a</ol>' }));
  const merged = await merge(body, records, { parts });
  expect(merged.values('pos', 'val', 'word/settings.xml')).toEqual(['sectEnd']);
  expect(await validate(merged.bytes)).toEqual([]);
}, 30_000);
