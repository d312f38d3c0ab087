import { describe, expect, it } from 'vitest';
import { validate } from '../../../../../test/read-word.ts';
import { renderWord } from '../../../../../test/render-word.ts';
import * as word from '../../../../../test/word.ts';
import { compile } from '../../../index.ts';

const { p, r, styled, table } = word;

const html = (x, options = {}, parts = {}) =>
  renderWord(
    '{_x}',
    {
      x,
      ...Object.fromEntries(Object.entries(options).map(([key, value]) => [`x_${key}`, value])),
    },
    { parts },
  );
const style = (type, id, name, inside = '') =>
  `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${name}"/>${inside}</w:style>`;
const list = (id, format, text) =>
  `<w:abstractNum w:abstractNumId="${id}"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl></w:abstractNum>`;
const num = (id) => `<w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>`;
const numbering = list(1, 'upperRoman', 'Part %1') + list(2, 'bullet', '→') + num(1) + num(2);

/** Each numbered paragraph as "level format label count", counted as Word does. */
function labels({ xml, parts }) {
  const definitions = parts['word/numbering.xml'];
  const counts = {};
  const uses = xml.matchAll(/<w:ilvl w:val="(\d)"\/><w:numId w:val="([1-9]\d*)"/g);
  return Array.from(uses, ([, level, id]) => {
    const abstract = new RegExp(`w:numId="${id}"><w:abstractNumId w:val="(\\d+)"`).exec(
      definitions,
    )[1];
    const [, start, format, text] = new RegExp(
      `w:abstractNumId="${abstract}">.*?<w:lvl w:ilvl="${level}"><w:start w:val="(\\d+)"/><w:numFmt w:val="(\\w+)"/><w:lvlText w:val="(.*?)"`,
    ).exec(definitions);
    counts[id] = (counts[id] ?? []).slice(0, Number(level) + 1);
    counts[id][level] = (counts[id][level] ?? start - 1) + 1;
    return `${level} ${format} ${text.replace(/%\d/, counts[id][level])}`;
  });
}

