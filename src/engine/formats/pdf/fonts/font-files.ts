import { create, type Font } from '@cantoo/fontkit';
import { limits } from '../../../limits.ts';
import type { NamedFile } from '../../../types.ts';
import { findMainPart } from '../../docx/package/open.ts';
import type { Package } from '../../docx/package/package.ts';
import type { XmlElement } from '../../docx/package/xml.ts';
import type { Warnings } from '../warnings.ts';
import { Face } from './face.ts';
import { isOversizedWoff } from './woff.ts';

/** The fonts that a project and its document bring. Family names are in lower case. */
export interface OwnFonts {
  families: Map<string, Face[]>;
  /** What the document says of a family's look: `roman`, `swiss`, `modern`. */
  kinds: Map<string, string>;
}

const FONT_FILE = /\.(ttf|otf|ttc|otc|woff2?)$/i;
const OBFUSCATED_BYTES = 32;

/** A file's faces, or why it can't be used. */
const readings = new WeakMap<Uint8Array, Face[] | string>();

/** fontkit can't subset a variable font at any weight but its default, which is often the thinnest. */
function isOffRegular({ variationAxes }: Font): boolean {
  return Math.abs((variationAxes.wght?.default ?? 400) - 400) > 100;
}

/** fontkit reads a table only when it is used, so damage has to be looked for. */
function tryOut(face: Face): void {
  const subset = face.font.createSubset();
  subset.includeGlyph(face.glyphFor('a').id);
  subset.includeGlyph(face.font.numGlyphs - 1);
  subset.encode();
}

function parse(bytes: Uint8Array): Face[] | string {
  try {
    if (isOversizedWoff(bytes))
      return `unpacks to more than ${limits.fontBytes / 2 ** 20} MB. Use a smaller font.`;
    const file = create(bytes);
    if (file.type === 'WOFF2') return 'is packed for the web. Add its .ttf or .otf file instead.';
    const fonts = 'fonts' in file ? file.fonts : [file];
    if (fonts.some(isOffRegular))
      return 'is a variable font. Add its static files instead, one for each weight.';
    const faces = fonts.map((font) => new Face(font));
    faces.slice(0, 1).forEach(tryOut);
    if (faces.every(({ mayBeEmbedded }) => mayBeEmbedded)) return faces;
    return 'has a licence that forbids putting it into documents. Use another font.';
  } catch {
    return 'is damaged, or not a TrueType or OpenType font with outlines. Use another file.';
  }
}

function read(name: string, bytes: Uint8Array, warnings: Warnings, decode = () => bytes): Face[] {
  const reading = readings.get(bytes) ?? parse(decode());
  readings.set(bytes, reading);
  if (typeof reading !== 'string') return reading;
  warnings.add({ code: 'bad-font', message: `The PDF can't use ${name}, which ${reading}` });
  return [];
}

/** Word hides the start of an embedded font under its key, a GUID that is read backwards. */
function revealed(bytes: Uint8Array, guid = ''): Uint8Array {
  const key = (guid.match(/[\da-f]{2}/gi) ?? []).map((pair) => parseInt(pair, 16)).reverse();
  const font = bytes.slice();
  for (let index = 0; index < OBFUSCATED_BYTES; index++)
    font[index] = (bytes[index] ?? 0) ^ (key[index % 16] ?? 0);
  return font;
}

function fontTable(container: Package): { path: string; fonts: XmlElement[] } {
  const [table] = container.related(findMainPart(container)?.path ?? '', 'fontTable');
  return { path: table?.path ?? '', fonts: table?.root.all('w:font') ?? [] };
}

/** A project's file comes before a font of the same name that is embedded in the document. */
export function readOwnFonts(
  container: Package,
  files: readonly NamedFile[],
  warnings: Warnings,
): OwnFonts {
  const families = new Map<string, Face[]>();
  const kinds = new Map<string, string>();
  const add = (name: string, faces: Face[]): void => {
    if (faces.length > 0) families.set(name, [...(families.get(name) ?? []), ...faces]);
  };

  for (const { name, bytes } of files.filter((file) => FONT_FILE.test(file.name))) {
    for (const face of read(name.replace(/^.*[\\/]/, ''), bytes, warnings)) {
      const { font } = face;
      const names = [font.familyName, font.getName('preferredFamily'), font.fullName];
      for (const family of new Set(names)) if (family) add(family.toLowerCase(), [face]);
    }
  }

  const { path, fonts } = fontTable(container);
  const relationships = container.relationships(path);
  for (const font of fonts) {
    const name = font.attribute('w:name') ?? '';
    const kind = font.value('w:family') ?? '';
    // East Asian fonts call themselves modern too.
    if (kind !== 'modern' || font.value('w:pitch') === 'fixed') kinds.set(name.toLowerCase(), kind);
    for (const embedded of font.children.filter((child) => child.name.startsWith('w:embed'))) {
      const bytes = relationships.find(({ id }) => id === embedded.attribute('r:id'))?.part?.bytes;
      if (!bytes?.length) continue;
      const decode = (): Uint8Array => revealed(bytes, embedded.attribute('w:fontKey'));
      add(name.toLowerCase(), read(`the template's copy of ${name}`, bytes, warnings, decode));
    }
  }
  return { families, kinds };
}
