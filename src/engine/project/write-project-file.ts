import { encodeText } from '../data/text-encoding.ts';
import { GalleyError } from '../galley-error.ts';
import { limits } from '../limits.ts';
import { pack } from '../formats/docx/package/pack.ts';
import { zip } from '../formats/docx/package/zip.ts';
import type { NamedFile } from '../types.ts';
import { FORMAT, MANIFEST_PATH, VERSION, type FileEntry, type Manifest } from './manifest.ts';
import type { PortableProject } from './project.ts';

/** A name that unpacks on any system, and inside its folder. */
function safeName(name: string): string {
  return name.normalize().replace(/[\\/:*?"<>|\p{Cc}]|^\.|[. ]$|^$/gu, '_');
}

/** The bytes of a .galley file. The same project always gives the same bytes. */
export function writeProjectFile(project: PortableProject): Uint8Array {
  const entries: [string, Uint8Array][] = [];
  const taken = new Set<string>();

  function addFile(folder: string, { name, bytes }: NamedFile): FileEntry {
    let path = `${folder}/${safeName(name)}`;
    for (let number = 2; taken.has(path.toLowerCase()); number++)
      path = `${folder}/${number}-${safeName(name)}`;
    taken.add(path.toLowerCase());
    entries.push([path, bytes]);
    return { name, path };
  }

  function addText(path: string, text: string): { path: string } {
    entries.push([path, encodeText(text)]);
    return { path };
  }

  // One by one, so that nothing else of the caller's settings gets into the file.
  const { delimiters, dropTagLines, locale, timeZone, prependFiles, appendFiles } =
    project.settings;
  const manifest: Manifest = {
    format: FORMAT,
    version: VERSION,
    name: project.name,
    template: addFile('template', project.template),
    data: {
      ...addText('data.json', project.data),
      isSample: project.hasSampleData,
      rows: project.dataRows,
    },
    schema: project.schema === '' ? undefined : addText('schema.json', project.schema),
    query: project.query
      ? { ...addText('query.sql', project.query), isOff: project.isQueryOff }
      : undefined,
    tables: project.tables?.map((table) => {
      const { date, number } = table;
      return { ...addFile('tables', table), date, number };
    }),
    binds: project.binds,
    files: project.files.map((file) => addFile('files', file)),
    settings: { delimiters, dropTagLines, locale, timeZone, prependFiles, appendFiles },
  };
  entries.unshift([MANIFEST_PATH, encodeText(`${JSON.stringify(manifest, null, 2)}\n`)]);
  if (entries.reduce((sum, [, bytes]) => sum + bytes.length, 0) > limits.unpackedBytes) {
    throw new GalleyError(
      'file-too-large',
      `The project holds more than ${limits.unpackedBytes / 2 ** 20} MB, so its file could not be opened again. Remove its largest files, and keep them apart.`,
    );
  }
  return zip(entries.map(([path, bytes]) => [path, pack(path, bytes, true)]));
}