describe('text', () => {
  it('keeps one plain paragraph in the line of its tag, in the tag’s formatting', async () => {
    const body = p('Note: ', r('{_x}', word.ITALIC), '.');
    const document = await renderWord(body, { x: '<p>be <b>early</b></p>' });
    expect(document.blocks).toEqual(['Note: be early.']);
    expect(document.runs()).toContain('early [b,bCs,i]');
  });

  it('splits the paragraph around blocks, and keeps the text on both sides', async () => {
    const { blocks } = await renderWord('Terms: {_x} end', { x: '<p>a<p>b' });
    expect(blocks).toEqual(['Terms: ', 'a', 'b', ' end']);
  });

  it('prints nothing for null, an empty text or markup with nothing to show', async () => {
    for (const x of [null, '', '<script>a()</script><table></table><ul></ul>'])
      expect((await renderWord('[{_x}]', { x })).blocks).toEqual(['[]']);
  });

  it.each([
    ['<strong>a</strong>', 'a [b,bCs]'],
    ['<em>a</em>', 'a [i,iCs]'],
    ['<dfn>a</dfn>', 'a [i,iCs]'],
    ['<u>a</u>', 'a [u]'],
    ['<s>a</s>', 'a [strike]'],
    ['<sub>a</sub>', 'a [vertAlign]'],
    ['<code>a</code>', 'a [rStyle]'],
    ['<mark>a</mark>', 'a [shd]'],
    ['<q>a</q>', '“a”'],
    ['<font face="Georgia" color=red size=5>a</font>', 'a [rFonts,color,sz,szCs]'],
    ['<span style="color:nonsense;font-size:big">a</span>', 'a'],
    ['a&#1;<span hidden>b</span><!--[if gte mso 9]>c<![endif]--><o:p></o:p>', 'a'],
  ])('formats %s', async (x, run) => expect((await html(x)).runs()).toEqual([run]));

  it('reads colours, sizes and fonts', async () => {
    const { values } = await html(
      `<span style="color:rgb(255,0,0);background-color:rgba(0,0,0,.5);font:20px 'Noto Serif',serif">a<span style="font-size:2em">b</span></span>`,
    );
    expect(values('color', 'val')[0]).toBe('FF0000');
    expect(values('shd', 'fill')[0]).toBe('808080');
    expect(values('sz', 'val')).toEqual(['30', '60']);
    expect(values('rFonts', 'ascii')[0]).toBe('Noto Serif');
  });

  it('applies a style sheet by specificity', async () => {
    const { values } = await html(
      `<style><!-- :root { --ink: blue } div > .a { color: var(--ink) } p { color: red } #c { color: lime !important }
      @media (max-width: 9px) { p { color: black } } p:hover, p[x] { color: black } --></style>
      <div><p class=a>a<p>b<p id=c style="color:black">c</div>`,
    );
    expect(values('color', 'val')).toEqual(['0000FF', 'FF0000', '00FF00']);
  });

  it('treats white space as a browser does', async () => {
    const { blocks } = await html(
      '<p> a \n <b> b </b> c&nbsp; d <br>\n e<br></p>\n<div><br></div><pre>\n x\n\ty\n</pre>',
    );
    expect(blocks).toEqual(['a b c\u00A0 d\ne', '', ' x\n\ty']);
  });

  it('keeps empty paragraphs unless ignore_empty_p is set', async () => {
    const x = '<p>a</p><p></p><p>&nbsp;</p><p><br></p><p><ul><li>b</ul></p>';
    expect((await html(x)).blocks).toEqual(['a', '', '\u00A0', '', 'b']);
    expect((await html(x, { ignore_empty_p: true })).blocks).toEqual(['a', 'b']);
  });

  it('sets alignment, indents and spacing', async () => {
    const { xml } = await html(
      '<p style="text-align:justify;margin:6pt 0 12pt 1in;text-indent:-18pt">a',
    );
    expect(xml).toContain(
      '<w:spacing w:before="120" w:after="240"/><w:ind w:left="1440" w:hanging="360"/><w:jc w:val="both"/>',
    );
  });

  it('takes the tag’s paragraph formatting only with use_tag_style', async () => {
    const body = styled('<w:pStyle w:val="Aside"/><w:jc w:val="right"/>', '{_x}');
    const x = '<p>a<p style="text-align:center">b';
    expect((await renderWord(body, { x })).values('pStyle', 'val')).toEqual([]);
    const { values } = await renderWord(body, { x, x_use_tag_style: true });
    expect(values('pStyle', 'val')).toEqual(['Aside', 'Aside']);
    expect(values('jc', 'val')).toEqual(['right', 'center']);
  });

  it('uses the template’s styles by name, and adds those that it lacks', async () => {
    const styles =
      style('paragraph', 'Titre1', 'heading 1') + style('paragraph', 'Citation', 'Quote');
    const { values, parts } = await html(
      '<h1>a</h1><h6>b</h6><blockquote>c</blockquote>',
      {},
      { styles },
    );
    expect(values('pStyle', 'val')).toEqual(['Titre1', 'Heading6', 'Citation']);
    expect(parts['word/styles.xml']).toContain('<w:outlineLvl w:val="5"/>');
  });

  it('marks right-to-left paragraphs and runs', async () => {
    const { values, runs } = await html('<p dir=rtl align=right>abc <b>שלום</b></p>');
    expect(values('bidi', 'val')).toEqual(['1']);
    expect(values('jc', 'val')).toEqual(['left']);
    expect(runs()).toEqual(['abc ', 'שלום [b,bCs,rtl]']);
  });

  it.each(['page-break-after:always', 'break-after:page', 'break-after:recto'])(
    'starts a page after %s',
    async (css) => {
      const { xml, blocks } = await html(
        `<div style="${css}">a</div><p style="page-break-before:left">b<p style="${css}">c`,
      );
      expect(blocks).toEqual(['a', 'b', 'c', '\f']);
      expect(xml.match(/pageBreakBefore/g)).toHaveLength(1);
    },
  );

  it('links to safe addresses and to its own anchors, and reports others', async () => {
    const x =
      '<a href="https://example.com/a b?c&d">a</a><a href="ftp://example.com">b</a><a href="#z">c</a><p id=z>z';
    const { values, parts, diagnostics } = await renderWord('{#n}{_x}{/n}', { n: [1, 2], x });
    expect(parts['word/_rels/document.xml.rels']).toContain('https://example.com/a%20b?c&amp;d');
    expect(values('hyperlink', 'anchor').filter(Boolean)).toEqual(values('bookmarkStart', 'name'));
    expect(values('hyperlink', 'id')).toHaveLength(4);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining('{_x}: x has a link to "ftp://example.com"'),
    ]);
  });
});

