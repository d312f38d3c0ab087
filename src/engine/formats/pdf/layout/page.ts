import {
  forEachSemanticDrawing,
  forEachSemanticStory,
  type PageRecord,
  type SemanticDrawingVisit,
  type SemanticLayout,
  type SemanticStoryVisit,
} from '@docx-editor.dev/core/layout';
import { moved, type Point } from '../geometry.ts';
import type { Mark, Page } from '../marks.ts';
import { blockMarks } from './blocks.ts';
import type { Context } from './context.ts';
import { drawingMarks } from './drawings.ts';
import { borderMarks, filled, rule } from './rules.ts';

function isFurniture(story: string): boolean {
  return story === 'header' || story === 'footer';
}

function layerOf({ drawing }: SemanticDrawingVisit): number {
  return drawing.kind === 'anchoredDrawing' ? drawing.relativeHeight : 0;
}

function contentsOf(page: PageRecord): {
  stories: SemanticStoryVisit[];
  floating: SemanticDrawingVisit[];
} {
  const alone: SemanticLayout = { revision: 0, pages: [page] };
  const stories: SemanticStoryVisit[] = [];
  const floating: SemanticDrawingVisit[] = [];
  forEachSemanticStory(alone, (story) => stories.push(story));
  forEachSemanticDrawing(alone, (visit) => {
    if (visit.paintLayer !== 'inline' && visit.textboxDepth === 0) floating.push(visit);
  });
  return { stories, floating: floating.sort((a, b) => layerOf(a) - layerOf(b)) };
}

/** The layout stacks its pages in one tall space. This is one of them, in its own coordinates. */
export function readPage(page: PageRecord, context: Context): Page {
  const { box, contentBox, pageBorders, columnSeparators = [] } = page;
  const { stories, floating } = contentsOf(page);
  const at = ({ x, y }: Point, marks: Mark[]): Mark => ({
    kind: 'group',
    matrix: moved(x - box.x, y - box.y),
    marks,
  });

  function storyMarks(visit: SemanticStoryVisit): Mark {
    if (visit.story !== 'note-separator' || !visit.host.ruleStyle)
      return at(visit.origin, blockMarks(visit.host.fragments, context));
    return at({ x: 0, y: 0 }, [rule(visit.host.box, visit.host.ruleColor)]);
  }
  const text = (takes: (story: string) => boolean): Mark[] =>
    stories.filter(({ story }) => takes(story)).map(storyMarks);
  const drawings = (layer: SemanticDrawingVisit['paintLayer'], ofFurniture: boolean): Mark[] =>
    floating
      .filter(
        ({ paintLayer, rootStory }) =>
          paintLayer === layer && isFurniture(rootStory) === ofFurniture,
      )
      .map(({ drawing, drawingOrigin: { x, y } }) =>
        at({ x: x - drawing.x, y: y - drawing.y }, drawingMarks(drawing, context)),
      );
  const borders = (order: string): Mark[] =>
    pageBorders?.zOrder === order ? pageBorders.strokes.flatMap(borderMarks) : [];

  // The footer's text comes late, so that a reader meets it after the body.
  const marks = [
    ...(context.background ? [filled({ ...box, x: 0, y: 0 }, context.background)] : []),
    ...borders('back'),
    ...drawings('behind-text', true),
    ...text((story) => story === 'header'),
    ...drawings('in-front-of-text', true),
    ...drawings('behind-text', false),
    ...text((story) => !isFurniture(story)),
    at(
      contentBox,
      columnSeparators.map((separator) => rule(separator, null)),
    ),
    ...text((story) => story === 'footer'),
    ...drawings('in-front-of-text', false),
    ...borders('front'),
  ];
  return { width: box.width, height: box.height, marks };
}
