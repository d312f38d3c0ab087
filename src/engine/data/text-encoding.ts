import { checkFileSize } from '../file-size.ts';
import { memoize } from '../evaluate/memoize.ts';
import { GalleyError } from '../galley-error.ts';
import { limits } from '../limits.ts';
import type { NamedFile } from '../types.ts';

export interface DecodedText {
  text: string;
  hasByteOrderMark: boolean;
}

/** The code pages that are guessed and offered, commonest first, each with what it is used for. */
export const ENCODINGS = new Map(
  Object.entries({
    'windows-1252': 'Western European',
    'windows-1250': 'Central European',
    'windows-1251': 'Cyrillic',
    'windows-1254': 'Turkish',
    'windows-1253': 'Greek',
    'windows-1257': 'Baltic',
    'windows-1255': 'Hebrew',
    'windows-1256': 'Arabic',
    macintosh: 'Western European, Mac',
    ibm850: 'Western European, DOS',
    'iso-8859-15': 'Western European, ISO',
    'iso-8859-2': 'Central European, ISO',
    'koi8-r': 'Cyrillic, KOI8',
    shift_jis: 'Japanese',
    gb18030: 'Simplified Chinese',
    big5: 'Traditional Chinese',
    'euc-kr': 'Korean',
    'euc-jp': 'Japanese, EUC',
    'windows-874': 'Thai',
  }),
);

/** The upper half of the code page of Excel's "CSV (MS-DOS)", which `TextDecoder` lacks. */
const IBM_850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0';

/** The standard name for any label of an encoding, such as `latin1`; nothing for an unknown one. */
export function encodingName(label: string): string | undefined {
  if (/^(ibm|cp)?-?850$/i.test(label)) return 'ibm850';
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** `encoding` is a standard name. A byte that it doesn't have becomes U+FFFD. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'ibm850')
    return Array.from(bytes, (byte) => IBM_850[byte - 128] ?? String.fromCharCode(byte)).join('');
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const strictDecoder = memoize(
  (encoding) => new TextDecoder(encoding, { fatal: true, ignoreBOM: true }),
);

function detectEncoding([first, second, third, fourth]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0 && third && fourth === 0) return 'utf-16le';
  if (first === 0 && second && third === 0 && fourth) return 'utf-16be';
  return 'utf-8';
}

/** The text of UTF-8 or UTF-16 bytes, or `undefined` if they are neither. */
export function tryDecodeText(bytes: Uint8Array): DecodedText | undefined {
  try {
    const text = strictDecoder(detectEncoding(bytes)).decode(bytes);
    const hasByteOrderMark = text.startsWith('\uFEFF');
    return { text: hasByteOrderMark ? text.slice(1) : text, hasByteOrderMark };
  } catch {
    return undefined;
  }
}

/** Refuses what is not Unicode. `readText` takes code pages too. */
export function decodeText({ name, bytes }: NamedFile): DecodedText {
  checkFileSize(name, bytes.length, limits.contentBytes);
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
