/** The template and the sub-templates of a request. */
import { encodeText } from '../../data/text-encoding.ts';
import { isList, isObject, type DataObject } from '../../evaluate/values.ts';
import { fileEnding } from '../../formats/index.ts';
import type { NamedFile } from '../../types.ts';
import { lastSegment, stemOf } from '../project.ts';
import { listNames } from './left-out.ts';
import { MEDIA_TYPES, templateTypeOf, withEnding } from './template-types.ts';

/** Its message goes on from the name of the request's file. */
export class RequestError extends Error {}

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

function fromBase64(place: string, text: string): Uint8Array {
  let binary: string;
  try {
    const bare = text.replace(/^data:[^,]*,|\\[rn]|\s/g, '');
    binary = atob(bare.replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    throw new RequestError(
      `has damaged base64 in ${place}. Download the request again, or encode that file anew.`,
    );
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** Nothing where the request only points at a template that the server has or fetches. */
export function readRequestTemplate(given: DataObject, usualName: string): NamedFile | undefined {
  const label = lastSegment(textOf(given.filename));
  const name = stemOf(label) || usualName;
  const html = textOf(given.html_template_content);
  const base64 = textOf(given.file);
  if (!base64 && html) return { name: `${name}.html`, bytes: encodeText(html) };

  const declared = textOf(given.template_type).trim().toLowerCase() || fileEnding(label) || 'docx';
  const type = templateTypeOf(`.${declared}`);
  if (!type) {
    const known = [...MEDIA_TYPES.keys()].join(', ');
    throw new RequestError(
      `has a template of the type "${declared}", which Galley doesn't read. Use a request whose template_type is one of ${known}.`,
    );
  }
  if (!base64) return undefined;
  return { name: `${name}.${type}`, bytes: fromBase64('template.file', base64) };
}

/** The file of an entry, unless that only points at one. `place` is the entry's path in the request. */
export function contentOf(entry: DataObject, place: string): Uint8Array | undefined {
  const content = textOf(entry.file_content);
  if (!content) return undefined;
  return entry.file_source === 'plain'
    ? encodeText(content)
    : fromBase64(`${place}.file_content`, content);
}

function typeOfSubTemplate({ mime_type, filename, name }: DataObject): string | undefined {
  const mediaType = textOf(mime_type).toLowerCase();
  const [declared] = [...MEDIA_TYPES].find(([, known]) => known.toLowerCase() === mediaType) ?? [];
  return declared ?? templateTypeOf(textOf(filename)) ?? templateTypeOf(textOf(name));
}

/** Each is named so that `{?include name}` finds it. */
export function readSubTemplates(
  list: unknown,
  usualType: string,
): { files: NamedFile[]; notes: string[] } {
  const files: NamedFile[] = [];
  const absent: string[] = [];
  for (const [index, item] of (isList(list) ? list : []).entries()) {
    const entry = isObject(item) ? item : {};
    const stem =
      textOf(entry.name).trim() || stemOf(textOf(entry.filename)) || `template ${index + 1}`;
    const name = withEnding(stem, typeOfSubTemplate(entry) ?? usualType);
    const bytes = contentOf(entry, `templates[${index}]`);
    if (bytes) files.push({ name, bytes });
    else absent.push(name);
  }
  const note = `Sub-templates that it only points at were not fetched: ${listNames(absent)}. Add them to the project's files.`;
  return { files, notes: absent.length > 0 ? [note] : [] };
}
