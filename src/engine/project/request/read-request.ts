import { parseJson } from '../../data/json.ts';
import { tryDecodeText } from '../../data/text-encoding.ts';
import { isLocale } from '../../evaluate/dates/date-time.ts';
import { isList, isObject, type DataObject } from '../../evaluate/values.ts';
import { fileEnding } from '../../formats/index.ts';
import { GalleyError } from '../../galley-error.ts';
import { delimiterChoices } from '../../syntax/delimiters.ts';
import type { Delimiters, NamedFile } from '../../types.ts';
import { stemOf, usualSettings, type PortableProject } from '../project.ts';
import { readAddedPages } from './added-pages.ts';
import { describeLeftOut } from './left-out.ts';
import { readRequestData } from './request-data.ts';
import { readRequestTemplate, readSubTemplates, RequestError, textOf } from './request-files.ts';

export interface ReadRequest extends Omit<PortableProject, 'template'> {
  /** Absent where the request has none, or only points at one. */
  template?: NamedFile;
  /** What was left out, a sentence or two for each kind. */
  notes: string[];
}

/** Spares plain data a parse. */
const MAY_BE_REQUEST = /"(template|output|api_key)"\s*:/;
/** Enough to tell a request that can't be parsed, whose secrets must not be kept as broken data. */
const SIGNS_OF_REQUEST =
  /"(template_type|output_type|[ac]op_remote_debug)"\s*:|"template"\s*:\s*\{\s*"file"/;
const TEMPLATE_KEYS = ['template_type', 'template_hash', 'html_template_content'];

function objectOf(value: unknown): DataObject {
  return isObject(value) ? value : {};
}

/** Data may have fields called "template" and "files" too, so it takes a key that only AOP uses. */
function isRequest(value: unknown): value is DataObject {
  if (!isObject(value)) return false;
  const template = objectOf(value.template);
  const hasAopTemplate = TEMPLATE_KEYS.some((key) => key in template);
  if (!isList(value.files)) return hasAopTemplate && 'file' in template;
  const hasData = value.files.some((entry) => 'data' in objectOf(entry));
  const hasOutput = Object.keys(objectOf(value.output)).some((key) => key.startsWith('output_'));
  return hasAopTemplate || hasOutput || (hasData && ('api_key' in value || 'file' in template));
}

function delimitersOf(template: DataObject): Delimiters {
  const start = textOf(template.start_delimiter).trim();
  const end = textOf(template.end_delimiter).trim();
  const pair = delimiterChoices.find((choice) => {
    const [open, close] = choice.split(' ');
    return (!start || start === open) && (!end || end === close);
  });
  if (pair) return pair;
  throw new RequestError(
    `has the delimiters "${start}" and "${end}", which are not a pair that Galley reads. Change template.start_delimiter and end_delimiter, and the tags, to one of '${delimiterChoices.join("', '")}'.`,
  );
}

function toProject(name: string, request: DataObject, text: string): ReadRequest {
  if (request.files !== undefined && !isList(request.files))
    throw new RequestError('has "files" that is not a list. Write it as [{"data": {…}}].');
  const given = objectOf(request.template);
  const output = objectOf(request.output);
  const template = readRequestTemplate(given, name);
  const type = template ? fileEnding(template.name) : 'docx';
  const subTemplates = readSubTemplates(request.templates, type);
  const added = readAddedPages(request, subTemplates.files);
  const { data, notes: dataNotes } = readRequestData(text);
  const notes = [...describeLeftOut(request), ...dataNotes, ...subTemplates.notes, ...added.notes];

  const settings = { ...usualSettings, ...added.settings, delimiters: delimitersOf(given) };
  const locale = textOf(output.output_locale).replace('_', '-');
  if (isLocale(locale)) settings.locale = locale;
  else if (locale) notes.push(`The locale "${locale}" is unknown, so ${settings.locale} is used.`);
  const wanted = textOf(output.output_type).toLowerCase();
  if (template && wanted && wanted !== type)
    notes.push(`It asks for ${wanted} output. In Galley, you choose the format of each document.`);

  const { files } = added;
  return { name, template, data, hasSampleData: false, schema: '', files, settings, notes };
}

/**
 * Reads an AOP request, or gives nothing if the file is something else. Only the template, the sub-templates,
 * the added pages, the data, the delimiters and the locale are taken; nothing is fetched or run.
 */
export function readRequest(file: NamedFile): ReadRequest | undefined {
  const decoded = tryDecodeText(file.bytes);
  const text = decoded?.text ?? new TextDecoder().decode(file.bytes);
  if (!MAY_BE_REQUEST.test(text)) return undefined;
  const parsed = parseJson(text);
  try {
    if (parsed.problem) {
      if (!SIGNS_OF_REQUEST.test(text)) return undefined;
      const lines = text.slice(0, parsed.problem.span.start).split('\n');
      throw new RequestError(
        `is an AOP request whose JSON is broken or cut off at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}. Download it again, or mend it there.`,
      );
    }
    if (!isRequest(parsed.value)) return undefined;
    if (!decoded) {
      const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
      throw new RequestError(
        `has a character on line ${line} that is not in the UTF-8 encoding. Save the file as UTF-8.`,
      );
    }
    return toProject(stemOf(file.name), parsed.value, text);
  } catch (error) {
    if (error instanceof RangeError)
      throw new GalleyError(
        'bad-request',
        `${file.name} is nested too deeply to read. Flatten it.`,
      );
    if (!(error instanceof RequestError)) throw error;
    throw new GalleyError('bad-request', `${file.name} ${error.message}`);
  }
}
