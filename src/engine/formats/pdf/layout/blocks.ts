import type {
  BlockFragmentRecord,
  ParagraphFragmentRecord,
  TableCellFragmentRecord,
  TableFragmentRecord,
} from '@docx-editor.dev/core/layout';
import { combined, moved, onto, rectangle, turned } from '../geometry.ts';
import type { Mark } from '../marks.ts';
import type { Context } from './context.ts';
import { drawingMarks } from './drawings.ts';
import { pictureMark } from './pictures.ts';
import { borderMarks, cellBorderMarks } from './rules.ts';
import { paragraphShading, shadingMarks } from './shading.ts';
import { lineTextMarks, textMark } from './text.ts';

function markerMarks({ marker, lines: [line] }: ParagraphFragmentRecord, context: Context): Mark[] {
  if (!marker || !line) return [];
  const bullet = marker.picture && pictureMark(marker.picture.resource, 'a list bullet', context);
  if (marker.picture && bullet)
    return [{ kind: 'group', matrix: onto(marker.picture.box), marks: [bullet] }];
  const baseline = line.box.y + line.baseline;
  return (marker.pieces ?? [marker]).map(({ text, style, box }) =>
    textMark(text, style, box.x, baseline, context),
  );
}

function paragraphMarks(paragraph: ParagraphFragmentRecord, outer: Context): Mark[] {
  const { shading, borders = [], lines, box } = paragraph;
  const context = shading ? { ...outer, background: shading } : outer;
  const marks = [
    ...borders.flatMap(borderMarks),
    ...markerMarks(paragraph, context),
    ...lines.flatMap((line) => [
      ...(line.drawings ?? []).flatMap((drawing) => drawingMarks(drawing, context)),
      ...lineTextMarks(line, context),
    ]),
  ];
  return paragraph.clipToBox ? [{ kind: 'group', clip: rectangle(box), marks }] : marks;
}

function cellMarks(
  { blocks, shading, textDirection, box }: TableCellFragmentRecord,
  context: Context,
): Mark[] {
  const marks = blockMarks(blocks, shading ? { ...context, background: shading } : context);
  if (!textDirection) return marks;
  const matrix = combined(moved(box.x, box.y + box.height), turned(-90), moved(-box.x, -box.y));
  return [{ kind: 'group', matrix, marks }];
}

/** Borders come last, so that no neighbour's shading covers them. */
function tableMarks({ rows }: TableFragmentRecord, context: Context): Mark[] {
  const cells = rows.flatMap((row) => row.cells).filter(({ paintInert }) => !paintInert);
  return [
    ...shadingMarks(cells),
    ...cells.flatMap((cell) => cellMarks(cell, context)),
    ...cells.flatMap(({ borders, box }) => (borders ? cellBorderMarks(borders, box) : [])),
  ];
}

export function blockMarks(blocks: readonly BlockFragmentRecord[], context: Context): Mark[] {
  return [
    ...paragraphShading(blocks),
    ...blocks.flatMap((block) =>
      block.kind === 'table' ? tableMarks(block, context) : paragraphMarks(block, context),
    ),
  ];
}
