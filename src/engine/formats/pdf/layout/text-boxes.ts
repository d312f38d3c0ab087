import type { TextboxStoryLayout } from '@docx-editor.dev/core/layout';
import {
  centreOf,
  combined,
  ellipse,
  IDENTITY,
  moved,
  polygon,
  rectangle,
  roundedRectangle,
  turned,
  type Box,
  type Path,
} from '../geometry.ts';
import type { Mark } from '../marks.ts';
import { blockMarks } from './blocks.ts';
import type { Context } from './context.ts';

function outlineOf({ outline }: TextboxStoryLayout, box: Box): Path {
  if (!outline) return rectangle(box);
  if (outline.kind === 'ellipse') return ellipse(box);
  if (outline.kind === 'roundRect')
    return roundedRectangle(box, outline.arc * Math.min(box.width, box.height));
  return outline.subpaths.flatMap((points) =>
    polygon(points.map(({ x, y }) => ({ x: box.x + x * box.width, y: box.y + y * box.height }))),
  );
}

function frameMarks(story: TextboxStoryLayout, box: Box): Mark[] {
  const { fillHex, strokeHex, strokeWidthPt, shadow } = story;
  if (story.chromeByVector) return [];
  const path = outlineOf(story, box);
  const marks: Mark[] = [];
  if (shadow && fillHex) {
    const fill = { colour: shadow.hex, opacity: shadow.alpha };
    marks.push({
      kind: 'group',
      matrix: moved(shadow.dx, shadow.dy),
      marks: [{ kind: 'path', path, fill }],
    });
  }
  const stroke = {
    colour: strokeHex ?? '',
    width: strokeWidthPt,
    dashes: story.strokeDashPt,
    cap: story.strokeCap,
  };
  marks.push({
    kind: 'path',
    path,
    fill: fillHex ? { colour: fillHex } : undefined,
    stroke: strokeHex && strokeWidthPt > 0 ? stroke : undefined,
  });
  return [
    { kind: 'group', matrix: turned(story.chromeRotationDegrees ?? 0, centreOf(box)), marks },
  ];
}

export function textBoxMarks(story: TextboxStoryLayout, box: Box, context: Context): Mark[] {
  const { contentOffset, contentRotation, fillHex } = story;

  const matrix = combined(
    moved(box.x, box.y),
    contentRotation ? turned(contentRotation.degrees, contentRotation.pivot) : IDENTITY,
    moved(contentOffset.x, contentOffset.y),
  );
  const marks = blockMarks(
    story.fragments,
    fillHex ? { ...context, background: fillHex } : context,
  );
  return [...frameMarks(story, box), { kind: 'group', matrix, marks }];
}
