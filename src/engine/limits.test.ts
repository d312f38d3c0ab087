import { afterEach, describe, expect, it, vi } from 'vitest';
import { renderText, textFile } from '../../test/text.ts';
import { p, wordFile } from '../../test/word.ts';
import { archive, workbookFile } from '../../test/workbook.ts';
import { readSource } from './data/import/source.ts';
import { readData } from './data/records.ts';
import { unzip } from './formats/docx/package/unzip.ts';
import { readTemplate } from './formats/index.ts';
import { compile } from './index.ts';
import { limits } from './limits.ts';
import { writeProjectFile } from './project/write-project-file.ts';
import { CompiledTemplate } from './template.ts';

const MEGABYTE = 2 ** 20;
const DOCTYPE = '<!DOCTYPE a [<!ENTITY b "c">]>';
const original = { ...limits };

/** Reaching some limits takes seconds, and hundreds of megabytes. */
function lower(changes) {
  Object.assign(limits, changes);
}

afterEach(() => {
  Object.assign(limits, original);
  vi.restoreAllMocks();
});

function refusal(text, code = 'limit-exceeded') {
  return { code, message: expect.stringContaining(text) };
}

/** Memory that is never touched costs nothing. */
function hugeFile(name, megabytes) {
  return { name, bytes: new Uint8Array(megabytes * MEGABYTE + 1) };
}

describe('a render', () => {
  it.each([
    ['{#1000000000|loop}x{/}', '5,000,000 times'],
    ['{#2000000|loop}{#4000000|loop}x{/}{/}', '5,000,000 times'],
    ['{"x".repeat(1e9)}', '20,000,000 characters'],
    ['{"x".padStart(1e9)}', '20,000,000 characters'],
    ['{"x".padEnd(1e9)}', '20,000,000 characters'],
    ['{[1, 2, 3].join("x".repeat(1e7))}', '20,000,000 characters'],
    ['{"x".repeat(2e7).concat("x")}', '20,000,000 characters'],
    ['{"x".repeat(2e7) + "x"}', '20,000,000 characters'],
    ['{"x".repeat(2e7).replace("x", "xx")}', '20,000,000 characters'],
    ['{"x".repeat(2e7).split("").length}', '5,000,000 items'],
    ['{list.concat(list).length}', '5,000,000 items'],
  ])('refuses %s', async (template, limit) => {
    const { diagnostics } = await renderText('txt', template, { list: new Array(3e6) });
    expect(diagnostics).toMatchObject([refusal(limit)]);
  });

  it.each([
    ['in a loop', '{#100|loop}{long}{/}'],
    ['without one', '{long}'.repeat(100)],
  ])('refuses output that grows %s, and gives only its start', async (_where, template) => {
    lower({ outputLength: 3_000_000 });
    const { text, diagnostics } = await renderText('txt', template, { long: 'x'.repeat(1e5) });
    expect(diagnostics).toMatchObject([refusal('3,000,000 characters')]);
    expect(text).toHaveLength(300_000);
  });

  it.each(['{#1000|loop}x{/}', '{"a".trim()}'.repeat(100), '{?include part}'])(
    'is stopped after a minute: %#',
    async (template) => {
      let now = 0;
      vi.spyOn(Date, 'now').mockImplementation(() => (now += 5000));
      const files = [textFile('part.txt', '{"a".trim()}'.repeat(100))];
      const compiled = await compile(textFile('a.txt', template), { files });
      expect((await compiled.render({})).diagnostics).toMatchObject([refusal('more than 60 s')]);
      expect(await compiled.lint({ data: {} })).toContainEqual(
        expect.objectContaining(refusal('more than 60 s')),
      );
    },
  );

  it.each(['html', 'docx'])('refuses Markdown that is too long to make .%s of', async (output) => {
    const template = await compile(textFile('a.md', '{@lines}'));
    const { diagnostics } = await template.render({ lines: 'a\n'.repeat(2_000_002) }, { output });
    expect(diagnostics).toMatchObject([refusal('2,000,000 lines')]);
  });

  it('counts the different things that it loads', async () => {
    lower({ loads: 20 });
    const { diagnostics } = await renderText('html', '{#30|loop}{|this}{/}');
    expect(diagnostics).toMatchObject([refusal('20 different')]);
    expect((await renderText('html', '{#30|loop}{|code}{/}', { code: 'A' })).codes).toEqual([]);
  });
});

