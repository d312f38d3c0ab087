import { GalleyError } from '../galley-error.ts';
import type { NamedFile } from '../types.ts';

export interface DecodedText {
  text: string;
  hasByteOrderMark: boolean;
}

function detectEncoding([first, second, third, fourth]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0 && third && fourth === 0) return 'utf-16le';
  if (first === 0 && second && third === 0 && fourth) return 'utf-16be';
  return 'utf-8';
}

/** The text of UTF-8 or UTF-16 bytes, or `undefined` if they are neither. A legacy code page is never guessed. */
export function tryDecodeText(bytes: Uint8Array): DecodedText | undefined {
  try {
    const text = new TextDecoder(detectEncoding(bytes), { fatal: true, ignoreBOM: true }).decode(
      bytes,
    );
    const hasByteOrderMark = text.startsWith('\uFEFF');
    return { text: hasByteOrderMark ? text.slice(1) : text, hasByteOrderMark };
  } catch {
    return undefined;
  }
}

export function decodeText({ name, bytes }: NamedFile): DecodedText {
  const decoded = tryDecodeText(bytes);
  if (decoded && !decoded.text.includes('\0')) return decoded;
  if (decoded || bytes.includes(0)) {
    throw new GalleyError(
      'unreadable-text',
      `${name} is not a text file. Check that it has the right ending, or save it as UTF-8 text.`,
    );
  }
  const lenient = new TextDecoder().decode(bytes);
  const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length;
  throw new GalleyError(
    'unreadable-text',
    `${name} has a character on line ${line} that is not in the UTF-8 encoding. Save the file as UTF-8.`,
  );
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}
