/** A name that every JavaScript object has is a name like any other, wherever a file brings it. */
import { afterEach, describe, expect, it } from 'vitest';
import { JsonText } from '../../src/engine/form/json-text.ts';
import { readTemplate } from '../../src/engine/formats/index.ts';
import { compile } from '../../src/engine/index.ts';
import { readRequest } from '../../src/engine/project/request/read-request.ts';
import { openSession } from '../assist.ts';
import { importFor } from '../import.ts';
import { renderWord } from '../render-word.ts';
import { renderRtf, rtf } from '../rtf.ts';
import { query, runnerOf } from '../sql.ts';
import { problems, renderText, textFile } from '../text.ts';
import { p, wordFile } from '../word.ts';
import { workbookFile } from '../workbook.ts';

const SHARED = [Object, Object.prototype, Object.prototype.toString, Array.prototype];
const snapshot = () => SHARED.map((object) => Reflect.ownKeys(object));
const before = snapshot();

afterEach(() => expect(snapshot()).toEqual(before));

describe.each(['__proto__', 'constructor', 'toString'])('the name %s', (name) => {
  const tag = `{this["${name}"].a}`;
  const json = `{"${name}": {"a": "x"}}`;

  it.each([json, `${json} // read the slow way`])('is a key of JSON (%#)', async (data) => {
    expect(await renderText('txt', tag, data)).toMatchObject({ text: 'x', codes: [] });
  });

  it.each([
    ['CSV', `${name}.a,b\nx,y`],
    [
      'a workbook',
      workbookFile({
        [name]: [
          [`${name}.a`, 'b'],
          ['x', 'y'],
        ],
      }),
    ],
    ['XML', textFile('a.xml', `<ROWSET><ROW><${name}><a>x</a></${name}><b>y</b></ROW></ROWSET>`)],
  ])('is a heading of %s', async (_kind, file) => {
    expect((await importFor(`${tag}{b}`, file)).letters).toEqual(['xy']);
  });

  it('is a field that a column is given to', async () => {
    const columns = { 0: { field: [name, 'a'] } };
    expect((await importFor(`${tag}{b}`, 'one,b\nx,y', { columns })).letters).toEqual(['xy']);
  });

  it('is a table, a column, a variable and an alias of a query', async () => {
    const runner = await runnerOf({ [`${name}.csv`]: `${name},b\nx,y` });
    const text = `select cursor(select "${name}" "a" from "${name}" where b = :${name}) "${name}"`;
    const { data, problems } = await query(runner, text, { binds: { [name.toUpperCase()]: 'y' } });
    expect([problems, data.replace(/\s/g, '')]).toEqual([[], `[{"${name}":[{"a":"x"}]}]`]);
  });

  it('is a field of the form', async () => {
    const session = await openSession(textFile('a.md', tag), { data: json });
    expect(session.filling.fields()).toMatchObject([{ name, fields: [{ name: 'a' }] }]);
    const typed = new JsonText('{}').set([name, 'a'], '"y"').text;
    expect((await renderText('txt', tag, typed)).text).toBe('y');
  });

  it('is a key of a request', async () => {
    const template = `{"template_type": "md", "file": "${btoa(tag)}", "${name}": {"a": 1}}`;
    const text = `{"template": ${template}, "${name}": {"a": 1}, "files": [{"data": [${json}]}]}`;
    const { data } = readRequest(textFile('a.json', text));
    expect((await renderText('txt', tag, data)).text).toBe('x');
  });

  it('is a property of a schema, which a record has only if it says so', async () => {
    const properties = `"properties": {"b": {"format": "${name}"}, "${name}": {"type": "object"}}`;
    const check = (schema, data) => problems('{b}', data, { schema });
    expect(await check(`{${properties}}`, { b: 'y' })).toEqual([]);
    expect(await check(`{${properties}}`, `{"b": "y", "${name}": 1}`)).toEqual([
      'invalid-data at 1',
    ]);
    expect(await check(`{${properties}, "required": ["${name}"]}`, { b: 'y' })).toEqual([
      expect.stringMatching(/^invalid-data/),
    ]);
  });

  it('is an unknown element, attribute and style of rich text', async () => {
    const style = `${name}: 1; color: ${name}; list-style: ${name}; border: 1px ${name}`;
    const a = `<ol ${name}="1" type="${name}" style="${style}"><li><constructor>x</ol>`;
    expect((await renderWord('{_a}', { a })).blocks).toEqual(['x']);
    expect((await renderRtf(rtf`«_a»`, { a })).text).toMatch(/^1\.\sx\s*$/);
  });

  it('is an unknown element and value of a Word file', async () => {
    const section = `<w:sectPr><w:headerReference w:type="${name}" r:id="header1"/></w:sectPr>`;
    const body = [p('{a}', `<w:r><${name} xmlns=""/></w:r>`), section];
    const file = await wordFile(body, { parts: { header1: p('{a}') } });
    expect((await readTemplate(file)).text).not.toMatch(/function|object/i);
    expect((await (await compile(file)).render({ a: 'x' })).diagnostics).toEqual([]);
  });
});
