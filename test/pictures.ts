/** Builds small pictures, and reads pictures and barcodes back out of documents. */
import JSZip from 'jszip';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { readAsset } from '../src/engine/content/assets/installed.ts';
import { decode } from '../src/engine/content/pictures/codecs/index.ts';
import { colourPng } from '../src/engine/content/pictures/codecs/png.ts';
import { kindOf } from '../src/engine/content/pictures/inspect.ts';
import { renderText } from './text.ts';

export const RED = [255, 0, 0, 255];
export const BLUE = [31, 95, 208, 255];
export const WHITE = [255, 255, 255, 255];
export const BLACK = [0, 0, 0, 255];

export const base64 = (bytes) => Buffer.from(bytes).toString('base64');

/** Blue, with a red top left quarter. */
export function flag(width = 40, height = 20) {
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      data.set(x < width / 2 && y < height / 2 ? RED : BLUE, (y * width + x) * 4);
  }
  return { width, height, data };
}

export const png = (width?, height?) => base64(colourPng(flag(width, height)));

/** `at` takes shares of the width and height. */
export async function pixelsOf(bytes) {
  const { width, height, data } = await decode(bytes, kindOf(bytes));
  const at = (across, down) => {
    const start = (Math.floor(down * height) * width + Math.floor(across * width)) * 4;
    return Array.from(data.subarray(start, start + 4));
  };
  return { width, height, at };
}

/** The file that a tag yields for the field `x`, whose options are given without their prefix. */
export async function fileOf(tag, value, options = {}) {
  const result = await renderText('html', `<img src="${tag}">`, withOptions(value, options));
  const encoded = /base64,([^"]*)/.exec(result.text)?.[1];
  return { ...result, bytes: encoded && new Uint8Array(Buffer.from(encoded, 'base64')) };
}

export function withOptions(value, options = {}) {
  const entries = Object.entries(options).map(([name, option]) => [`x_${name}`, option]);
  return { x: value, ...Object.fromEntries(entries) };
}

/** The files that the pictures of a Word document's part show, in order. */
export async function shownFiles({ bytes, parts }, name = 'document') {
  const zip = await JSZip.loadAsync(bytes);
  const relationships = parts[`word/_rels/${name}.xml.rels`];
  const ids = parts[`word/${name}.xml`].matchAll(/(?:r:embed|imagedata [^>]*r:id)="([^"]+)"/g);
  return Promise.all(
    Array.from(ids, ([, id]) => {
      const target = new RegExp(`Id="${id}"[^>]*Target="([^"]+)"`).exec(relationships)[1];
      return zip.file(`word/${target}`).async('uint8array');
    }),
  );
}

let ready;

export async function scan(bytes) {
  ready ??= readAsset('zxing-wasm/reader/zxing_reader.wasm').then(({ buffer }) =>
    prepareZXingModule({ overrides: { wasmBinary: buffer }, fireImmediately: true }),
  );
  await ready;
  return (await readBarcodes(bytes, { textMode: 'Plain' }))[0];
}
