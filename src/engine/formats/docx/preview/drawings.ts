import { turnedSize } from '../../../content/pictures/size.ts';
import { lookUp } from '../../../look-up.ts';
import type { TextEdit } from '../../../types.ts';
import { UNITS_PER_DEGREE } from '../content/picture.ts';
import type { Relationship } from '../package/package.ts';
import { replacement, type XmlElement } from '../package/xml.ts';
import { EMU_PER_POINT } from '../units.ts';
import { drawingName } from '../view/marks.ts';
import { textBoxesOf } from '../view/stories.ts';
import { bookmark, outsideRun } from './bookmark.ts';
import type { PagePlace } from './stand-in-names.ts';

const POINTS_PER_UNIT: Record<string, number> = { pt: 1, in: 72, cm: 28.35, mm: 2.835, px: 0.75 };
const NOT_FOR_BROWSERS = /\.(em[fz]|wm[fz]|pict?|pc[tz]|tiff?|eps|pdf|wdp)$/i;
const DRAWN_SHAPES = ['v:shape', 'v:rect', 'v:oval'];
/** In points. Word saves a caption's box with next to no height, and grows it when it draws it. */
const LEAST_BOX_HEIGHT = 6;

/** In points. */
export function vmlLength(shape: XmlElement | undefined, property: string): number | undefined {
  const pattern = new RegExp(`(?:^|;)\\s*${property}:\\s*([\\d.]+)([a-z]*)`);
  const [, number, unit = ''] = pattern.exec(shape?.attribute('style') ?? '') ?? [];
  return number === undefined
    ? undefined
    : Number(number) * (lookUp(POINTS_PER_UNIT, unit) ?? 0.75);
}

/** In points; 0 where the file doesn't say. */
function sizeOf(drawing: XmlElement): { width: number; height: number } {
  const [extent] = drawing.all('wp:extent');
  const [shape] = drawing.find((element) => vmlLength(element, 'width') !== undefined);
  const length = (attribute: string, property: string): number =>
    Math.round(
      extent
        ? Number(extent.attribute(attribute) ?? 0) / EMU_PER_POINT
        : (vmlLength(shape, property) ?? 0),
    );
  return { width: length('cx', 'width'), height: length('cy', 'height') };
}

/** docx-preview reads the fallback, never the choice. */
function isInChoice(element: XmlElement): boolean {
  return element.ancestors().some(({ name }) => name === 'mc:Choice');
}

function hasDrawablePictures(drawing: XmlElement, relationships: Relationship[]): boolean {
  const sources = drawing
    .find(({ name }) => name === 'a:blip' || name === 'v:imagedata')
    .filter((source) => !isInChoice(source))
    .map((source) => source.attribute('r:embed') ?? source.attribute('r:id'))
    .map((id) => relationships.find((relationship) => relationship.id === id)?.part);
  return sources.length > 0 && sources.every((part) => part && !NOT_FOR_BROWSERS.test(part.path));
}

/** docx-preview turns a picture, but leaves it only the room that it had before. */
function roomToTurn(drawing: XmlElement): TextEdit[] {
  const [extent] = drawing.all('wp:extent');
  const [transform] = drawing.all('a:xfrm');
  const offset = transform?.child('a:off');
  const rotation = Number(transform?.attribute('rot') ?? 0) / UNITS_PER_DEGREE;
  if (!extent || !offset || !rotation) return [];
  const size = { width: Number(extent.attribute('cx')), height: Number(extent.attribute('cy')) };
  const { width, height } = turnedSize(size, rotation);
  const changed = (element: XmlElement, numbers: Record<string, number>): TextEdit => {
    const values = Object.entries(numbers).map(([name, value]) => [name, value.toFixed()] as const);
    return replacement(element, element.startTagWith(Object.fromEntries(values)) + element.endTag);
  };
  return [
    changed(extent, { cx: width, cy: height }),
    changed(offset, { x: (width - size.width) / 2, y: (height - size.height) / 2 }),
  ];
}

/** In points. */
function fromPageEdge(position: XmlElement | undefined): number | undefined {
  const offset = position?.child('wp:posOffset');
  if (!offset || position?.attribute('relativeFrom') !== 'page') return undefined;
  return Number(offset.text) / EMU_PER_POINT;
}

