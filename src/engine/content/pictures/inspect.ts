import CRC32 from 'crc-32';
import { imageMeta } from 'image-meta';
import { viewOf } from '../../bytes.ts';

export type Kind = 'png' | 'jpeg' | 'gif' | 'bmp' | 'tiff' | 'webp' | 'heic' | 'svg';

/** How each kind of file begins, read as Latin-1. */
const SIGNATURES: [Kind, RegExp][] = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xFF\xD8\xFF/],
  ['gif', /^GIF8[79]a/],
  ['bmp', /^BM/],
  ['tiff', /^(II\*\0|MM\0\*)/],
  ['webp', /^RIFF[^]{4}WEBP/],
  ['heic', /^[^]{4}ftyp(he[iv][cxms]|m[is]f1)/],
  ['svg', /^(\xEF\xBB\xBF)?\s*(<[?!][^]*)?<(\w+:)?svg[\s>/]/],
];

export function latin1(bytes: Uint8Array, start: number, end: number): string {
  return String.fromCharCode(...bytes.subarray(start, end));
}

/** By what the file holds: names and media types are often wrong. */
export function kindOf(bytes: Uint8Array): Kind | undefined {
  const start = latin1(bytes, 0, 4096);
  if (/^\s*<!doctype html/i.test(start)) return undefined;
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}

/** In pixels, as stored. Throws if the header is damaged. */
export function measure(bytes: Uint8Array): {
  width: number;
  height: number;
  orientation?: number;
} {
  return imageMeta(bytes);
}

function isWholePng(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  let hasPixels = false;
  for (let start = 8; start + 12 <= bytes.length;) {
    const end = start + 8 + view.getUint32(start);
    const name = latin1(bytes, start + 4, start + 8);
    if (end + 4 > bytes.length) return false;
    if (name === 'IEND') return hasPixels;
    // Readers skip an optional chunk, whose name starts in lower case, if its checksum is wrong.
    const isNeeded = /^[A-Z]/.test(name);
    if (isNeeded && CRC32.buf(bytes.subarray(start + 4, end)) !== view.getInt32(end)) return false;
    hasPixels ||= name === 'IDAT';
    start = end + 4;
  }
  return false;
}

function isWholeJpeg(bytes: Uint8Array): boolean {
  const [MARKER, START_OF_SCAN, END] = [0xff, 0xda, 0xd9];
  // The segments are skipped, because a thumbnail in one of them has an end of its own.
  let at = 2;
  while (at + 4 < bytes.length && !(bytes[at] === MARKER && bytes[at + 1] === START_OF_SCAN)) {
    const isSegment = bytes[at] === MARKER && bytes[at + 1] !== MARKER;
    at += isSegment ? 2 + viewOf(bytes).getUint16(at + 2) : 1;
  }
  for (; at >= 0; at = bytes.indexOf(MARKER, at + 1)) if (bytes[at + 1] === END) return true;
  return false;
}

/** For the kinds that go into a document without being decoded: whether the file is neither cut off nor garbled. */
export function isWhole(bytes: Uint8Array, kind: 'png' | 'jpeg' | 'gif'): boolean {
  if (kind === 'png') return isWholePng(bytes);
  if (kind === 'jpeg') return isWholeJpeg(bytes);
  return latin1(bytes, Math.max(13, bytes.length - 1024), bytes.length).includes('\0;');
}
