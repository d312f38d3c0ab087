import { GalleyError } from '../../galley-error.ts';
import type { NamedFile } from '../../types.ts';
import { library } from '../assets/library.ts';
import { kindOf, latin1 } from '../pictures/inspect.ts';
import { readPicture } from '../pictures/read.ts';
import { ContentError } from '../resources.ts';
import type { PagesFile } from './model.ts';

const pdfReader = library(() => import('./read-pdf.ts'));
const wordReader = library(() => import('../../formats/docx/package/open.ts'));

const UNKNOWN_KIND = 'is not a PDF, a Word file or a picture. Save it as a PDF.';
/** A PDF may have this many bytes of anything before its header. */
const HEADER_REACH = 1024;

async function readWord(file: NamedFile): Promise<PagesFile> {
  const { openWordPackage } = await wordReader();
  try {
    const container = await openWordPackage({ ...file, name: 'It' });
    return { kind: 'word', name: file.name, container };
  } catch (error) {
    if (!(error instanceof GalleyError)) throw error;
    const isOtherKind = error.code === 'not-a-word-file';
    throw new ContentError(isOtherKind ? UNKNOWN_KIND : `can't give pages. ${error.message}`);
  }
}

/** Its kind is told from its bytes. Rejects with a `ContentError`. */
export async function readPages(file: NamedFile): Promise<PagesFile> {
  const { name, bytes } = file;
  if (kindOf(bytes)) return { kind: 'picture', name, picture: await readPicture(bytes) };
  const head = latin1(bytes, 0, HEADER_REACH);
  if (head.startsWith('PK') || !head.includes('%PDF-')) return readWord(file);
  return { kind: 'pdf', name, document: await (await pdfReader()).readPdf(bytes) };
}
