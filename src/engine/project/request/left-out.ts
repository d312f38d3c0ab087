/** Tells what a request holds beyond a project. It names keys and never quotes a value, which may be secret. */
import { printPath, type JsonPath } from '../../data/json-document.ts';
import { isList, isObject, type DataObject } from '../../evaluate/values.ts';

const SECRET = /key$|password|passphrase|secret|token|auth|certificate|credential|^headers$/i;
const CODE = /function|command|script|^post_process$/i;
/** These say who sent the request, and change no document. */
const BOOKKEEPING = /version$|remote_debug$|^(tool|mode|logging)$/;
const MOST_NAMED = 12;

const FILE_ENTRY = /^(name|filename|mime_type|file_(source|content|url))$/;

/** For each part of a request, the keys that are read or that are reported elsewhere. */
const READ: Record<string, RegExp> = {
  template: /^(template_(type|hash)|file(name)?|url|html_template_content|(start|end)_delimiter)$/,
  output: /^output_(type|encoding|converter|locale)$/,
  files: /^(filename|name|data|datasource|endpoint|method|body|query|aopireportoptions)$/,
  templates: FILE_ENTRY,
  prepend_files: FILE_ENTRY,
  append_files: FILE_ENTRY,
};

interface Entry {
  path: JsonPath;
  value: unknown;
}

/** PL/SQL sends an option that is not set as "" or "false". */
function isSet(value: unknown): boolean {
  if (isList(value) || isObject(value)) return Object.values(value).some(isSet);
  return Boolean(value) && value !== 'false';
}

function childrenOf({ path, value }: Entry): Entry[] {
  if (isList(value)) return value.map((item, index) => ({ path: [...path, index], value: item }));
  if (!isObject(value)) return [];
  return Object.entries(value).map(([key, item]) => ({ path: [...path, key], value: item }));
}

function keyOf({ path }: Entry): string {
  return String(path.at(-1));
}

function unreadEntries(request: DataObject): Entry[] {
  return childrenOf({ path: [], value: request }).flatMap((part) => {
    const read = Object.hasOwn(READ, keyOf(part)) ? READ[keyOf(part)] : undefined;
    if (!read) return [part];
    const holders = isList(part.value) ? childrenOf(part) : [part];
    return holders.flatMap(childrenOf).filter((entry) => !read.test(keyOf(entry)));
  });
}

function secretsIn(entry: Entry): Entry[] {
  if (!isSet(entry.value)) return [];
  return SECRET.test(keyOf(entry)) ? [entry] : childrenOf(entry).flatMap(secretsIn);
}

export function listNames(names: string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

function sentence(opening: string, entries: Entry[]): string[] {
  if (entries.length === 0) return [];
  return [`${opening}: ${listNames(entries.map(({ path }) => printPath(path)))}.`];
}

export function describeLeftOut(request: DataObject): string[] {
  const unread = unreadEntries(request).filter(({ value }) => isSet(value));
  const rest = unread.filter((entry) => !SECRET.test(keyOf(entry)));
  const code = rest.filter((entry) => CODE.test(keyOf(entry)));
  const options = rest.filter((entry) => !code.includes(entry) && !BOOKKEEPING.test(keyOf(entry)));
  return [
    ...sentence('Keys and passwords were dropped', unread.flatMap(secretsIn)),
    ...sentence("Code was not run, so the documents may differ from the server's", code),
    ...sentence('Options that Galley lacks were left out', options),
  ];
}