/** docx-preview measures from the paragraph, which puts a footer's picture below the page. */
function placeOnPage(anchor: XmlElement | undefined): PagePlace | undefined {
  if (!anchor?.child('wp:wrapNone')) return undefined;
  const top = fromPageEdge(anchor.child('wp:positionV'));
  return top === undefined ? undefined : { top, left: fromPageEdge(anchor.child('wp:positionH')) };
}

/** docx-preview draws every picture opaque, over the text, and with no alternative text. */
export function lookOf(drawing: XmlElement, usualDescription?: string): TextEdit[] {
  const names = drawing.children[0]?.child('wp:docPr');
  const description = [names?.attribute('descr'), names?.attribute('title'), usualDescription].find(
    Boolean,
  );
  const amount = drawing.all('a:alphaModFix')[0]?.attribute('amt') ?? '100%';
  const opacity = parseFloat(amount) / (amount.endsWith('%') ? 100 : 100_000);
  const anchor = drawing.child('wp:anchor');
  const isBehindText =
    anchor?.child('wp:wrapNone') !== undefined &&
    /^(1|true)$/.test(anchor.attribute('behindDoc') ?? '');
  const place = placeOnPage(anchor);
  if (!(opacity < 1) && !isBehindText && !description && !place) return [];
  const standIn = bookmark({ kind: 'picture', opacity, isBehindText, description, place });
  return outsideRun(drawing, standIn).map((edit) => ({
    ...edit,
    end: edit.start,
  }));
}

function pictureEdits(drawing: XmlElement): TextEdit[] | undefined {
  const edits = drawing.name === 'w:drawing' ? [...lookOf(drawing), ...roomToTurn(drawing)] : [];
  return edits.length > 0 ? edits : undefined;
}

/** A box in place of a drawing or an embedded object, unless docx-preview can draw it. */
export function placeholder(
  drawing: XmlElement,
  relationships: Relationship[],
): TextEdit[] | undefined {
  const label = drawing.name === 'w:object' ? 'object' : drawingName(drawing);
  // Word keeps a picture of its newer kinds of chart, such as a waterfall, for programs that lack them.
  const isDrawn =
    label === 'picture' || label === 'chart'
      ? hasDrawablePictures(drawing, relationships)
      : label === 'shape' && drawing.name !== 'w:drawing';
  if (isDrawn) return pictureEdits(drawing);
  return outsideRun(drawing, bookmark({ kind: 'box', label, ...sizeOf(drawing) }));
}

function isDrawnBox(content: XmlElement): boolean {
  const shape = content.parent?.parent;
  return (
    shape?.parent?.name === 'w:pict' &&
    DRAWN_SHAPES.includes(shape.name) &&
    (vmlLength(shape, 'height') ?? Infinity) >= LEAST_BOX_HEIGHT
  );
}

/**
 * docx-preview shows a text box only in a few VML shapes, and clips it to its saved height. Where it
 * would show nothing, `edits` put a plain shape around each of the `contents`, which the page lets grow.
 */
export function plainTextBoxes(
  drawing: XmlElement,
): { contents: XmlElement[]; edits: TextEdit[] } | undefined {
  const boxes = textBoxesOf(drawing);
  if (boxes.every(({ container, mirror }) => isDrawnBox(mirror ?? container))) return undefined;
  const contents = boxes.map(({ container }) => container);
  const width = contents.length === 1 ? sizeOf(drawing).width : 0;
  const open = `<w:pict><v:shape xmlns:v="urn:schemas-microsoft-com:vml"><v:textbox><w:txbxContent><w:p>${bookmark({ kind: 'text-box', width })}</w:p>`;
  const close = '</w:txbxContent></v:textbox></v:shape></w:pict>';
  const edits = [...contents, undefined].map((next, index) => {
    const previous = contents[index - 1];
    return replacement(
      { start: previous?.innerEnd ?? drawing.start, end: next?.innerStart ?? drawing.end },
      (previous ? close : '') + (next ? open : ''),
    );
  });
  return { contents, edits };
}
