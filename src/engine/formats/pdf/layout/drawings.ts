import {
  DEFAULT_RUN_STYLE,
  groupPictureLayerDrawing,
  type DrawingTextArtRecord,
} from '@docx-editor.dev/core/layout';
import { shorten } from '../../../diagnostics/finding.ts';
import { centreOf, combined, moved, rectangle, turned, type Box } from '../geometry.ts';
import type { Mark } from '../marks.ts';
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

function nameOf(
  { placeholderGraphicKind: kind, accessibility, chart }: Drawing,
  context: Context,
): string {
  const noun = kind ? KIND_NAMES[kind] : 'picture';
  const label = chart?.title ?? accessibility.label;
  return `${label ? `the ${noun} "${shorten(label)}"` : `a ${noun}`} on page ${context.pageNumber}`;
}

/** WordArt, which is also what a watermark is. */
function artMarks(art: DrawingTextArtRecord, box: Box, { measurer }: Context): Mark[] {
  const { fit, fontFamily, bold, italic, fontSizePt, fillHex, strokeHex } = art;
  const colour = fillHex ?? strokeHex;
  if (!fit || !colour) return [];
  const text = measurer.shape(art.text, {
    ...DEFAULT_RUN_STYLE,
    fontFamily,
    bold,
    italic,
    fontSizePt,
  });
  const matrix = combined(
    turned(art.rotationDegrees, centreOf(box)),
    moved(box.x + fit.offsetX, box.y + fit.offsetY),
  );
  const fill = { colour, opacity: fillHex ? art.fillAlpha : 0 };
  const outline = strokeHex
    ? { colour: strokeHex, opacity: art.strokeAlpha, width: art.strokeWidthPt }
    : undefined;
  const [size, stretch] = [fontSizePt * fit.scaleY, fit.scaleX / fit.scaleY];
  return [
    {
      kind: 'group',
      matrix,
      marks: [{ kind: 'text', text, x: 0, y: 0, size, stretch, fill, outline }],
    },
  ];
}

function pictureMarks(drawing: Drawing, context: Context): Mark[] {
  const layers = (drawing.groupPictureLayers ?? []).map((layer) =>
    groupPictureLayerDrawing(drawing, layer),
  );
  return [drawing, ...layers].flatMap((layer) => {
    const picture = pictureMark(layer.resource, nameOf(drawing, context), context);
    return picture ? placedPicture(layer, picture) : [];
  });
}

function textMarks(drawing: Drawing, context: Context): Mark[] {
  const { textArt, textboxStory, groupTextboxStories = [], x, y } = drawing;
  return [
    ...(textArt ? artMarks(textArt, drawing, context) : []),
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

export function drawingMarks(drawing: Drawing, context: Context): Mark[] {
  const { vectorShape, resource, textArt, textboxStory, groupTextboxStories, geometry } = drawing;
  if (drawing.accessibility.hidden) return [];
  const hasPicture =
    !textArt && !(resource.kind === 'unrenderable' && resource.reason === 'non-picture-graphic');
  if (!hasPicture && !(vectorShape ?? textArt ?? textboxStory ?? groupTextboxStories))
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
