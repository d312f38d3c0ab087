import { readData, REPORT_OPTIONS } from '../../data/records.ts';
import { encodeText } from '../../data/text-encoding.ts';
import { fileEnding } from '../../formats/index.ts';
import { GalleyError } from '../../galley-error.ts';
import { delimiterPair } from '../../syntax/delimiters.ts';
import type { NamedFile } from '../../types.ts';
import { stemOf, usualSettings, type PortableProject } from '../project.ts';
import { ADDED_PAGES_KEYS } from './added-pages.ts';
import { listNames } from './left-out.ts';
import { printBlock, printNode } from './print-node.ts';
import { MEDIA_TYPES, templateTypeOf } from './template-types.ts';

export interface WrittenRequest {
  bytes: Uint8Array;
  /** Where the request differs from the project. */
  notes: string[];
}

const BLOCK = 8192;
const PAGE_MEDIA_TYPES = new Map([
  ['pdf', 'application/pdf'],
  ['jpg', 'image/jpeg'],
  ['tif', 'image/tiff'],
  ['svg', 'image/svg+xml'],
]);

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += BLOCK)
    binary += String.fromCharCode(...bytes.subarray(start, start + BLOCK));
  return btoa(binary);
}

/** A server lacks the project's files, so a value that names one becomes that file. `inlined` are those. */
function printFiles({ data, files }: PortableProject): { printed: string; inlined: NamedFile[] } {
  const { records, errors, json } = readData(data);
  const [error] = errors;
  if (error) {
    throw new GalleyError(
      'bad-request',
      `No request was made, because the data has a mistake on line ${error.location.line}: ${error.message}`,
    );
  }
  const byName = new Map(files.map((file) => [file.name.toLowerCase(), file]));
  const encoded = new Map<NamedFile, string>();
  function replace(text: string): string {
    const file = byName.get(text.trim().toLowerCase());
    if (!file) return text;
    const base64 = encoded.get(file) ?? toBase64(file.bytes);
    encoded.set(file, base64);
    return base64;
  }
  const entries = records.map(({ path, filename }) => {
    const node = json.nodeAt(path);
    const values = node?.type === 'object' ? printNode(node, { source: json.text, replace }) : '{}';
    const named = filename ? [`"filename": ${JSON.stringify(filename)}`] : [];
    const beside = path[1] === 'data' && json.nodeAt([...path.slice(0, 1), REPORT_OPTIONS]);
    const options = beside
      ? [`"${REPORT_OPTIONS}": ${printNode(beside, { source: json.text })}`]
      : [];
    return printBlock('{}', [...named, `"data": ${values}`, ...options]);
  });
  return { printed: printBlock('[]', entries), inlined: [...encoded.keys()] };
}

function subTemplatesOf(files: NamedFile[]): object[] {
  return files.map(({ name, bytes }) => ({
    name: stemOf(name),
    filename: name,
    mime_type: MEDIA_TYPES.get(templateTypeOf(name) ?? ''),
    file_source: 'base64',
    file_content: toBase64(bytes),
  }));
}

function filesNamed(names: string[] | undefined, { files }: PortableProject): NamedFile[] {
  return (names ?? []).flatMap(
    (name) => files.find((file) => file.name.toLowerCase() === name.toLowerCase()) ?? [],
  );
}

function addedFiles(project: PortableProject): NamedFile[] {
  return ADDED_PAGES_KEYS.flatMap(([, setting]) => filesNamed(project.settings[setting], project));
}

function addedEntry({ name, bytes }: NamedFile): object {
  const ending = fileEnding(name);
  return {
    filename: name,
    mime_type: MEDIA_TYPES.get(ending) ?? PAGE_MEDIA_TYPES.get(ending) ?? `image/${ending}`,
    file_source: 'base64',
    file_content: toBase64(bytes),
  };
}

function describeDifferences(project: PortableProject, inlined: NamedFile[]): string[] {
  const { files, schema, settings } = project;
  const used = [...inlined, ...addedFiles(project)];
  const unused = files.filter((file) => !templateTypeOf(file.name) && !used.includes(file));
  const lacking = [
    ...(schema.trim() ? ['the schema'] : []),
    ...(settings.timeZone ? ['the time zone'] : []),
    ...(settings.dropTagLines ? ['the dropping of tag lines'] : []),
    ...unused.map(({ name }) => name),
  ];
  const notes: string[] = [];
  if (inlined.length > 0) {
    const names = listNames(inlined.map(({ name }) => name));
    notes.push(`Where the data names ${names}, the request holds the file itself.`);
  }
  if (templateTypeOf(project.template.name) === 'rtf')
    notes.push('AOP lists no RTF templates. For an AOP server, save this one as .docx.');
  if (delimiterPair(settings.delimiters).isPlaceholder)
    notes.push(
      'An AOP server doesn’t read these placeholders. Convert the template to braces first.',
    );
  if (lacking.length > 0) notes.push(`A request has no place for ${listNames(lacking)}.`);
  return notes;
}

/** The JSON that an AOP server takes, with an entry for each record and no key. Throws if the data is broken. */
export function writeRequest(project: PortableProject): WrittenRequest {
  const { template, settings, files } = project;
  const type = templateTypeOf(template.name);
  const { open, close } = delimiterPair(settings.delimiters);
  const { printed, inlined } = printFiles(project);
  const member = (key: string, value: unknown): string =>
    `"${key}": ${JSON.stringify(value, null, 2)}`;
  const text = printBlock('{}', [
    member('template', {
      template_type: type,
      filename: template.name,
      start_delimiter: open,
      end_delimiter: close,
      file: toBase64(template.bytes),
    }),
    member('output', {
      // A server adds pages to a PDF only.
      output_type: addedFiles(project).length > 0 ? 'pdf' : type,
      output_encoding: 'raw',
      output_locale: settings.locale === usualSettings.locale ? undefined : settings.locale,
    }),
    `"files": ${printed}`,
    member('templates', subTemplatesOf(files.filter(({ name }) => templateTypeOf(name)))),
    ...ADDED_PAGES_KEYS.flatMap(([key, setting]) => {
      const added = filesNamed(settings[setting], project);
      return added.length > 0 ? member(key, added.map(addedEntry)) : [];
    }),
  ]);
  return { bytes: encodeText(`${text}\n`), notes: describeDifferences(project, inlined) };
}
