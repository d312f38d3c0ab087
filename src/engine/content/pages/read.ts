import type { NamedFile } from '../../types.ts';
import { library } from '../assets/library.ts';
import { decode } from '../pictures/codecs/index.ts';
import { colourPng } from '../pictures/codecs/png.ts';
import { kindOf, latin1 } from '../pictures/inspect.ts';
import type { PictureFile } from '../pictures/picture.ts';
import { readPicture } from '../pictures/read.ts';
import { ContentError, type Resources } from '../resources.ts';
import type { PagesFile } from './model.ts';

const pdfReader = library(() => import('./read-pdf.ts'));

/** A PDF may have this many bytes of anything before its header. */
const HEADER_REACH = 1024;

/** A PDF can't hold a GIF. */
async function readPagePicture(bytes: Uint8Array): Promise<PictureFile> {
  const file = await readPicture(bytes);
  if (file.type !== 'gif') return file;
  return { ...file, type: 'png', bytes: colourPng(await decode(file.bytes, 'gif')) };
}

/** Its kind is told from its bytes. Rejects with a `ContentError`. */
export async function readPages(
  { name, bytes }: NamedFile,
  _resources: Resources,
): Promise<PagesFile> {
  if (kindOf(bytes))
    return { kind: 'picture', name, pageCount: 1, picture: await readPagePicture(bytes) };
  if (!latin1(bytes, 0, HEADER_REACH).includes('%PDF-'))
    throw new ContentError('is not a PDF, a Word file or a picture. Save it as a PDF.');
  const document = await (await pdfReader()).readPdf(bytes);
  return { kind: 'pdf', name, pageCount: document.getPageCount(), document };
}
