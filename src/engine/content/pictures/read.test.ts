import { createServer } from 'node:http';
import UTIF from 'utif2';
import { describe, expect, it, vi } from 'vitest';
import { base64, BLUE, fileOf, flag, pixelsOf, png, RED } from '../../../../test/pictures.ts';
import { renderText } from '../../../../test/text.ts';
import { encodeJpeg } from './codecs/index.ts';
import { colourPng } from './codecs/png.ts';
import { decodeLzw } from './codecs/tiff-lzw.ts';
import { kindOf } from './inspect.ts';
import { upright } from './pixels.ts';

/** Plain blue, as ImageMagick writes it. */
const GIF = 'R0lGODlhAQABAPAAAB9f0AAAACH5BAAAAAAALAAAAAABAAEAAAICRAEAOw==';
const WEBP = 'UklGRh4AAABXRUJQVlA4TBEAAAAvD8ABAAfQr34Uuv+BiOh/AAA=';
const HEIC = `
AAAAHGZ0eXBoZWljAAAAAG1pZjFoZWljbWlhZgAAAaptZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAA
AAAAAA5waXRtAAAAAAACAAAAEGlkYXQAAAAAABAACAAAADhpbG9jAQAAAERAAAIAAQAAAAAAAAHOAAEAAAAAAAAAMgACAAEA
AAAAAAAAAQAAAAAAAAAIAAAAOGlpbmYAAAAAAAIAAAAVaW5mZQIAAAEAAQAAaHZjMQAAAAAVaW5mZQIAAAAAAgAAZ3JpZAAA
AADVaXBycAAAALNpcGNvAAAAc2h2Y0MBA3AAAAAAAAAAAAAe8AD8/fj4AAAPAyAAAQAYQAEMAf//A3AAAAMAkAAAAwAAAwAe
ugJAIQABACdCAQEDcAAAAwCQAAADAAADAB6gIIEFluqumubAgAAAAwCAAAADAIQiAAEABkQBwXPBiQAAABRpc3BlAAAAAAAA
AEAAAABAAAAAFGlzcGUAAAAAAAAAEAAAAAgAAAAQcGl4aQAAAAADCAgIAAAAGmlwbWEAAAAAAAAAAgABAoECAAICA4QAAAAa
aXJlZgAAAAAAAAAOZGltZwACAAEAAQAAADptZGF0AAAALigBrxMhYmNA9Sci//884iD26uH+1dlhZ3K6wVvy+sD2ZJvA86qR
noCHaacwFXg=`;