describe('a lint without data', () => {
  const errorsOf = async (template) => {
    const found = await (await compile(textFile('a.txt', template))).lint({});
    return found.filter(({ severity }) => severity === 'error');
  };

  it.each([
    ['{#1000000000|loop}x{/}', '5,000,000 times'],
    ['{#3000|loop}{#rows}{#1000 * 3|loop}x{/}{/}{/}', '5,000,000 times'],
    ['{name + "x".repeat(1e9)}', '20,000,000 characters'],
  ])('refuses %s', async (template, limit) => {
    expect(await errorsOf(template)).toMatchObject([refusal(limit)]);
  });

  it.each([
    '{#3000|loop}x{/}{#3000|loop}x{/}',
    '{#3000|loop}{^3000|loop}x{/}{/}',
    '{#0|loop}{#1000000000|loop}x{/}{/}',
    '{#1000000000 - count|loop}x{/}',
  ])('passes %s', async (template) => {
    expect(await errorsOf(template)).toEqual([]);
  });
});

describe('a preview', () => {
  const preview = async (file, data) =>
    new CompiledTemplate(await readTemplate(file), {}).preview(readData(data), {}, true);
  const long = 'x'.repeat(2e7);

  it.each(['txt', 'csv', 'html', 'md', 'rtf', 'docx'])(
    'cuts huge values short in .%s',
    async (ending) => {
      const tags = '{long} '.repeat(40);
      const text = ending === 'rtf' ? `{\\rtf1 ${tags.replace(/[{}]/g, '\\$&')}}` : tags;
      const file = ending === 'docx' ? await wordFile([tags]) : textFile(`a.${ending}`, text);
      const { isTruncated, bytes, ...rest } = await preview(file, { long });
      expect(isTruncated).toBe(true);
      expect(bytes?.length ?? JSON.stringify(rest).length).toBeLessThan(1_500_000);
    },
  );

  it('keeps a long picture whole, and stops at many', async () => {
    const data = { picture: `data:image/png;base64,${long.slice(0, 1e6)}`, long };
    const one = await preview(textFile('a.html', '<img src="{picture}">'), data);
    expect([one.isTruncated, one.html.includes(data.picture)]).toEqual([false, true]);
    const many = await preview(textFile('a.html', '{@long}'.repeat(40)), data);
    expect([many.isTruncated, many.html.length < 7e7]).toEqual([true, true]);
  });
});

describe('data', () => {
  const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;

  it('may be JSON that is nested 1,000 deep, and no deeper', async () => {
    const template = await compile(textFile('a.txt', 'Hello'));
    expect((await template.render(nested(1000))).diagnostics).toEqual([]);
    for (const depth of [1001, 100_000]) {
      const tooDeep = [refusal('1,000 deep', 'bad-data')];
      expect((await template.render(nested(depth))).diagnostics).toMatchObject(tooDeep);
      expect(await template.lint({ schema: nested(depth) })).toMatchObject(tooDeep);
    }
  });

  const cyclic = { name: 'Ada', a: [] };
  cyclic.a.push(cyclic, cyclic);
  describe.each([
    ['contains itself', cyclic],
    ['is very deep', { name: 'Ada', a: [JSON.parse(nested(100_000))] }],
  ])('of a program that %s', (_how, data) => {
    it('serves tags that read a part of it', async () => {
      expect(await renderText('txt', '{name}', data)).toMatchObject({ text: 'Ada', codes: [] });
    });

    it.each(['{#a|break:"a"}{/}', '{#a|distinct:"a"}{/}', '{$d3 x}'])(
      'is refused by %s',
      async (template) => {
        const { diagnostics } = await renderText('html', template, {
          ...data,
          x: '1',
          x_data: data,
        });
        expect(diagnostics).toMatchObject([refusal('1,000 deep')]);
      },
    );
  });

  it('is not checked for ever against a pattern', async () => {
    lower({ schemaSeconds: { least: 0.25, perMegabyte: 0 } });
    const template = await compile(textFile('a.txt', '{a}'));
    const schema = { properties: { a: { type: 'string', pattern: '^(a+)+$' } } };
    const found = await template.lint({ schema, data: { a: `${'a'.repeat(60)}!` } });
    expect(found).toMatchObject([refusal('"pattern"')]);
  });
});

