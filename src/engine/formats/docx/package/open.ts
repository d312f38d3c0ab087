import { GalleyError } from '../../../galley-error.ts';
import { messageOf } from '../../../message-of.ts';
import type { NamedFile } from '../../../types.ts';
import type { Package, Part } from './package.ts';
import { readPackage } from './read-package.ts';

const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

const OTHER_KINDS: [RegExp, string][] = [
  [/^%PDF/, 'a PDF'],

  [/^.{0,4}<\?xml/s, 'an XML file'],
  [/^.{0,4}\s*<(!doctype|html)/is, 'a web page'],
];

function notWord(
  name: string,
  actual: string,
  remedy = 'Open it in Word and save it as .docx.',
): GalleyError {
  return new GalleyError('not-a-word-file', `${name} is ${actual}, not a Word document. ${remedy}`);
}

export function damaged(name: string, error: unknown): GalleyError {
  if (error instanceof GalleyError) return error;
  const reason = messageOf(error);
  const cause = /central directory|end of data/i.test(reason)
    ? 'cut off before its end'
    : `damaged (${reason})`;
  return new GalleyError(
    'damaged-file',
    `${name} is ${cause}. Get a fresh copy, or let Word repair it and save it as .docx.`,
  );
}

function refuseOtherFile({ name, bytes }: NamedFile): GalleyError {
  if (COMPOUND_FILE.every((byte, index) => bytes[index] === byte)) {
    if (new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')) {
      return new GalleyError(
        'encrypted-file',
        `${name} is protected by a password. In Word, remove it under File > Info > Protect Document, and save the file again.`,
      );
    }
    return new GalleyError(
      'old-word-file',
      `${name} is in the old Word 97-2003 format. Open it in Word and save it as .docx.`,
    );
  }
  if (bytes.length === 0)
    return notWord(name, 'an empty file', 'Get a fresh copy, or save it as .docx again.');
  const head = new TextDecoder().decode(bytes.subarray(0, 200));
  if (head.startsWith('{\\rtf')) return notWord(name, 'an RTF file', 'Give it the ending .rtf.');
  return notWord(
    name,
    OTHER_KINDS.find(([pattern]) => pattern.test(head))?.[1] ?? 'some other kind of file',
  );
}

export function findMainPart(container: Package): Part | undefined {
  return container.related('', 'officeDocument')[0];
}

function checkIsWord(name: string, container: Package): void {
  const root = findMainPart(container)?.root;
  if (root?.name === 'w:document' && container.part('[Content_Types].xml')) return;
  const remedy = 'Choose a Word document, or save the text as .docx.';
  if (root?.name.endsWith(':workbook')) throw notWord(name, 'an Excel workbook', remedy);
  if (root?.name.endsWith(':presentation'))
    throw notWord(name, 'a PowerPoint presentation', remedy);
  if (container.part('mimetype')) throw notWord(name, 'an OpenDocument file');
  if (root ?? container.part('[Content_Types].xml'))
    throw new Error('a part that it needs is missing');
  throw notWord(
    name,
    'a zip archive',
    'Unpack it and choose the document inside, or save the document as .docx.',
  );
}

/** Unpacks a Word file, or says what it is instead and what to do about it. */
export async function openWordPackage(file: NamedFile): Promise<Package> {
  const { name, bytes } = file;
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw refuseOtherFile(file);
  try {
    const container = await readPackage(name, bytes);
    checkIsWord(name, container);
    return container;
  } catch (error) {
    throw damaged(name, error);
  }
}