const read = (value, options?) => fileOf('{%x}', value, options);
const near = (colour) => colour.map((channel) => expect.closeTo(channel, -1.3));
const svg = (content, size = 'width="96" height="48"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${content}</svg>`;

/** Two pixels by two. A palette has red and then blue. */
function bmp(depth, compression, pixels) {
  const palette = depth <= 8 ? [0, 0, 255, 0, 208, 95, 31, 0] : [];
  const header = Buffer.alloc(54);
  header.write('BM');
  [54 + palette.length, 40, 2, 2].forEach((n, index) => header.writeUInt32LE(n, 10 + index * 4));
  header.writeUInt16LE(depth, 28);
  header.writeUInt32LE(compression, 30);
  return base64([...header, ...palette, ...pixels]);
}

function withOrientation(jpeg, orientation) {
  const exif = Buffer.from(
    `457869660000 4d4d002a00000008 0001 0112000300000001000${orientation}0000 00000000`.replaceAll(
      ' ',
      '',
    ),
    'hex',
  );
  return base64([0xff, 0xd8, 0xff, 0xe1, 0, exif.length + 2, ...exif, ...jpeg.subarray(2)]);
}

const tiff = () => new Uint8Array(UTIF.encodeImage(flag().data, 40, 20));

describe('sources', () => {
  it('reads base64 with line breaks, and data URIs', async () => {
    for (const value of [png().replace(/.{20}/g, '$&\r\n'), `data:image/jpeg;base64,${png()}`])
      expect(base64((await read(value)).bytes)).toBe(png());
  });

  it("reads the project's files", async () => {
    const files = [{ name: 'seal.png', bytes: colourPng(flag()) }];
    const { text } = await renderText('html', '{%x}', { x: 'seal.png' }, { files });
    expect(text).toContain(png());
  });

  it('fetches an address only with consent, and never for an SVG', async () => {
    let requests = 0;
    const server = createServer((_request, response) => {
      requests++;
      response.end(colourPng(flag()));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const x = `http://127.0.0.1:${server.address().port}/seal.png`;
    const render = (data, allowRemote) => renderText('html', '{%x}', data, { allowRemote });
    try {
      const refused = await render({ x }, false);
      expect([refused.codes, refused.text]).toEqual([
        ['remote-file'],
        expect.stringContaining('<img'),
      ]);
      await render({ x: svg(`<image href="${x}" width="9" height="9"/>`) }, true);
      expect(requests).toBe(0);
      expect((await render({ x }, true)).text).toContain(png());
    } finally {
      server.close();
    }
  });
});

describe('kinds', () => {
  it('leaves GIF and upright JPEG as they are', async () => {
    for (const value of [GIF, withOrientation(await encodeJpeg(flag()), 1)])
      expect(base64((await read(value)).bytes)).toBe(value);
  });

  it.each([
    ['TIFF', base64(tiff())],
    ['BMP of 24 bits', bmp(24, 0, [208, 95, 31, 208, 95, 31, 0, 0, 0, 0, 255, 208, 95, 31, 0, 0])],
    ['BMP of 1 bit', bmp(1, 0, [0b11000000, 0, 0, 0, 0b01000000, 0, 0, 0])],
    ['BMP in runs of 8 bits', bmp(8, 1, [2, 1, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1])],
    ['BMP in runs of 4 bits', bmp(4, 2, [2, 0x11, 0, 0, 2, 0x01, 0, 1])],
  ])('turns %s into PNG', async (_name, value) => {
    const { bytes } = await read(value);
    const { at } = await pixelsOf(bytes);
    expect([kindOf(bytes), at(0, 0), at(0.9, 0), at(0, 0.9)]).toEqual(['png', RED, BLUE, BLUE]);
  });

  it.each([
    ['WebP', WEBP, 'png'],
    ['HEIC', HEIC, 'jpeg'],
  ])('converts %s', async (_name, value, kind) => {
    const { bytes } = await read(value);
    const { width, height, at } = await pixelsOf(bytes);
    expect([kindOf(bytes), width, height, at(0.5, 0.5)]).toEqual([kind, 16, 8, near(BLUE)]);
  });

  it('turns a JPEG as its EXIF says', async () => {
    const { bytes } = await read(withOrientation(await encodeJpeg(flag(64, 32)), 6));
    const { width, height, at } = await pixelsOf(bytes);
    expect([width, height, at(0.8, 0.2), at(0.2, 0.2)]).toEqual([32, 64, near(RED), near(BLUE)]);
  });

  it('knows all eight orientations', () => {
    const redCorner = (orientation) =>
      [0, 4, 8, 12].findIndex((start) => upright(flag(2, 2), orientation).data[start] === 255);
    expect([1, 2, 3, 4, 5, 6, 7, 8].map(redCorner)).toEqual([0, 1, 3, 2, 0, 1, 3, 2]);
  });

  it('draws an SVG for print, at the size and density it is shown with', async () => {
    const value = svg('<rect width="96" height="48" fill="red"/>');
    const widthWith = async (options) => (await pixelsOf((await read(value, options)).bytes)).width;
    expect(await widthWith({})).toBe(300);
    expect(await widthWith({ width: '4in' })).toBe(1200);
    expect(await widthWith({ density: 96 })).toBe(96);
    expect((await renderText('html', '{%x}', { x: base64(value) })).text).toContain(
      'width="96" height="48"',
    );
  });

  it("draws an SVG's text, whatever font it names", async () => {
    const { bytes } = await read(
      svg('<text y="48" font-size="60" font-family="Unheard Of">█</text>'),
    );
    expect((await pixelsOf(bytes)).at(0.2, 0.5)).toEqual([0, 0, 0, 255]);
  });
});

describe('bad pictures', () => {
  const cut = (value) => base64(Buffer.from(value, 'base64').subarray(0, -14));

  it('reports a file that is cut off, shows a placeholder, and logs nothing', async () => {
    const log = vi.spyOn(console, 'log');
    const jpeg = base64(await encodeJpeg(flag()));
    const damaged = [png(), jpeg, GIF, WEBP, base64(svg('<g/>'))].map(cut);
    for (const value of [...damaged, cut(HEIC), base64(tiff().subarray(0, 500)), bmp(24, 0, [1])]) {
      const { diagnostics, bytes } = await read(value);
      expect(diagnostics).toMatchObject([
        { severity: 'warning', message: expect.stringMatching(/^\{%x\}: x is a damaged/) },
      ]);
      expect(kindOf(bytes)).toBe('png');
    }
    expect(log).not.toHaveBeenCalled();
  });

  it('goes on decoding after a JPEG that the decoder gives up on', async () => {
    const jpeg = await encodeJpeg(flag());
    const garbled = jpeg.slice();
    garbled
      .fill(0xee, Buffer.from(jpeg).indexOf('ffc4', 0, 'hex') + 4, -2)
      .set([0xff, 0xda], jpeg.length - 12);
    expect((await read(withOrientation(garbled, 6))).codes).toEqual(['bad-content']);
    expect((await read(withOrientation(jpeg, 6))).codes).toEqual([]);
    expect(process.exitCode).toBeFalsy();
  });

  it("unpacks a TIFF's LZW, and gives up on a code that stands for nothing", () => {
    const unpack = (...codes) => {
      const bits = codes.map((code) => code.toString(2).padStart(9, '0')).join('');
      const source = Uint8Array.from(bits.match(/.{1,8}/g), (byte) =>
        parseInt(byte.padEnd(8, '0'), 2),
      );
      const target = new Uint8Array(7);
      decodeLzw(source, 0, source.length, target, 0);
      return [...target];
    };
    expect(unpack(256, 5, 6, 258, 260, 257)).toEqual([5, 6, 5, 6, 5, 6, 5]);
    expect(() => unpack(256, 5, 300)).toThrow();
  });

  it('refuses too many pixels before decoding them', async () => {
    const huge = Buffer.from(bmp(8, 1, [0, 1]), 'base64');
    huge.writeUInt32LE(30_000, 18);
    huge.writeUInt32LE(30_000, 22);
    expect((await read(base64(huge))).diagnostics[0].message).toContain('30000 × 30000 pixels');
    const { bytes } = await read(svg('', 'width="900000" height="900"'));
    expect((await pixelsOf(bytes)).width).toBeLessThanOrEqual(4096);
  });

  it('makes it an error, with no picture, if ignore_error is false', async () => {
    const { diagnostics, bytes } = await read(base64('Only some words, and no picture.'), {
      ignore_error: false,
    });
    expect(diagnostics).toMatchObject([{ code: 'bad-content', severity: 'error' }]);
    expect(bytes).toBeUndefined();
  });
});
