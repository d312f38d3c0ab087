import { tryDecodeText } from '../data/text-encoding.ts';
import { unzip } from '../formats/docx/package/unzip.ts';
import { GalleyError } from '../galley-error.ts';
import { limits } from '../limits.ts';
import { messageOf } from '../message-of.ts';
import type { NamedFile } from '../types.ts';
import { MANIFEST_PATH, ManifestError, readManifest, type FileEntry } from './manifest.ts';
import { lastSegment, type PortableProject } from './project.ts';

type Archive = Map<string, Uint8Array>;

const REMEDY = 'Get a fresh copy, or download it again as a project file in Galley.';

function notProject(name: string, actual: string): GalleyError {
  return new GalleyError('not-a-project', `${name} is ${actual}, not a Galley project. ${REMEDY}`);
}

function damaged(name: string, cause: string): GalleyError {
  return new GalleyError('damaged-file', `${name} is damaged: ${cause}. ${REMEDY}`);
}

async function unpack({ name, bytes }: NamedFile): Promise<Archive> {
  const head = new TextDecoder().decode(bytes.subarray(0, 200));
  if (head === '') throw notProject(name, 'an empty file');
  if (/^\s*<(!doctype|html)/i.test(head)) throw notProject(name, 'a web page');
  if (!head.startsWith('PK')) throw notProject(name, 'some other kind of file');
  try {
    return await unzip(name, bytes);
  } catch (error) {
    if (error instanceof GalleyError) {
      throw new GalleyError(
        error.code,
        `${name} unpacks to more than ${limits.unpackedBytes / 2 ** 20} MB. Save the project with fewer or smaller files.`,
      );
    }
    const reason = messageOf(error);
    if (/encrypted/i.test(reason)) {
      throw new GalleyError(
        'encrypted-file',
        `${name} is protected by a password. Unpack it, and zip it again without one.`,
      );
    }
    throw damaged(name, /central dir|end of data/i.test(reason) ? 'its end is cut off' : reason);
  }
}

/** `folder` is the manifest's, from which its paths count. */
function readContents(name: string, archive: Archive, folder: string): PortableProject {
  // macOS decomposes the accents in file names.
  const contents = new Map(Array.from(archive, ([path, bytes]) => [path.normalize(), bytes]));
  function bytesAt(path: string): Uint8Array {
    const bytes = contents.get((folder + path).normalize());
    if (!bytes) throw new ManifestError(`${MANIFEST_PATH} names ${path}, which is missing`);
    return bytes;
  }
  function textAt(path: string): string {
    const decoded = tryDecodeText(bytesAt(path));
    if (!decoded) throw new ManifestError(`${path} is not UTF-8 text`);
    return decoded.text;
  }
  const fileAt = (entry: FileEntry): NamedFile => ({
    name: entry.name,
    bytes: bytesAt(entry.path),
  });

  const manifest = readManifest(name, textAt(MANIFEST_PATH));
  return {
    name: manifest.name,
    template: fileAt(manifest.template),
    data: manifest.data ? textAt(manifest.data.path) : '{}',
    dataRows: manifest.data?.rows,
    hasSampleData: manifest.data?.isSample ?? false,
    schema: manifest.schema ? textAt(manifest.schema.path) : '',
    query: manifest.query && textAt(manifest.query.path),
    isQueryOff: manifest.query?.isOff ? true : undefined,
    tables: manifest.tables?.map((entry) => {
      const { date, number } = entry;
      return { ...fileAt(entry), date, number };
    }),
    binds: manifest.binds,
    files: manifest.files.map(fileAt),
    settings: manifest.settings,
  };
}

/** Reads a .galley file, or rejects with a `GalleyError`. The template in it is not checked. */
export async function readProjectFile(file: NamedFile): Promise<PortableProject> {
  const archive = await unpack(file);
  // Who unpacks a project and zips it again often takes its folder along.
  const [manifestPath] = [...archive.keys()]
    .filter((path) => lastSegment(path) === MANIFEST_PATH)
    .sort((a, b) => a.length - b.length);
  if (manifestPath === undefined) {
    const isOffice = archive.has('[Content_Types].xml');
    throw notProject(file.name, isOffice ? 'an Office document' : `a zip with no ${MANIFEST_PATH}`);
  }
  try {
    return readContents(file.name, archive, manifestPath.slice(0, -MANIFEST_PATH.length));
  } catch (error) {
    throw error instanceof ManifestError ? damaged(file.name, error.message) : error;
  }
}
