import type { PictureFile } from '../../../content/pictures/picture.ts';
import { bitmapAsPng, bitmapInMetafile } from './bitmap.ts';
import { textOf } from './characters.ts';
import { WESTERN } from './code-pages.ts';
import { isOn, valueOf } from './formatting.ts';
import { groupsIn, toBytes, wordsIn, type Group } from './tree.ts';

export interface RtfPicture {
  /** Nothing for a kind that only word processors draw. */
  file: Pick<PictureFile, 'bytes' | 'type'> | undefined;
  /** As it is shown, in twips. */
  width: number;
  height: number;
  /** The shares that are cut off, by the first letter of their side. */
  crop: Record<string, number>;
  description: string;
}

const TWIPS_PER_PIXEL = 15;
/** A metafile counts hundredths of a millimetre. */
const TWIPS_PER_METAFILE_UNIT = 1440 / 2540;

/** One of the `{\sp{\sn name}{\sv value}}` of a group. */
export function shapeProperty(
  group: Group | undefined,
  name: string,
  source: string,
): string | undefined {
  const read = (property: Group, part: string): string =>
    textOf(groupsIn(property, part)[0]?.children ?? [], source, WESTERN);
  const property = groupsIn(group, 'sp').find((own) => read(own, 'sn').trim() === name);
  return property && read(property, 'sv');
}

function bytesOf({ children }: Group, source: string): Uint8Array {
  const binary = children.find(({ kind }) => kind === 'binary');
  if (binary) return toBytes(source.slice(binary.start, binary.end));
  const lines = children.filter(({ kind }) => kind === 'text');
  const hex = lines
    .map(({ start, end }) => source.slice(start, end))
    .join('')
    .replaceAll(' ', '');
  // The low four bits of a letter's code are nine less than its value.
  const digit = (index: number): number =>
    (hex.charCodeAt(index) & 15) + (hex.charCodeAt(index) > 57 ? 9 : 0);
  const bytes = new Uint8Array(hex.length >> 1);
  for (let index = 0; index < bytes.length; index++)
    bytes[index] = digit(2 * index) * 16 + digit(2 * index + 1);
  return bytes;
}

function fileOf(group: Group, source: string): RtfPicture['file'] {
  const words = wordsIn(group);
  if (isOn(words, 'pngblip')) return { type: 'png', bytes: bytesOf(group, source) };
  if (isOn(words, 'jpegblip')) return { type: 'jpeg', bytes: bytesOf(group, source) };
  const has = (kind: string): boolean => words.some(({ name }) => name === kind);
  let bitmap = has('dibitmap') ? bytesOf(group, source) : undefined;
  if (has('wmetafile')) bitmap = bitmapInMetafile(bytesOf(group, source));
  const bytes = bitmap && bitmapAsPng(bitmap);
  return bytes && { type: 'png', bytes };
}

/** `group` is a `\pict`. */
export function readPicture(group: Group, source: string): RtfPicture {
  const words = wordsIn(group);
  const isMetafile = words.some(({ name }) => name === 'wmetafile' || name === 'emfblip');
  const crop: Record<string, number> = {};
  function length(side: 'w' | 'h', axis: 'x' | 'y', ends: string[]): number {
    const own =
      (valueOf(words, `pic${side}`) ?? 0) *
      (isMetafile ? TWIPS_PER_METAFILE_UNIT : TWIPS_PER_PIXEL);
    const whole = valueOf(words, `pic${side}goal`) || own || 1440;
    let left = whole;
    for (const end of ends) {
      const cut = valueOf(words, `piccrop${end}`) ?? 0;
      if (cut > 0 && cut < left) [crop[end], left] = [cut / whole, left - cut];
    }
    return (left * (valueOf(words, `picscale${axis}`) || 100)) / 100;
  }
  return {
    file: fileOf(group, source),
    width: length('w', 'x', ['l', 'r']),
    height: length('h', 'y', ['t', 'b']),
    crop,
    description: shapeProperty(groupsIn(group, 'picprop')[0], 'wzDescription', source) ?? '',
  };
}
