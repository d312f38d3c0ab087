import type { Run } from '../../../evaluate/program.ts';
import type { TextEdit } from '../../../types.ts';
import type { LongBody, Preview } from '../../format.ts';
import { toTransitionalRelationships } from '../package/namespaces.ts';
import { relationshipsPath, type Package, type Part } from '../package/package.ts';
import { declareWordPrefix, replacement, splice, type XmlElement } from '../package/xml.ts';
import type { Styles } from '../styles.ts';
import { ChartPictures } from './chart-pictures.ts';
import { FontFallbacks, readableRoot } from './fonts.ts';
import { cutAtSeams, seams } from './long-body.ts';
import { standIns } from './stand-ins.ts';

const DRAWN_TYPES = ['header', 'footer', 'footnotes', 'endnotes', 'numbering', 'styles', 'theme'];
/** Large, and never drawn. */
const UNUSED_PARTS =
  /\/(embeddings|charts|glossary|activeX)\/|^customXml\/|vbaProject|stylesWithEffects/;

function blocksOf(main: Part): XmlElement[] {
  return main.root.child('w:body')?.children.filter(({ name }) => name !== 'w:sectPr') ?? [];
}

/** Removes the blocks of the body that start past `length`. */
function truncation(main: Part, length: number): TextEdit | undefined {
  const blocks = blocksOf(main);
  const first = blocks.find(({ start }) => start > length);
  const last = blocks.at(-1);
  return first && last && replacement({ start: first.start, end: last.end }, '');
}

/** A copy of a filled document that docx-preview can draw well and quickly. It is never downloaded. */
export async function previewCopy(
  filled: Package,
  mainPath: string,
  run: Run,
  styles: Styles,
): Promise<Preview> {
  const changes = new Map<Part, string | undefined>();
  const main = filled.part(mainPath);
  // Loops stop at the limit; the margin leaves room for what follows them.
  const cut = main && truncation(main, (run.preview?.length ?? Infinity) * 1.25);
  const fonts = new FontFallbacks(filled.related(mainPath, 'fontTable')[0]);
  const drawn = [main ?? [], ...DRAWN_TYPES.map((type) => filled.related(mainPath, type))].flat();
  const charts = await ChartPictures.of(filled, mainPath, drawn, run.interpreter.locale);

  let longBody: LongBody | undefined;
  for (const part of drawn) {
    const root = readableRoot(part);
    if (!root) continue;
    const relationships = filled.relationships(part.path);
    const edits = standIns(root, { styles, fonts, charts, relationships }).filter(
      (edit) => part !== main || !cut || edit.start < cut.start || edit.start >= cut.end,
    );
    if (part === main && cut) edits.push(cut);
    // First, so that what is added at the end of the body comes after the last seam.
    const all = part === main ? [...seams(blocksOf(main), edits), ...edits] : edits;
    if (all.length === 0) continue;
    const pieces = cutAtSeams(declareWordPrefix(splice(part.text, all), root));
    longBody ??= pieces.longBody;
    changes.set(part, pieces.rest);
  }
  const copy = charts.addTo(filled, drawn);
  for (const part of copy.parts) {
    if (UNUSED_PARTS.test(part.path)) changes.set(part, undefined);
    else if (
      part.path.endsWith('.rels') &&
      filled.part(relationshipsPath(''))?.text.includes('purl.oclc.org')
    ) {
      changes.set(part, toTransitionalRelationships(part.text));
    }
  }
  const bytes = copy.with(changes).toBytes(false);
  return { kind: 'docx', bytes, longBody, isTruncated: run.isTruncated || cut !== undefined };
}
