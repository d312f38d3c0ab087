import type { BlockFragmentRecord } from '@docx-editor.dev/core/layout';
import { rectangle, type Box } from '../geometry.ts';
import type { PathMark } from '../marks.ts';

interface Shaded {
  box: Box;
  shading?: string | null;
}

/** One path for each colour, because viewers leave a hairline between two fills that touch. */
export function shadingMarks(areas: readonly Shaded[]): PathMark[] {
  const byColour = new Map<string, Box[]>();
  for (const { box, shading } of areas) {
    if (!shading) continue;
    const boxes = byColour.get(shading) ?? [];
    boxes.push(box);
    byColour.set(shading, boxes);
  }
  return Array.from(byColour, ([colour, boxes]) => ({
    kind: 'path',
    path: boxes.flatMap(rectangle),
    fill: { colour },
  }));
}

function areaOf(
  block: BlockFragmentRecord | undefined,
): (Shaded & { isBare: boolean }) | undefined {
  if (block?.kind !== 'paragraph' || !block.shading) return undefined;
  const { shading, shadingBox, box, borders } = block;
  return { shading, box: shadingBox ?? box, isBare: !borders?.length };
}

/** As in Word, the space between two paragraphs that are shaded and indented alike is shaded too. */
export function paragraphShading(blocks: readonly BlockFragmentRecord[]): PathMark[] {
  const areas = blocks.map(areaOf);
  return shadingMarks(
    areas.flatMap((area, index) => {
      if (!area) return [];
      const { box, shading, isBare } = area;
      const next = areas[index + 1];
      const goesOn =
        isBare &&
        next?.isBare &&
        next.shading === shading &&
        next.box.x === box.x &&
        next.box.width === box.width &&
        next.box.y > box.y;
      return goesOn ? { shading, box: { ...box, height: next.box.y - box.y } } : area;
    }),
  );
}