describe('a file', () => {
  it.each([
    ['a.docx', 512],
    ['a.md', 256],
    ['a.rtf', 256],
  ])('named %s is refused past %i MB', async (name, most) => {
    await expect(compile(hugeFile(name, most))).rejects.toMatchObject(
      refusal(`${name} is larger than ${most} MB`, 'file-too-large'),
    );
  });

  it('of data, or among the others, is refused for its size', async () => {
    lower({ contentBytes: MEGABYTE });
    const csv = textFile('a.csv', 'a,b\n'.repeat(MEGABYTE));
    await expect(readSource(csv, [])).rejects.toMatchObject(refusal('1 MB', 'file-too-large'));
    const file = textFile('a.html', '{%logo}');
    const template = await compile(file, { files: [hugeFile('logo.png', 1)] });
    const { diagnostics } = await template.render({ logo: 'logo.png' });
    expect(diagnostics).toMatchObject([refusal('larger than 1 MB')]);
    await expect(compile(file, { files: [hugeFile('a.ttf', 512)] })).rejects.toThrow('512 MB');
  });

  it.each(['word/document.xml', 'word/settings.xml', 'customXml/item1.xml'])(
    'is refused for a DOCTYPE in %s',
    async (part) => {
      const file = await wordFile(['Hello'], {
        parts: { settings: '' },
        files: { 'customXml/item1.xml': '<a/>' },
        rewrite: (xml, path) => (path === part ? xml.replace(/<\w/, `${DOCTYPE}$&`) : xml),
      });
      await expect(compile(file)).rejects.toThrow(`${part} has a DOCTYPE`);
    },
  );

  it('is refused for a DOCTYPE in a sheet', async () => {
    const parts = await unzip('', workbookFile({ Sheet: [['a'], [1]] }).bytes);
    const changed = Array.from(parts, ([path, bytes]) => {
      const xml = new TextDecoder().decode(bytes);
      return [path, xml.includes('<sheetData') ? xml.replace(/<\w/, `${DOCTYPE}$&`) : xml];
    });
    const file = archive('a.xlsx', Object.fromEntries(changed));
    await expect(readSource(file, [])).rejects.toThrow('has a DOCTYPE');
  });

  it('is refused for too many XML tags, or cells', async () => {
    lower({ xmlTags: 500, sheetCells: 50 });
    await expect(compile(await wordFile(p().repeat(300)))).rejects.toMatchObject(
      refusal('500 XML tags', 'file-too-large'),
    );
    const workbook = workbookFile({ Sheet: new Array(30).fill(['a', 'b']) });
    await expect(readSource(workbook, [])).rejects.toThrow(/sheet of more than .* cells/);
  });

  it('of a project is not written if it could not be read again', () => {
    const files = [hugeFile('a.pdf', 300), hugeFile('b.pdf', 300)];
    const project = {
      template: textFile('a.txt', ''),
      data: '{}',
      schema: '',
      settings: {},
      files,
    };
    expect(() => writeProjectFile(project)).toThrow('more than 512 MB');
  });
});
