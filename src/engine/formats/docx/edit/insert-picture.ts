import type { PictureFile } from '../../../content/pictures/picture.ts';
import { spanAt } from '../../../syntax/span.ts';
import { EditRefusal } from '../../format.ts';
import { collectIds } from '../compile/ids.ts';
import type { WordSource } from '../compile/plan.ts';
import { drawingXml } from '../content/picture.ts';
import { Additions } from '../finish/additions.ts';
import { textElement } from '../markup.ts';
import type { Package } from '../package/package.ts';
import { replacement } from '../package/xml.ts';
import { applyEdit, withStoryEdits } from './apply-edit.ts';

/** In points: 3 cm. */
const SIDE = 85;
/** Typed first, so that the picture lands where text would, under the same rules. */
const STAND_IN = '\uE000';

function freeDrawingId({ view }: WordSource): string {
  const taken = collectIds(new Set(view.blockStories.map(({ part }) => part)));
  let id = 1;
  while (taken.has(String(id))) id++;
  return String(id);
}

/** The package with a square PNG in the line at `offset`, and the path of that file. `read` gives the view of a package. */
export function insertPicture(
  original: WordSource,
  offset: number,
  bytes: Uint8Array,
  read: (container: Package) => WordSource,
): { container: Package; path: string } {
  const source = read(applyEdit(original, { start: offset, end: offset, text: STAND_IN }));
  const { paragraphs, text } = source.view;
  const paragraph = spanAt(paragraphs, offset);
  const inline = paragraph && spanAt(paragraph.inlines, offset);
  if (!inline || text[offset] !== STAND_IN)
    throw new EditRefusal("A picture can't go here. Put the caret in a paragraph.");

  const additions = new Additions(source.container, source.main);
  const file: PictureFile = { bytes, type: 'png', width: SIDE, height: SIDE };
  const path = additions.addMedia('media/image.png', bytes, 'image/png');
  const host = { additions, path: paragraph.story.part.path };
  const drawing = drawingXml(host, { kind: 'picture', file }, file, freeDrawingId(source));
  const [before, after] = [text.slice(inline.start, offset), text.slice(offset + 1, inline.end)];
  const xml = (before && textElement(before)) + drawing + (after && textElement(after));
  const edited = withStoryEdits(source, paragraph.story, [replacement(inline.node, xml)]);
  return { container: additions.applyTo(edited), path };
}
