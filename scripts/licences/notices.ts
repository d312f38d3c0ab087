/** The page of licence texts that goes with the designer. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { enclosed, licenceOverrides } from './enclosed.ts';
import { noticeFiles, readManifest } from './packages.ts';

export interface Notice {
  name: string;
  /** Its version, or the package that holds it. */
  origin: string;
  licence: string;
  remark?: string;
  files: string[];
}

function standardText(licence: string): string[] {
  const file = fileURLToPath(new URL(`texts/${licence}.txt`, import.meta.url));
  return existsSync(file) ? [file] : [];
}

function ownNotice(folder: string): Notice {
  const { name, version, license, author } = readManifest(folder);
  const licence = licenceOverrides[name] ?? license;
  if (!licence)
    throw new Error(`${name} names no licence. Add it to scripts/licences/enclosed.ts.`);
  const notice = { name, origin: version, licence, files: noticeFiles(folder) };
  if (notice.files.length > 0) return notice;

  const holder = (typeof author === 'object' ? author.name : author)?.replace(/\s*[<(].*/, '');
  const credit = holder ? `By ${holder}. ` : '';
  const remark = `${credit}The package has no licence file, so this is the standard text.`;
  return { ...notice, remark, files: standardText(licence) };
}

/** The notice of a package, and those of what it encloses. */
export function noticesOf(folder: string): Notice[] {
  const own = ownNotice(folder);
  const inner = (enclosed[own.name] ?? []).map((part) => ({
    ...part,
    origin: `in ${own.name}`,
    files: part.files?.map((file) => join(folder, file)) ?? standardText(part.licence),
  }));
  return [own, ...inner];
}

/** Markdown, with a heading for each notice. A text that several have is given once. */
export function noticePage(notices: Notice[]): string {
  const firstWith = new Map<string, string>();
  const quote = (file: string, name: string): string => {
    const text = readFileSync(file, 'utf8').replaceAll('\r', '').trimEnd();
    const first = firstWith.get(text);
    if (first) return `The same text as under ${first}.`;
    firstWith.set(text, name);
    return `~~~~~~~~text\n${text.replace(/^~{8,}$/gm, '')}\n~~~~~~~~`;
  };
  const sections = notices.flatMap(({ name, origin, licence, remark, files }) => [
    `## ${name} - ${origin} (${licence})`,
    ...(remark ? [remark] : []),
    ...files.map((file) => quote(file, name)),
  ]);
  const introduction =
    'Galley is built with the libraries, fonts and icons below, each under its own licence.';
  return `${['# Licences', introduction, ...sections].join('\n\n')}\n`;
}
