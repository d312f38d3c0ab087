import {
  ParseSpeeds,
  PDFArray,
  PDFDocument,
  PDFName,
  PDFStream,
  type PDFPage,
} from '@cantoo/pdf-lib';
import { ContentError } from '../resources.ts';
import { screenPdf } from './screen-pdf.ts';

/** Some programs pad a file after its end. */
const END_REACH = 64 * 1024;

const ENCRYPTED =
  'is a PDF that is encrypted or protected by a password. Save a copy without protection, and use that.';
const DAMAGED =
  'is a damaged or incomplete PDF. Open it in a PDF reader, save or print it as a new PDF, and use that.';

function isWhole({ node }: PDFPage): boolean {
  const contents = node.lookup(PDFName.of('Contents'));
  const streams = contents instanceof PDFArray ? contents.asArray() : [contents];
  const isBlank = !node.has(PDFName.of('Contents'));
  const hasContents = streams.every((stream) => node.context.lookup(stream) instanceof PDFStream);
  return node.MediaBox().size() === 4 && (isBlank || hasContents);
}

async function parse(bytes: Uint8Array): Promise<PDFDocument | undefined> {
  await screenPdf(bytes);
  const document = await PDFDocument.load(bytes, {
    ignoreEncryption: true,
    parseSpeed: ParseSpeeds.Fastest,
    throwOnInvalidObject: true,
    updateMetadata: false,
  });
  if (document.isEncrypted) return undefined;
  const pages = document.getPages();
  return pages.length > 0 && pages.every(isWhole) ? document : undefined;
}

function passRefusal(error: unknown): undefined {
  if (error instanceof ContentError) throw error;
}

/** Damage has to show now, as a `ContentError`, and not as a blank page. */
export async function readPdf(bytes: Uint8Array): Promise<PDFDocument> {
  const isEnded = new TextDecoder().decode(bytes.subarray(-END_REACH)).includes('%%EOF');
  const document = isEnded ? await parse(bytes).catch(passRefusal) : undefined;
  if (document) return document;
  // What is encrypted often can't be parsed, but the key that says so is always plain.
  const isEncrypted = /\/Encrypt\s*(\d+\s+\d+\s+R|<<)/.test(new TextDecoder().decode(bytes));
  throw new ContentError(isEncrypted ? ENCRYPTED : DAMAGED);
}
