import { describe, expect, it } from 'vitest';
import { projectOf } from '../../../../test/project.ts';
import { textFile } from '../../../../test/text.ts';
import { readProjectFile } from '../read-project-file.ts';
import { writeProjectFile } from '../write-project-file.ts';
import { readRequest } from './read-request.ts';
import { writeRequest } from './write-request.ts';

const template = { template_type: 'md', file: btoa('Hi {who}') };
const files = [{ data: [{ who: 'Ines' }] }];
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);
const read = (request) =>
  readRequest(
    textFile('debug.json', typeof request === 'string' ? request : JSON.stringify(request)),
  );

describe('reading', () => {
  it('takes template, sub-templates, delimiters, locale and data', () => {
    const project = read({
      template: {
        ...template,
        file: 'SGkg\r\ne3dob30=',
        start_delimiter: '{{',
        end_delimiter: '}}',
      },
      output: {
        output_type: 'md',
        output_locale: 'de_AT',
        output_merge: 'false',
        output_split: '',
      },
      templates: [
        { name: 'top', mime_type: 'text/plain', file_source: 'plain', file_content: 'Top' },
        { name: 'end', file_content: btoa('End') },
      ],
      files,
      prepend_files: [],
      version: '25.1',
    });
    expect(project).toMatchObject({
      name: 'debug',
      template: textFile('debug.md', 'Hi {who}'),
      files: [textFile('top.txt', 'Top'), textFile('end.md', 'End')],
      settings: { delimiters: '{{ }}', locale: 'de-AT' },
      data: '{\n  "who": "Ines"\n}\n',
      notes: [],
    });
  });

  it('keeps added pages through a project file and back into a request', async () => {
    const entry = (filename, text) => ({ filename, file_content: btoa(text) });
    const project = read({
      template,
      files,
      prepend_files: [entry('a.pdf', 'A')],
      append_files: [
        entry('a.pdf', 'A'),
        entry('a.pdf', 'B'),
        { file_url: 'https://example.com/c' },
      ],
    });
    expect(project.files).toEqual([textFile('a.pdf', 'A'), textFile('a (2).pdf', 'B')]);
    expect(project.notes).toEqual([expect.stringContaining('not fetched: append 3.pdf')]);
    const saved = await readProjectFile({ name: 'p.galley', bytes: writeProjectFile(project) });
    expect(saved.settings).toMatchObject({
      prependFiles: ['a.pdf'],
      appendFiles: ['a.pdf', 'a (2).pdf', 'append 3.pdf'],
    });
    expect(JSON.parse(textOf(writeRequest(saved)))).toMatchObject({
      output: { output_type: 'pdf' },
      prepend_files: [{ ...entry('a.pdf', 'A'), mime_type: 'application/pdf' }],
      append_files: [entry('a.pdf', 'A'), entry('a (2).pdf', 'B')],
    });
  });

  it('drops secrets and code, fetches nothing, and names each without its value', () => {
    const project = read({
      api_key: 'SECRET',
      transformation_function: 'SECRET',
      ipp: { location: 'SECRET', password: 'SECRET' },
      template,
      output: { output_type: 'pdf', output_read_password: 'SECRET', output_copies: 2 },
      files: [
        { filename: 'a', data: { who: 'Ines' }, auth: 'SECRET' },
        { datasource: 'rest', endpoint: 'SECRET', headers: [{ Cookie: 'SECRET' }] },
      ],
      templates: [{ name: 'end', file_source: 'file', file_url: 'SECRET' }],
    });
    expect(JSON.stringify(project)).not.toContain('SECRET');
    expect(JSON.parse(project.data)).toEqual([{ filename: 'a', data: { who: 'Ines' } }]);
    expect(project.notes).toEqual([
      'Keys and passwords were dropped: api_key, ipp.password, output.output_read_password, files[0].auth, files[1].headers.',
      expect.stringMatching(/^Code was not run.*: transformation_function\.$/),
      'Options that Galley lacks were left out: ipp, output.output_copies.',
      expect.stringContaining('not fetched: files[1].'),
      expect.stringContaining('not fetched: end.md.'),
      expect.stringContaining('pdf output'),
    ]);
  });

  it('reads UTF-16, and keeps every digit', () => {
    const text = `\uFEFF{"template": ${JSON.stringify(template)}, "files": [{"data": {"n": 9007199254740993}}]}`;
    const { data } = readRequest({ name: 'a.json', bytes: Buffer.from(text, 'utf16le') });
    expect(data).toContain('9007199254740993');
  });

  it('keeps apart records that have a field called "data"', () => {
    const entries = [{ data: { data: { a: 1 } } }, { data: { data: { a: 2 } } }];
    expect(JSON.parse(read({ template, files: entries }).data)).toEqual(entries);
  });

  it('takes HTML given as text, and gives no template for one that is only pointed at', () => {
    expect(read({ template: { html_template_content: '<p>é</p>' }, files }).template).toEqual(
      textFile('debug.html', '<p>é</p>'),
    );
    expect(read({ template: { template_type: 'docx', filename: 'a.docx' }, files })).toMatchObject({
      template: undefined,
      data: expect.stringContaining('Ines'),
    });
  });

  it.each([
    '[{"filename": "a", "data": {"template": "x"}}]',
    '{"template": {"file": "a.txt"}, "files": ["a", "b"], "output": "screen"}',
    '{"template": {"template_type": "invoice"}}',
    '{"template": "half',
  ])('takes %s for data', (text) => {
    expect(read(text)).toBeUndefined();
  });

  it.each([
    ['{"api_key": "SECRET",\n"template": {"template_type": "md", "file": "SG', 'at line 2'],
    [{ template: { ...template, file: '%%' }, files }, 'damaged base64 in template.file'],
    [{ template: { ...template, template_type: 'xlsx' }, files }, 'of the type "xlsx"'],
    [{ template: { ...template, start_delimiter: '{', end_delimiter: '>' }, files }, 'not a pair'],
    [{ template, files: [{ data: 'text' }] }, 'no data in files[0]'],
  ])('refuses case %# with its cause', (request, words) => {
    expect(() => read(request)).toThrow(words);
  });
});

describe('writing', () => {
  it('gives strict JSON that reads back as the same project', () => {
    const project = projectOf('<<who>>', '[{"n": 9007199254740993}, /* two */ {"n": 1.50},]', {
      files: [textFile('end.md', 'Grüße')],
      settings: { delimiters: '<< >>', locale: 'de-DE' },
    });
    const written = writeRequest(project);
    expect(JSON.parse(textOf(written)).templates).toMatchObject([{ name: 'end' }]);
    const back = readRequest({ name: 'Note.json', bytes: written.bytes });
    expect(back).toEqual({ ...project, data: expect.any(String), notes: [] });
    expect(back.data.replace(/\s/g, '')).toBe('[{"n":9007199254740993},{"n":1.50}]');
  });

  it('puts a picture where the data names it, and says what a request has no place for', () => {
    const written = writeRequest(
      projectOf('{%logo}', '{"logo": "Logo.svg"}', {
        files: [textFile('logo.svg', '<svg/>'), textFile('spare.png', '')],
        schema: '{}',
      }),
    );
    expect(JSON.parse(textOf(written)).files).toEqual([{ data: { logo: btoa('<svg/>') } }]);
    expect(written.notes).toEqual([
      expect.stringContaining('logo.svg'),
      'A request has no place for the schema, spare.png.',
    ]);
  });

  it('refuses broken data', () => {
    expect(() => writeRequest(projectOf('', '{\n"a" 1}'))).toThrow('a mistake on line 2');
  });
});
