import type { AnchoredDrawingRecord, InlineDrawingRecord } from '@docx-editor.dev/core/layout';
import { combined, onto, polygon, type Matrix } from '../geometry.ts';
import type { Mark, PictureMark } from '../marks.ts';
import type { Context } from './context.ts';

export type Drawing = InlineDrawingRecord | AnchoredDrawingRecord;

/** Gives nothing, and warns, if the document doesn't hold the file. */
export function pictureMark(
  resource: Drawing['resource'],
  name: string,
  context: Context,
): PictureMark | undefined {
  const path = 'partName' in resource ? resource.partName : null;
  const bytes = path === null ? undefined : context.container.part(path.replace(/^\//, ''))?.bytes;
  if (bytes) return { kind: 'picture', bytes, name };
  const cause =
    resource.kind === 'external'
      ? 'The template only links to its file.'
      : 'Its file is not in the template.';
  context.warnings.notDrawn(name, `${cause} Insert the picture again.`);
  return undefined;
}

/** Takes the square from 0, 0 to 1, 1 to the picture's frame, which may be turned and flipped. */
function frameOf({ geometry }: Drawing): Matrix {
  const [first, second, , fourth] = geometry.imageTransformCorners ?? geometry.transformedCorners;
  if (!first || !second || !fourth) return onto(geometry.contentBounds);
  const { x, y } = first;
  return [second.x - x, second.y - y, fourth.x - x, fourth.y - y, x, y];
}

export function placedPicture(drawing: Drawing, picture: PictureMark): Mark {
  const { geometry, crop, effects } = drawing;
  const shown = (share: number): number => Math.max(share, 0.001);
  const [width, height] = [
    1 / shown(1 - crop.left - crop.right),
    1 / shown(1 - crop.top - crop.bottom),
  ];
  const whole = onto({ x: -crop.left * width, y: -crop.top * height, width, height });
  // Word washes a watermark out by brightening it, which on white paper looks like fading it.
  const opacity =
    (effects.opacity ?? 1) * (1 - Math.max(0, Math.min(effects.brightness, 85)) / 100);
  const placed: Mark = {
    kind: 'group',
    matrix: combined(frameOf(drawing), whole),
    marks: [{ ...picture, opacity }],
  };
  const outline =
    geometry.clipPolygon ?? geometry.imageTransformCorners ?? geometry.transformedCorners;
  return { kind: 'group', clip: polygon(outline), marks: [placed] };
}
