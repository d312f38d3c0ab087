import { analyse } from 'chardet';
import { decodeAs, ENCODINGS } from './text-encoding.ts';

const SAMPLE_BYTES = 64_000;

/** What people don't write, and what a wrong code page makes of what they do. */
const ODDITIES = [
  /[\x80-\x9F\uFFFD\p{Co}\u2500-\u25FF\uFF61-\uFF9F¤¦¨¬¯¸˘˙˛ˇ˝ˆ˜ƒ]/gu,
  /\p{Ll}(?![A-Z])\p{Lu}|(?![A-Z])\p{Lu}\p{Lu}\p{Ll}/gu,
  /(?<=\p{L})[^\0-\x7F\p{L}\p{M}\s’´–—…·\u3000-\u30FF\uFF00-\uFF60](?=\p{L})/gu,
  /[‚„‡†‰±¶§÷×¥£¢∞≠≤≥∂∑∏∫√≈∆◊]\p{Ll}{2}(?![^\n]*[“”‘])|[¹³¼½¾]\p{L}|\p{L}{3}[¹³±¶‡‰„‚]/gu,
  /[a-z](?!\p{sc=Latin}|µ)\p{L}|(?!\p{sc=Latin}|µ)\p{L}[a-z]/giu,
  /(?:(?![A-Za-z])\p{sc=Latin}){4}/gu,
  // Icelandic, Hebrew and Greek have letters that keep to one end of a word.
  /\p{L}þ|(?<!\p{L})[ðÐ]|[ךםןףץς]\p{L}/gu,
];

/** The accented letters of Polish, Czech and Slovak, Hungarian, Croatian, Turkish, Lithuanian and Latvian. */
const ALPHABETS =
  /^([ąćęłńóśźż]*|[áäčďéěíĺľňóôřšťúůýž]*|[áéíóöőúüű]*|[čćđšž]*|[çğıİöşü]*|[ąčęėįšųūž]*|[āčēģīķļņšūž]*)$/iu;

/** Those of French, German and Swedish, Spanish and Portuguese, Italian, Danish, and Icelandic. */
const WESTERN_ALPHABETS =
  /^([àâçéèêëîïôœùûü]*|[äåéöüß]*|[áàâãçéêíñóôõúüºª]*|[àèéìòù]*|[æøåé]*|[áæðéíóöúýþ]*)$/iu;

function accentsOf(text: string): string {
  return text.replace(/[\0-\x7F]|\P{L}/gu, '');
}

/** A Western list mixes languages from word to word, and is by far the commonest. */
function headStart(encoding: string, text: string): number {
  if (encoding !== 'windows-1252') return ALPHABETS.test(accentsOf(text)) ? 40 : 0;
  const words = text.split(/\P{L}+/u);
  return words.every((word) => WESTERN_ALPHABETS.test(accentsOf(word))) ? 200 : 20;
}

function oddities(text: string): number {
  return ODDITIES.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0);
}

/** The lines that have a byte outside ASCII. No code page has a line feed inside a character. */
function tellingLines(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let start = 0; start < bytes.length && kept.length < SAMPLE_BYTES;) {
    const end = bytes.indexOf(10, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    const first = line.findIndex((byte) => byte > 127);
    if (first >= 0) kept.push(...line.subarray(Math.max(0, first - 200), first + 2000));
    start = end;
  }
  return Uint8Array.from(kept);
}

/** The Windows code pages that have the same letters as what chardet names. */
const SUPERSETS: Record<string, string> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};

/**
 * The code pages in which the bytes read best, likeliest first, each giving another text. chardet
 * counts on running prose, which a list of names is not, so it only breaks ties.
 */
export function likelyEncodings(bytes: Uint8Array): string[] {
  const sample = tellingLines(bytes);
  const matches = analyse(sample).map(({ name, confidence }) => ({
    encoding: SUPERSETS[name.toLowerCase()] ?? name.toLowerCase(),
    confidence,
  }));
  const readings = [...ENCODINGS.keys()].map((encoding) => {
    const text = decodeAs(sample, encoding);
    const confidence = matches.find((match) => match.encoding === encoding)?.confidence ?? 0;
    return { encoding, text, odd: oddities(text), rank: confidence + headStart(encoding, text) };
  });
  const fewest = Math.min(...readings.map(({ odd }) => odd));
  const best = readings.filter(({ odd }) => odd === fewest).sort((a, b) => b.rank - a.rank);
  return best
    .filter(({ text }, index) => best.findIndex((other) => other.text === text) === index)
    .map(({ encoding }) => encoding);
}
