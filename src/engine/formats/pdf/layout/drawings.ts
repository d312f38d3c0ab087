import { groupPictureLayerDrawing } from '@docx-editor.dev/core/layout';
import { shorten } from '../../../diagnostics/finding.ts';
import { centreOf, combined, moved, rectangle, turned } from '../geometry.ts';
import type { Mark } from '../marks.ts';
import type { StandIn } from '../stand-ins/stand-in.ts';
import type { Context } from './context.ts';
import { pictureMark, placedPicture, type Drawing } from './pictures.ts';
import { shapeMarks } from './shapes.ts';
import { textBoxMarks } from './text-boxes.ts';
import { linkMarks } from './text.ts';

const KIND_NAMES = {
  chart: 'chart',
  diagram: 'SmartArt diagram',
  shape: 'shape',
  group: 'group of shapes',
  textbox: 'shape',
  canvas: 'drawing canvas',
  graphic: 'drawing',
};

function standInOf({ resource }: Drawing, { standIns }: Context): StandIn | undefined {
  return resource.kind === 'missing' ? standIns.get(resource.relationshipId) : undefined;
}

function nameOf(drawing: Drawing, context: Context): string {
  const { placeholderGraphicKind: kind, accessibility, chart } = drawing;
  const noun = standInOf(drawing, context)?.noun ?? (kind ? KIND_NAMES[kind] : 'picture');
  const label = chart?.title ?? accessibility.label;
  const page = context.firstPages.get(drawing.drawingNodeId) ?? context.pageNumber;
  context.firstPages.set(drawing.drawingNodeId, page);
  return `${label ? `the ${noun} "${shorten(label)}"` : `a ${noun}`} on page ${page}`;
}

function pictureMarks(drawing: Drawing, context: Context): Mark[] {
  const { grayscale, bilevel } = drawing.effects;
  if (grayscale || bilevel !== undefined)
    context.warnings.notDrawn(
      `the recolouring of ${nameOf(drawing, context)}`,
      'It has the colours of its file. Recolour the file itself.',
    );
  const layers = (drawing.groupPictureLayers ?? []).map((layer) =>
    groupPictureLayerDrawing(drawing, layer),
  );
  return [drawing, ...layers].flatMap((layer) => {
    const picture = pictureMark(layer.resource, nameOf(drawing, context), context);
    const description = drawing.accessibility.label ?? undefined;
    return picture ? placedPicture(layer, { ...picture, description }) : [];
  });
}

function textMarks(drawing: Drawing, context: Context): Mark[] {
  const { textboxStory, groupTextboxStories = [], x, y } = drawing;
  return [
    ...(textboxStory ? textBoxMarks(textboxStory, drawing, context) : []),
    ...groupTextboxStories.map(({ story, box, rotationDegrees }): Mark => ({
      kind: 'group',
      matrix: combined(moved(x, y), turned(rotationDegrees, centreOf(box))),
      marks: textBoxMarks(story, box, context),
    })),
  ];
}

function placeholder(drawing: Drawing, context: Context): Mark[] {
  context.warnings.notDrawn(
    nameOf(drawing, context),
    "Galley can't draw it. Put a picture of it in its place, or make the PDF in Word.",
  );
  return [
    {
      kind: 'path',
      path: rectangle(drawing),
      stroke: { colour: 'B0B0B0', width: 0.5, dashes: [3, 2] },
    },
  ];
}

function standInMarks(standIn: StandIn, drawing: Drawing, context: Context): Mark[] {
  const { x, y, width, height } = drawing.geometry.contentBounds;
  const marks = standIn.draw({ width, height }, context.fonts);
  return marks ? [{ kind: 'group', matrix: moved(x, y), marks }] : placeholder(drawing, context);
}

export function drawingMarks(drawing: Drawing, context: Context): Mark[] {
  const { vectorShape, resource, textboxStory, groupTextboxStories, geometry } = drawing;
  if (drawing.accessibility.hidden) return [];
  const standIn = standInOf(drawing, context);
  if (standIn) return standInMarks(standIn, drawing, context);
  const hasPicture = !(
    resource.kind === 'unrenderable' && resource.reason === 'non-picture-graphic'
  );
  if (!hasPicture && !(vectorShape ?? textboxStory ?? groupTextboxStories))
    return placeholder(drawing, context);
  const shapes = (isBelow: boolean): Mark[] =>
    vectorShape
      ? shapeMarks(
          vectorShape,
          geometry.contentBounds,
          ({ belowPicture = false }) => belowPicture === isBelow,
        )
      : [];
  return [
    ...shapes(true),
    ...(hasPicture ? pictureMarks(drawing, context) : []),
    ...shapes(false),
    ...textMarks(drawing, context),
    ...linkMarks(drawing.hyperlinkHref, drawing.paintBounds),
  ];
}
