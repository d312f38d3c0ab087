import { shorten } from '../diagnostics/finding.ts';
import { checkFileSize } from '../file-size.ts';
import { GalleyError } from '../galley-error.ts';
import { limits } from '../limits.ts';
import type { Span } from '../syntax/span.ts';
import type { NamedFile } from '../types.ts';
import {
  decodeAs,
  decodeText,
  encodingName,
  ENCODINGS,
  tryDecodeText,
  type DecodedText,
} from './text-encoding.ts';

export interface ReadText extends DecodedText {
  /** The code page, if the file is not in Unicode. */
  encoding?: string;
  /** If nothing names the code page: those that it may be, starting with the one that was used. */
  guesses?: string[];
}

/** The first word with a character outside ASCII, which is where code pages differ. */
export function tellingWord(text: string, from = 0): Span {
  const at = from + Math.max(0, text.slice(from).search(/[^\0-\x7F]/));
  const before = /[\p{L}\p{M}]*$/u.exec(text.slice(Math.max(0, at - 20), at))?.[0] ?? '';
  const after = /^(?:[A-Za-z]|[^\0-\x7F])*/.exec(text.slice(at, at + 20))?.[0] ?? '';
  return { start: at - before.length, end: at + after.length };
}

export function describeGuess(text: string, encoding: string): string {
  const { start, end } = tellingWord(text);
  const name = `${encoding} (${ENCODINGS.get(encoding) ?? ''})`;
  return `The file is not in UTF-8 and was read as ${name}, which gives "${shorten(text.slice(start, end))}".`;
}

/** UTF-8 with a stray byte would be garbled all through by any code page. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const broken = text.match(/\uFFFD/g)?.length ?? 0;
  return text.startsWith('\uFEFF') || (text.match(/[^\0-\x7F\uFFFD]/g)?.length ?? 0) > broken;
}

/**
 * Text in any usual encoding. Bytes that are valid Unicode are read as that, whatever `stated` says:
 * an editor that saves a file as UTF-8 leaves its declaration as it was.
 */
export async function readText(file: NamedFile, stated?: string): Promise<ReadText> {
  const { name, bytes } = file;
  checkFileSize(name, bytes.length, limits.contentBytes);
  if (tryDecodeText(bytes) ?? bytes.includes(0)) return decodeText(file);
  const known = stated === undefined ? undefined : encodingName(stated);
  if (known && !known.startsWith('utf-'))
    return { text: decodeAs(bytes, known), hasByteOrderMark: false, encoding: known };
  if (isMostlyUtf8(bytes)) return decodeText(file);
  if (bytes.some((byte) => byte < 9))
    throw new GalleyError(
      'unreadable-text',
      `${name} is not a text file. Check that it has the right ending, or save it as UTF-8 text.`,
    );
  const guesses = (await import('./legacy-encoding.ts')).likelyEncodings(bytes);
  const [encoding = 'windows-1252'] = guesses;
  return { text: decodeAs(bytes, encoding), hasByteOrderMark: false, encoding, guesses };
}
