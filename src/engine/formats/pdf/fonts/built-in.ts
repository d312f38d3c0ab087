import { create, type Font } from '@cantoo/fontkit';
import { readAsset } from '../../../content/assets/installed.ts';
import { library } from '../../../content/assets/library.ts';
import { readStandIn } from '../../../content/assets/stand-in-fonts.ts';
import { Face, type LineMetrics } from './face.ts';

/** A font that comes with Galley. Its files are loaded when a document first needs it. */
export class BuiltInFamily {
  readonly name: string;
  /** Of the font that it stands for, where its own differ. */
  readonly line: LineMetrics | undefined;
  faces: Face[] | undefined;
  readonly load: () => Promise<void>;

  constructor(name: string, read: () => Promise<Uint8Array[]>, line?: LineMetrics) {
    this.name = name;
    this.line = line;
    this.load = library(async () => {
      this.faces = (await read()).map((bytes) => new Face(create(bytes) as Font));
    });
  }
}

const carlito = new BuiltInFamily('Carlito', () => readStandIn('Calibri'));
const caladea = new BuiltInFamily('Caladea', () => readStandIn('Cambria'));
const serif = new BuiltInFamily('Liberation Serif', () => readStandIn('Times New Roman'));
const sans = new BuiltInFamily('Liberation Sans', () => readStandIn('Arial'));
const mono = new BuiltInFamily('Liberation Mono', () => readStandIn('Courier New'));
const adventor = new BuiltInFamily('TeX Gyre Adventor', () => readStandIn('Century Gothic'), {
  height: 1.191,
  baseline: 0.971,
});
const selawik = new BuiltInFamily('Selawik', () => readStandIn('Segoe UI'), {
  height: 1.33,
  baseline: 1.079,
});

/** It has symbols, and scripts that the others lack. */
export const lastResort = new BuiltInFamily('DejaVu Sans', () =>
  Promise.all([
    readAsset('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
    readAsset('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'),
  ]),
);

/** Fonts whose every character is as wide as in ours, and the generic names of CSS. */
const TWINS: [BuiltInFamily, string[]][] = [
  [carlito, ['calibri']],
  [caladea, ['cambria']],
  [serif, ['times new roman', 'times', 'tinos', 'serif']],
  [sans, ['arial', 'helvetica', 'arimo', 'sans-serif', 'system-ui']],
  [mono, ['courier new', 'courier', 'cousine', 'monospace']],
  [adventor, []],
  [selawik, []],
  [lastResort, []],
];

/** The first that matches counts. */
const LOOK_ALIKES: [BuiltInFamily, RegExp][] = [
  [mono, /\bmono|courier|consol|menlo|monaco|\bcode\b|typewriter/],
  [carlito, /calibri|candara|corbel|\blato\b|gill sans|narrow|condensed/],
  [caladea, /cambria|georgia|constantia/],
  [adventor, /century gothic|avant ?garde|futura/],
  [selawik, /segoe ui/],
  [lastResort, /verdana|\bvera\b/],
  [sans, /sans|arial|helvetica|aptos|tahoma|trebuchet|gothic|grotes/],
  [serif, /serif|times|roman|garamond|palatino|book|century|baskerville|minion|mincho|song|sun\b/],
];

/** By `w:family` in the document's table of fonts. */
const KINDS = new Map([
  ['roman', serif],
  ['modern', mono],
]);

export function twinOf(family: string): BuiltInFamily | undefined {
  const name = family.toLowerCase();
  return TWINS.find(
    ([twin, names]) => names.includes(name) || twin.name.toLowerCase() === name,
  )?.[0];
}

export function lookAlikeOf(family: string, kind = ''): BuiltInFamily {
  const name = family.toLowerCase();
  return LOOK_ALIKES.find(([, pattern]) => pattern.test(name))?.[0] ?? KINDS.get(kind) ?? sans;
}

/** The family of the same kind that has Greek, Cyrillic and Hebrew. */
export function widerThan(family: BuiltInFamily | undefined): BuiltInFamily {
  return family === caladea || family === serif ? serif : sans;
}
