import CRC32 from 'crc-32';
import type { IncludedDocument } from '../../../content/documents/content.ts';
import { ContentError, type Resources } from '../../../content/resources.ts';
import { readSource } from '../../../content/sources.ts';
import { GalleyError } from '../../../galley-error.ts';
import type { CompiledWord } from '../compile/compile-word.ts';
import { findMainPart, openWordPackage } from '../package/open.ts';
import type { Package, Part } from '../package/package.ts';

/** A Word document that goes into another. */
export interface Guest {
  container: Package;
  main: Part;
  /** The same for every use of one file, however it was filled. */
  key: string;
  /** The data gave it, and not the template's author. */
  isFromData: boolean;
}

function guestOf(container: Package, key: string, isFromData: boolean): Guest {
  const main = findMainPart(container);
  if (!main) throw new Error('Its main part is missing');
  return { container, main, key, isFromData };
}

/** Damage has to show now, as a refusal, and not when half of the document is written. */
function readAhead({ container, main }: Guest, types: string[]): void {
  const indexes = container.parts.filter(({ path }) => /\.rels$|^\[Content_Types/i.test(path));
  const related = types.flatMap((type) => container.related(main.path, type));
  for (const part of [...indexes, ...related]) part.parse();
}

function reasonOf(error: unknown): string {
  if (error instanceof GalleyError) return error.message;
  return `${error instanceof Error ? error.message : ''}. Let Word repair the file, and save it again.`;
}

/** Rejects with a `ContentError` unless the value gives a sound Word document. */
export async function readGuest(source: string, resources: Resources): Promise<Guest> {
  const { bytes, name = 'The file' } = await readSource(source, resources);
  try {
    const container = await openWordPackage({ name, bytes });
    const guest = guestOf(container, `${bytes.length} ${CRC32.buf(bytes)}`, true);
    readAhead(guest, ['styles', 'numbering', 'footnotes', 'endnotes', 'diagramData']);
    return guest;
  } catch (error) {
    throw new ContentError(`can't be embedded. ${reasonOf(error)}`);
  }
}

export function includedGuest({ template, filled }: IncludedDocument): Guest {
  try {
    // Only a Word file is ever linked to a Word template.
    const container = (filled as ReturnType<CompiledWord['fill']>).toPackage();
    const guest = guestOf(container, template.name, false);
    // Its styles and lists were read when it was compiled.
    readAhead(guest, ['footnotes', 'endnotes', 'diagramData']);
    return guest;
  } catch (error) {
    throw new ContentError(`is ${template.name}, which can't be included. ${reasonOf(error)}`, {
      severity: 'error',
    });
  }
}
