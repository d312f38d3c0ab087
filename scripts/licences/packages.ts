/** What npm has installed, and what each package says of its licence. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

const NOTICE_FILE = /^(licen[cs]e|copying|notice|third.?party)/i;
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** The folder of the package that a file belongs to, or nothing for a file of our own. */
export function packageOf(file: string): string | undefined {
  const folder = PACKAGE_FOLDER.exec(file.replaceAll('\\', '/').replace(/^\0/, ''))?.[0];
  return folder && resolve(folder);
}

/** Looks where Node would. */
export function findPackage(name: string, from: string): string {
  const folder = resolve(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  const parent = dirname(resolve(from));
  if (parent === resolve(from)) throw new Error(`${name} is not installed. Run npm install.`);
  return findPackage(name, parent);
}

/** The folders of all that a package depends on, however indirectly. */
export function dependenciesOf(folder: string, found = new Set<string>()): Set<string> {
  for (const name of Object.keys(readManifest(folder).dependencies ?? {})) {
    const dependency = findPackage(name, folder);
    if (!found.has(dependency)) dependenciesOf(dependency, found.add(dependency));
  }
  return found;
}

export function noticeFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => join(folder, entry.name));
}
