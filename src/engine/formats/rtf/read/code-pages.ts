import { decodeAs, encodingName } from '../../../data/text-encoding.ts';

export const WESTERN = 1252;
export const UTF_8 = 65001;
/** Windows' number for the fonts whose bytes are pictures, not letters. */
export const SYMBOLS = 42;

/** By the number after `\fcharset`. */
export const CODE_PAGE_OF_CHARSET: Record<number, number | undefined> = {
  0: WESTERN,
  2: SYMBOLS,
  77: 10000,
  78: 932,
  79: 949,
  80: 936,
  81: 950,
  89: 10007,
  128: 932,
  129: 949,
  134: 936,
  136: 950,
  161: 1253,
  162: 1254,
  163: 1258,
  177: 1255,
  178: 1256,
  186: 1257,
  204: 1251,
  222: 874,
  238: 1250,
  254: 437,
  255: 850,
};

const ENCODINGS: Record<number, string | undefined> = {
  850: 'ibm850',
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  10007: 'x-mac-cyrillic',
  [UTF_8]: 'utf-8',
};

/** The upper half of the first PC's code page, which browsers don't decode. */
const IBM_437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0';

const encodingOf = new Map<number, string | undefined>();

function encodingFor(codePage: number): string | undefined {
  if (!encodingOf.has(codePage))
    encodingOf.set(codePage, ENCODINGS[codePage] ?? encodingName(`windows-${codePage}`));
  return encodingOf.get(codePage);
}

export function isKnown(codePage: number): boolean {
  return codePage === SYMBOLS || codePage === 437 || encodingFor(codePage) !== undefined;
}

/** How many bytes the character has that starts with this one. */
export function characterLength(first: number, codePage: number): number {
  if (first <= 0x80) return 1;
  if (codePage === UTF_8) return 1 + [0xc2, 0xe0, 0xf0].filter((least) => first >= least).length;
  if (codePage === 932) return first >= 0xa0 && first < 0xe0 ? 1 : 2;
  return [936, 949, 950].includes(codePage) ? 2 : 1;
}

const decoded = new Map<string, string>();

/** An unknown code page is read as the Western one. Symbols get the private codes that Word gives them. */
export function decodeCharacter(bytes: number[], codePage: number): string {
  const [first = 0] = bytes;
  if (first < 0x80) return String.fromCharCode(first);
  if (codePage === SYMBOLS) return String.fromCharCode(0xf000 + first);
  if (codePage === 437) return IBM_437.charAt(first - 0x80);
  const key = `${codePage} ${bytes.join()}`;
  const character =
    decoded.get(key) ?? decodeAs(Uint8Array.from(bytes), encodingFor(codePage) ?? 'windows-1252');
  decoded.set(key, character);
  return character;
}