describe('lists', () => {
  it('nests levels in one list, and restarts them', async () => {
    const document = await html(
      '<ol start=10><li>a<ol type=A><li>b<li>c</ol><li>d<ol type=A><li>e</ol></ol>',
    );
    expect(labels(document)).toEqual([
      '0 decimal 10.',
      '1 upperLetter 1.',
      '1 upperLetter 2.',
      '0 decimal 11.',
      '1 upperLetter 1.',
    ]);
    expect(new Set(document.values('numId', 'val')).size).toBe(1);
  });

  it.each([
    ['decimal-leading-zero', 'decimalZero 1.'],
    ['lower-alpha', 'lowerLetter 1)'],
    ['lower-latin', 'lowerLetter 1.'],
    ['lower-roman', 'lowerRoman 1.'],
    ['upper-alpha', 'upperLetter 1)'],
    ['upper-latin', 'upperLetter 1.'],
    ['upper-roman', 'upperRoman 1.'],
    ['square', 'bullet ▪'],
  ])('counts in %s', async (type, label) => {
    expect(labels(await html(`<ol style="list-style-type:${type}"><li>a</ol>`))).toEqual([
      `0 ${label}`,
    ]);
  });

  it('restarts with each list and each copy of a loop, and follows value and reversed', async () => {
    const x = '<ol><li>a<p>more<li value=7>b<li></ol><ol reversed><li>c<li>d</ol>';
    const counts = labels(await renderWord('{#n}{_x}{/n}', { n: [1, 2], x })).map((label) =>
      label.slice(10),
    );
    expect(counts.join('')).toBe('1.7.8.2.1.1.7.8.2.1.');
  });

  it('takes the template’s list formats by number or by style', async () => {
    const styles = style(
      'paragraph',
      'LB',
      'List Bullet',
      '<w:pPr><w:numPr><w:numId w:val="2"/></w:numPr></w:pPr>',
    );
    const x = '<ol><li>a</ol><ul><li>b</ul>';
    const chosen = await html(
      x,
      { ordered_list_style: 1, unordered_list_style: '2' },
      { numbering },
    );
    expect(labels(chosen)).toEqual(['0 upperRoman Part 1', '0 bullet →']);
    const byStyle = await html(x, {}, { numbering, styles });
    expect(labels(byStyle)).toEqual(['0 decimal 1.', '0 bullet →']);
    expect(byStyle.values('pStyle', 'val')).toEqual(['ListParagraph', 'LB']);
    const [{ message }] = (await html(x, { ordered_list_style: 9 })).diagnostics;
    expect(message).toContain('x_ordered_list_style is "9"');
  });

  it('makes real lists of what Word and Quill paste', async () => {
    const item = (level, label, text) =>
      `<p class=MsoListParagraph style='text-indent:-.25in;mso-list:l0 level${level} lfo1'><![if !supportLists]><span style='mso-list:Ignore'>${label}<span>&nbsp; </span></span><![endif]>${text}<o:p></o:p></p>\n`;
    const pasted = await html(item(1, '4.', 'a') + item(2, 'o', 'b') + item(1, '5.', 'c'));
    expect(pasted.blocks).toEqual(['a', 'b', 'c']);
    expect(labels(pasted)).toEqual(['0 decimal 4.', '1 bullet ◦', '0 decimal 5.']);
    const quill = await html(
      '<ol><li data-list=bullet>a<li data-list=ordered class=ql-indent-1>b</ol>',
    );
    expect(labels(quill)).toEqual(['0 bullet •', '1 decimal 1.']);
  });
});

