import { refusePlacement } from '../../../syntax/pair.ts';
import { isSound } from '../../../syntax/parse.ts';
import { spanAt, spanning } from '../../../syntax/span.ts';
import type { Section, Tag } from '../../../syntax/tag.ts';
import { BLOCK_WRAPPERS, childrenThroughWrappers, sharedDepth } from '../markup.ts';
import type { XmlElement } from '../package/xml.ts';
import type { Inline, Paragraph, TextView } from '../view/model.ts';

/** How a section repeats: the XML between its tags, or whole table rows. */
export type Placement =
  | {
      kind: 'literal';
      /** The links and content controls that hold both tags, and stay open across them. */
      wrappers: readonly XmlElement[];
      /** Content controls that hold one end only. Their paragraphs are written without them. */
      crossed: XmlElement[];
    }
  | { kind: 'rows'; first: XmlElement; last: XmlElement };

export interface End {
  paragraph: Paragraph;
  inline: Inline;
  /** From the root down to the paragraph. */
  path: XmlElement[];
}

export function findEnd(view: TextView, tag: Tag): End | undefined {
  const paragraph = spanAt(view.paragraphs, tag.start);
  const inline = paragraph && spanAt(paragraph.inlines, tag.start);
  return (
    inline && {
      paragraph,
      inline,
      path: [paragraph.element, ...paragraph.element.ancestors()].reverse(),
    }
  );
}

export function placeOnRows(
  section: Section,
  view: TextView,
  first: XmlElement,
  last: XmlElement,
): Placement {
  const rowsOf = (element: XmlElement): XmlElement[] =>
    element.name === 'w:tr' ? [element] : childrenThroughWrappers(element, ['w:tr']);
  const spans = [...rowsOf(first), ...rowsOf(last)].flatMap((row) => view.rowSpans.get(row) ?? []);
  section.extent = spanning(spans[0] ?? section.open, spans.at(-1) ?? section.close);
  return { kind: 'rows', first, last };
}

function place(section: Section, view: TextView, open: End, close: End): Placement | undefined {
  const depth = sharedDepth(open.path, close.path);
  const level = open.path.slice(0, depth).findLast((element) => !BLOCK_WRAPPERS.has(element.name));
  const [first, last] = [open.path[depth], close.path[depth]];
  if (level?.name === 'w:tr') return placeOnRows(section, view, level, level);
  if (level?.name === 'w:tbl' && first && last) return placeOnRows(section, view, first, last);

  const crossed = [...open.path.slice(depth, -1), ...close.path.slice(depth, -1)];
  if (!crossed.every((element) => BLOCK_WRAPPERS.has(element.name))) {
    refusePlacement(
      section,
      "can't be repeated together, because only one of them is in this table. Move both into the table to repeat rows, or both outside it to repeat the whole table.",
    );
    return undefined;
  }
  if (open.inline.field !== close.inline.field) {
    refusePlacement(
      section,
      'would cut a Word field or link in half. Move the tag that is inside it to just outside it.',
    );
    return undefined;
  }
  const { wrappers } = open.inline;
  return {
    kind: 'literal',
    wrappers: wrappers.slice(0, sharedDepth(wrappers, close.inline.wrappers)),
    crossed,
  };
}

/** Decides what each section repeats. One whose ends can't be repeated together gets a problem. */
export function placeSections(
  sections: readonly Section[],
  view: TextView,
): Map<Section, Placement> {
  const placements = new Map<Section, Placement>();
  for (const section of sections.filter(isSound)) {
    const open = findEnd(view, section.open);
    const close = findEnd(view, section.close);
    const placement = open && close && place(section, view, open, close);
    if (placement) placements.set(section, placement);
  }
  return placements;
}
