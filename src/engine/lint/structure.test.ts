import { describe, expect, it } from 'vitest';
import { openSession } from '../../../test/assist.ts';
import { brief, fixed, lint } from '../../../test/lint.ts';
import { wordFile } from '../../../test/word.ts';
import { compile } from '../index.ts';
import { applyEdits } from '../syntax/edits.ts';
import { tagDefinitions } from '../tags/index.ts';

const line = (...data) => ({ type: 'line', lines: [{ name: 'Visits', data }] });
const check = async (template, data) => lint(await wordFile([template]), { data });

/** A template with the tag, and after it a chart for the tag that fills one. */
async function beforeChart(tag) {
  const maker = await compile(await wordFile(['{tag}', '{$c}']));
  const { bytes } = await maker.render({ tag, c: line({ x: 'a', y: 1 }) });
  return { name: 'a.docx', bytes };
}

describe('a mistake inside a value', () => {
  it.each([
    ['{"type": "colum", "columns": []}', 'bad-content at "colum"', '"column"'],
    [
      '[{"type": "pie", "pies": [], "options": [{"titel": "A"}]}]',
      'unknown-option at "titel"',
      '"title"',
    ],
  ])('%s is marked once, in the data, and mended', async (chart, expected, mended) => {
    const data = `{"c": ${chart}}`;
    const found = await check('{$c}', data);
    expect(brief(found)).toEqual([expected]);
    expect(found[0].location.source).toBe('data');
    expect(fixed(data, found[0])).toContain(mended);
    expect(await check('{$c}', fixed(data, found[0]))).toEqual([]);
  });

  it('is found in every record and pass, and named by its path', async () => {
    const shops = (y) => ({ shops: [{ c: line({ x: 'a', y: 1 }) }, { c: line({ x: 'a', y }) }] });
    const found = await check('{#shops}{$c}{/shops}', [shops('few'), shops(2), shops('many')]);
    expect(brief(found)).toEqual(['bad-content at "few"', 'bad-content at "many"']);
    expect(found[0].message).toMatch(/^\{\$c\}: shops\[1\]\.c\.lines\[0\]\.data\[0\]\.y is /);
  });

  it('is marked at the object that lacks a key, and at a value of the wrong kind', async () => {
    const found = await check('{$a} {$b} {$b}', { a: { lines: [] }, b: 'soon' });
    expect(found.map(({ location }) => location.source)).toEqual(['data', 'data']);
    expect(brief(found)).toEqual(['bad-content at "a"', 'bad-content at "soon"']);
  });

  it('is marked ten times at most', async () => {
    const points = Array.from({ length: 25 }, (_point, x) => ({ x, y: 1, color: 'bleu' }));
    const found = await check('{$c}', { c: line(...points) });
    expect(found).toHaveLength(10);
    expect(found[9].message).toContain('The same goes for 15 more places.');
  });
});

describe('help inside a value', () => {
  async function at(marked) {
    const session = await openSession(await wordFile(['{#shops}{$c}{/shops}']), {
      data: `{"shops": [{"c": ${marked.replace('‸', '')}}]}`,
    });
    const caret = { source: 'data', offset: '{"shops": [{"c": '.length + marked.indexOf('‸') };
    return { session, caret };
  }

  it.each([
    ['{"type": "line", "‸"}', 'lines', 'type'],
    ['{"type": ‸}', '"doughnut"', 'lines'],
    ['[{"options": [{"legend": {"‸"}}]}]', 'position', 'title'],
    ['{"lines": [{"data": [{"x": 1, "‸"}]}]}', 'y', 'x'],
    ['{"options": {"grid": ‸}}', 'false', '"false"'],
  ])('%s offers %s, and not %s', async (marked, offered, other) => {
    const { session, caret } = await at(marked);
    const labels = session.assisting.complete(caret).items.map(({ label }) => label);
    expect(labels).toContain(offered);
    expect(labels).not.toContain(other);
  });

  it('explains a key', async () => {
    const { session, caret } = await at('{"options": {"hole‸Size": 40}}');
    expect(session.assisting.hover(caret, 0)).toMatchObject({
      heading: 'holeSize: a number from 0 to 100',
      paragraphs: [expect.stringContaining('doughnut')],
    });
  });
});

describe.each(tagDefinitions.filter(({ sampleName }) => sampleName))(
  'the $name tag',
  ({ name }) => {
    async function withSnippet(input) {
      const empty = await openSession(await wordFile(['']), input);
      const { snippet, placeholder } = empty.assisting
        .reference()
        .find((entry) => entry.name === name);
      const sample = empty.assisting.sampleSnippet(name, 0);
      const template = await beforeChart(snippet.replace(placeholder, sample.field));
      const [data, schema] = ['data', 'schema'].map((key) => applyEdits(input[key], sample[key]));
      return { session: await openSession(template, { data, schema }), data };
    }
    const problemsOf = async (session) =>
      brief((await session.check(0)).filter(({ severity }) => severity !== 'hint'));

    it('is inserted with data that works, and that the schema allows', async () => {
      const schema = '{"properties": {"n": {}}, "additionalProperties": false}';
      const { session, data } = await withSnippet({ data: '[{"n": 1 /* kept */}]', schema });
      expect(await problemsOf(session)).toEqual([]);
      expect(data).toContain('/* kept */');
    });

    it('gets working sample data from the template, under a schema that allows it', async () => {
      const { session } = await withSnippet({ data: '', schema: '' });
      session.setData(session.generating.generate('data-from-template'));
      session.setSchema(session.generating.generate('schema-from-template'));
      expect(await problemsOf(session)).toEqual([]);
    });
  },
);

it('a sample never takes the place of a field', async () => {
  const session = await openSession(await wordFile(['']), { data: [{}, { sales_chart: 1 }] });
  expect(session.assisting.sampleSnippet('chart', 0).field).toBe('sales_chart_2');
});