describe('tables', () => {
  it('writes spans, repeats header rows and puts the foot last', async () => {
    const { blocks, values, xml, runs } = await html(
      '<table><caption>T</caption><tfoot><tr><td>f<thead><tr><th colspan=2>h<tbody><tr><td rowspan=9>a<td>b<tr><td>c</table>',
    );
    expect(blocks).toEqual(['T', [['h'], ['a', 'b'], ['', 'c'], ['f', '']], '']);
    expect(values('gridSpan', 'val')).toEqual(['2']);
    expect(values('vMerge', 'val')).toEqual(['restart', undefined]);
    expect(xml.match(/tblHeader/g)).toHaveLength(1);
    expect(runs()).toContain('h [b,bCs]');
  });

  it('takes widths from colgroup before those of cells, and stays within the page', async () => {
    const columns = '<colgroup><col span=2 style="width:100px"></colgroup>';
    const fixed = await html(`<table>${columns}<tr><td width=9>a<td>b</table>`);
    expect(fixed.values('gridCol', 'w')).toEqual(['1500', '1500']);
    const wide = await html('<table width=5000><tr><td width="25%">a<td>b</table>');
    expect(wide.values('gridCol', 'w')).toEqual(['2340', '7020']);
  });

  it('draws borders and shading, and no lines around a table that is only layout', async () => {
    const { xml } = await html(
      '<table><tr bgcolor=#eee><td style="border-bottom:2px dashed red">a</table>',
    );
    expect(xml).toContain('<w:bottom w:val="dashed" w:sz="12" w:space="0" w:color="FF0000"/>');
    expect(xml).toContain('w:fill="EEEEEE"');
    expect(xml).not.toContain('tblStyle');
    expect((await html('<table border=1><tr><td>a</table>')).values('tblStyle', 'val')).toEqual([
      'TableGrid',
    ]);
  });

  it('takes custom_table_style by name or alias', async () => {
    const styles = style('table', 'T1', 'Ledger', '<w:aliases w:val="Books"/>');
    const x = '<table border=1><tr><td>a</table>';
    for (const name of ['ledger', 'Books'])
      expect(
        (await html(x, { custom_table_style: name }, { styles })).values('tblStyle', 'val'),
      ).toEqual(['T1']);
    expect((await html(x, { custom_table_style: 'Other' })).codes).toEqual(['bad-content']);
  });

  it('drops margins and padding with ignore_cell_margin', async () => {
    const x = '<table cellpadding=8><tr><td>a</table>';
    expect((await html(x)).values('left', 'w')).toEqual(['108', '120']);
    expect((await html(x, { ignore_cell_margin: true })).values('left', 'w')).toEqual(['0']);
  });

  it('nests tables, and keeps neighbours apart', async () => {
    const inner = '<table><tr><td>a</table>';
    const { blocks } = await html(`<table><tr><td>${inner}</table>${inner}`);
    expect(blocks).toEqual([[['[["a"]]¶']], '', [['a']], '']);
  });

  it('bounds spans, columns and depth, and loses no text', async () => {
    expect((await html('<tr><td colspan=99999>a<tr><td>b<td>c')).blocks[0]).toEqual([
      ['a'],
      ['b', 'c'],
    ]);
    const [[row]] = (await html(`<table><tr>${'<td>a'.repeat(65)}`)).blocks;
    expect([row.length, row.at(-1)]).toEqual([63, 'a¶a¶a']);
    expect((await html(`${'<table><tr><td>'.repeat(20)}deep`)).values('tbl', 'x')).toHaveLength(16);
    expect((await html(`${'<ul><li>'.repeat(250)}deep`)).blocks.at(-1)).toBe('deep');
    expect((await html('<div>'.repeat(100_000))).codes).toEqual(['limit-exceeded']);
  });
});

describe('Markdown', () => {
  const x =
    '# Plan\n\nSet **out** ~~late~~\\\nearly\n\n3. [x] pack\n   - tent\n\n---\n\n```\na <b>\n```\n\n| A | B |\n|---|--:|\n| 1 | 2 |\n\n[up](#plan)';

  it('is written like HTML', async () => {
    const document = await renderWord('{_x_}', { x });
    expect(document.blocks).toEqual([
      ...['Plan', 'Set out late\nearly', '☑ pack', 'tent', '', 'a <b>'],
      [
        ['A', 'B'],
        ['1', '2'],
      ],
      'up',
    ]);
    expect(labels(document)).toEqual(['0 decimal 3.', '1 bullet ◦']);
    expect(document.values('jc', 'val')).toEqual(['left', 'right', 'right']);
    expect(document.values('hyperlink', 'anchor')).toEqual(
      document.values('bookmarkStart', 'name'),
    );
  });

  it('is valid with HTML in cells, headers, notes and text boxes', async () => {
    const y = `<h2 dir=rtl>a</h2><blockquote><ol type=i><li><table align=center cellpadding=2 style="border:1px solid">
      <col width=40><tr height=30><th rowspan=2 valign=middle>b<td><a href="mailto:a@example.com">c</a><tr><td></table></ol></blockquote>
      <p style="border:1px dotted;background:pink;line-height:20px;font-variant:small-caps;break-before:page"><sup>d</sup>`;
    const tags = '{_x_}{_y}';
    const section = '<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>';
    const document = await renderWord(
      [table([tags, 'b']), p(word.textBox(tags), word.footnoteReference(1)), tags, section],
      { x, y, y_use_tag_style: true },
      { parts: { header1: p(tags), footnotes: word.footnote(1, tags) } },
    );
    expect(document.blocksOf('header1')).toContain('Plan');
    expect(document.blocksOf('footnotes')).toContain('Plan');
    expect(document.textBoxes()[0]).toContain('Plan');
    expect(await validate(document.bytes)).toEqual([]);
  }, 30_000);

  it('has its options checked by the linter', async () => {
    const template = await compile(await word.wordFile('{_x_}'));
    const diagnostics = await template.lint({ data: { x: 'a', x_ignore_empty_p: 'perhaps' } });
    expect(diagnostics.map(({ code }) => code)).toContain('bad-option-value');
  });
});
