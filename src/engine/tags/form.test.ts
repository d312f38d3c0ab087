import { decodePDFRawStream, PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { describe, expect, it } from 'vitest';
import { renderForm } from '../../../test/read-form.ts';
import { validate } from '../../../test/read-word.ts';
import { renderWord } from '../../../test/render-word.ts';
import { renderText, textFile } from '../../../test/text.ts';
import {
  footnote,
  footnoteReference,
  p,
  pageBreak,
  table,
  textBox,
  wordFile,
} from '../../../test/word.ts';
import { compile } from '../index.ts';

const box = (name, value?, more = {}) => ({ type: 'text', name, value, ...more });
const radio = (name, text, more = {}) => ({ type: 'radio', name, text, ...more });
const check = (name, value, more = {}) => ({ type: 'checkbox', name, value, ...more });
const sizeOf = ({ rect: [left, bottom, right, top] }) =>
  [right - left, top - bottom].map(Math.round);

describe('in a PDF', () => {
  it('has every kind and option, beside its text', async () => {
    const data = {
      name: [box('name', 'Zoë (Ελένη) \\ Иван', { width: '200', height: 20 })],
      notes: box('notes', 'One\r\nTwo', { width: '2in' }),
      size: [
        radio('size', 'Small', { value: 'S', selected: 1 }),
        radio('size', 'Large', { value: 'L', selected: 'true' }),
      ],
      drink: [radio('drink', 'Café', { selected: true }), radio('drink', 'Off')],
      agree: check('agree', 1, { text: 'I agree', height: 20, width: 200 }),
      news: check('news', 'false'),
    };
    const file = await wordFile([
      'Name: {?form name}',
      '{?form notes}',
      '{?form size}',
      '{?form drink}',
      '{?form agree}{?form news}',
    ]);
    const { fields, pages, texts, codes, bytes } = await renderForm(file, data);
    expect(codes).toEqual([]);
    expect(fields).toEqual([
      'name = Zoë (Ελένη) \\ Иван',
      'notes = One\nTwo',
      'size ( ) S',
      'size (x) L',
      expect.stringMatching(/^drink \(x\)/),
      expect.stringMatching(/^drink \( \)/),
      'agree [x]',
      'news [ ]',
    ]);
    expect(texts).toEqual(['Name: Small Large Café Off I agree']);
    const [{ widgets, items }] = pages;
    const [name, notes, , , , , agree, news] = widgets;
    expect([name, notes, agree, news].map(sizeOf)).toEqual([
      [200, 20],
      [144, 54],
      [20, 20],
      [11, 11],
    ]);
    expect([name.multiLine, notes.multiLine]).toEqual([false, true]);
    expect(widgets.every(({ hasAppearance }) => hasAppearance)).toBe(true);
    const [{ transform, width }] = items;
    expect(name.rect[0] - (transform[4] + width)).toBeCloseTo(2, -1);
    expect(name.rect[1] - transform[5]).toBeCloseTo(-2, -1);
    expect((news.rect[0] - agree.rect[0]) / 200).toBeCloseTo(1, 0.5);

    const form = (await PDFDocument.load(bytes)).getForm();
    expect(form.getRadioGroup('drink').getOptions()).toEqual(['Café', 'Off']);
    expect(form.getRadioGroup('drink').getSelected()).toBe('Café');
    const [widget] = form.getTextField('name').acroField.getWidgets();
    const shown = Buffer.from(decodePDFRawStream(widget.AP().lookup(PDFName.of('N'))).decode());
    // Four digits for each glyph, and none is the box that stands for a missing one.
    const glyphs = String(shown).match(/(?<=<[\da-f]*)[\da-f]{4}/g);
    expect(glyphs).toHaveLength(data.name[0].value.length);
    expect(glyphs).not.toContain('0000');
    expect((await renderForm(file, data)).bytes).toEqual(bytes);
  });

  it('gives each pass of a loop its own names, and a header one field for all pages', async () => {
    const row = {
      note: box('note'),
      answer: [radio('ok', 'Yes'), radio('ok', 'No', { selected: true })],
    };
    const file = await wordFile(
      [
        table(['{#rows}{?form answer}', '{?form note}{/rows}']),
        p(pageBreak, '{?form last}{#choices}{?form this}{/choices}{?include part}'),
        '<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>',
      ],
      { parts: { header1: p('{?form reference}') } },
    );
    const data = {
      rows: [row, row],
      last: box('note_2', 'last'),
      choices: [radio('pick', 'A', { selected: true }), radio('pick', 'B', { selected: true })],
      inner: box('part.inner', 'in'),
      reference: box('reference', 'R-1'),
    };
    const files = [await wordFile('{?form inner}', { name: 'part.docx' })];
    const { pages, bytes, codes } = await renderForm(file, data, { files });
    expect(codes).toEqual([]);
    expect(pages.map(({ fields }) => fields)).toEqual([
      [
        'reference = R-1',
        'ok ( ) Yes',
        'ok (x) No',
        'note = ',
        'ok_2 ( ) Yes',
        'ok_2 (x) No',
        'note_3 = ',
      ],
      ['reference = R-1', 'note_2 = last', 'pick ( ) A', 'pick (x) B', 'part_inner = in'],
    ]);
    expect((await PDFDocument.load(bytes)).getForm().getFields()).toHaveLength(8);
  });

  it.each([
    ['md', '| A |\n|---|\n| {?form a} |\n\n{?form b}'],
    ['html', '<table><tr><td>{?form a}</td></tr></table><p>{?form b}</p>'],
  ])('comes from a .%s template too', async (ending, template) => {
    const data = { a: box('a', '*x* <y>'), b: check('b', true, { text: '<Yes>' }) };
    const { fields, texts, codes } = await renderForm(textFile(`t.${ending}`, template), data);
    expect([fields, codes]).toEqual([['a = *x* <y>', 'b [x]'], []]);
    expect(texts[0]).toContain('<Yes>');
  });

  it('stands in a text box and a footnote too', async () => {
    const file = await wordFile(p(textBox('{?form a}'), footnoteReference(1)), {
      parts: { footnotes: footnote(1, '{?form b}') },
    });
    const { fields } = await renderForm(file, { a: box('a', 'A'), b: box('b', 'B') });
    expect(fields.sort()).toEqual(['a = A', 'b = B']);
  });

  it('keeps a value that it cannot show, and says so', async () => {
    const data = { a: box('a', '山田'), b: box('b', 'long '.repeat(40)) };
    const { fields, diagnostics } = await renderForm(await wordFile('{?form a} {?form b}'), data);
    expect(fields).toEqual(['a = 山田', `b = ${data.b.value}`]);
    expect(diagnostics.map(({ code }) => code).sort()).toEqual(['missing-glyph', 'not-drawn']);
    expect(diagnostics.find(({ code }) => code === 'not-drawn').location.excerpt).toBe('{?form b}');
  });
});

describe('in other files', () => {
  const data = {
    a: box('a', '<b>*Ada*', { width: 100 }),
    b: radio('b', 'Yes'),
    c: box('c', '山田'),
  };

  it('Word shows boxes of the same size, and warns once', async () => {
    const document = await renderWord('{?form a}{?form b}{?form c}', data);
    expect(document.codes).toEqual(['needs-pdf']);
    expect(document.values('extent', 'cx')).toEqual([`${100 * 12700}`, `${11 * 12700}`]);
    expect(document.values('docPr', 'descr')[0]).toContain('<b>*Ada*');
    expect(document.runs()).toEqual(['\u00A0Yes', '山田 [bdr,shd]']);
    expect(await validate(document.bytes)).toEqual([]);
  });

  it.each(['html', 'md'])('.%s shows a box whose value stays text', async (ending) => {
    const { text, codes } = await renderText(ending, '{?form a}', data);
    expect(codes).toEqual(['needs-pdf']);
    expect(text).toMatch(/^<span style="[^"]*width:100pt[^"]*">&#60;b&#62;&#42;Ada&#42;<\/span>$/);
  });
});

describe('lint', () => {
  const lint = async (value) => {
    const template = await compile(await wordFile('{?form a}'));
    const diagnostics = await template.lint({ data: { a: value } });
    return diagnostics.map(({ message }) => message.replace('{?form a}: ', ''));
  };

  it('has nothing to say of a sound field', async () => {
    expect(await lint([box('a', 'x'), check('b', true)])).toEqual([]);
  });

  it.each([
    ['Ada', 'a has to be an object such as'],
    [{ name: 'a' }, 'a has no "type"'],
    [[box('a'), { type: 'text' }], 'a[1] has no "name"'],
    [{ type: 'chekbox', name: 'a' }, 'a.type is the text "chekbox", but has to be one of'],
    [
      box('a', '', { heigth: 20 }),
      'a.heigth is not a key that this tag reads. Did you mean "height"?',
    ],
    [box('a', '', { width: 0 }), 'has to be a length from 4 to 1584 points'],
    [check('a', 'maybe'), 'has to be true or false'],
  ])('finds the mistake in %j', async (value, message) => {
    expect(await lint(value)).toEqual([expect.stringContaining(message)]);
  });
});
