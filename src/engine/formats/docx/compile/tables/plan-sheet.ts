import { widthOf, type Placed } from '../../../../content/tables/grid.ts';
import type { ParsedTemplate } from '../../../../syntax/parse.ts';
import { contains, spanning, spansWithin, type Span } from '../../../../syntax/span.ts';
import { createTag, type Section, type Tag } from '../../../../syntax/tag.ts';
import { textWithout } from '../../../text/lines.ts';
import { measureOf } from '../../content/room.ts';
import { RANGE_MARK } from '../../markup.ts';
import type { XmlElement } from '../../package/xml.ts';
import { cellsOf, rowsOf, showsNothing } from '../../table-markup.ts';
import { gridWidths } from '../../table-widths.ts';
import type { TextView } from '../../view/model.ts';
import { spanOfCells, type TableEnds } from './ends.ts';
import { findMergeFields, type MergeField } from './merge-fields.ts';

/**
 * A `label` takes the next item, and so does a `vacant` cell, with the first label's content. A
 * `same-item` cell shows the item before once more. A spacer is `fixed`.
 */
type CellRole = 'label' | 'vacant' | 'same-item' | 'fixed';

export interface Sheet {
  section: Section;
  table: XmlElement;
  /** The cell with the sheet's tag. */
  model: XmlElement;
  /** From the model's row on. Those above it are written once. */
  rows: { row: XmlElement; cells: { cell: XmlElement; role: CellRole }[] }[];
  fields: MergeField[];
}

/** An empty cell that is smaller than this part of the first label is a spacer. */
const LEAST_LABEL_SIZE = 0.8;

/** Makes each label tag the start of a section. Its closing tag is only implied, and is no tag of the template. */
export function openSheets({ tags, sections }: ParsedTemplate): void {
  for (const open of tags.filter((tag) => tag.definition?.fillsSheet && !tag.problem)) {
    const after = { start: open.end, end: open.end };
    open.role = 'open';
    sections.push({ open, close: createTag(after, '', 'close', '', ''), extent: after });
    sections.sort((a, b) => a.open.start - b.open.start);
  }
}

export function heightOf(row: XmlElement): number {
  return measureOf(row.child('w:trPr')?.child('w:trHeight'), 'w:val') ?? 0;
}

/** Sets the section's extent, and adds the sheet's merge fields to the template's tags. */
export function planSheet(
  { section, table, open }: TableEnds,
  { tags }: ParsedTemplate,
  view: TextView,
): Sheet {
  const all = rowsOf(table);
  const rows = all.slice(all.indexOf(open.row));
  const spans = rows.flatMap((row) => view.rowSpans.get(row) ?? []);
  section.extent = spanning(spans[0] ?? section.open, spans.at(-1) ?? section.open);
  section.covers = 'labels';

  const fields = view.paragraphs
    .filter((paragraph) => contains(section.extent, paragraph))
    .flatMap((paragraph) => findMergeFields(paragraph, tags, view));
  const nextFields = fields.filter(({ tag }) => !tag);
  const widths = gridWidths(table, all.flatMap(cellsOf));

  function roleOf(placed: Placed<XmlElement>, row: XmlElement): CellRole {
    if (placed.cell === open.cell) return 'label';
    const span = spanOfCells(view, placed.cell);
    const nexts = spansWithin(nextFields, span);
    if (textWithout(view.text, span, nexts).trim() === '') {
      const isFullSize =
        widthOf(widths, placed) >= LEAST_LABEL_SIZE * widthOf(widths, open) &&
        heightOf(row) >= LEAST_LABEL_SIZE * heightOf(open.row);
      return isFullSize || nexts.length > 0 ? 'vacant' : 'fixed';
    }
    if (nexts.length > 0 || spansWithin(tags, span).length > 0) return 'label';
    // As in Word: where NEXT is used at all, a cell without it stays with the item before.
    const holdsField = spansWithin(fields, span).length > 0;
    if (holdsField) return nextFields.length > 0 ? 'same-item' : 'label';
    return holdsAnchoredTags(span, tags, view) ? 'label' : 'fixed';
  }

  const planned = rows.map((row) => ({
    row,
    cells: cellsOf(row).map((placed) => ({ cell: placed.cell, role: roleOf(placed, row) })),
  }));
  tags.push(...fields.flatMap(({ tag }) => tag ?? []));
  tags.sort((a, b) => a.start - b.start);
  return { section, table, model: open.cell, rows: planned, fields };
}

/** Whether a text box or the like that belongs in the span has tags. */
function holdsAnchoredTags(span: Span, tags: readonly Tag[], view: TextView): boolean {
  return view.blockStories.some(
    (story) =>
      story.anchor !== undefined &&
      contains(span, { start: story.anchor, end: story.anchor }) &&
      spansWithin(tags, story).length > 0,
  );
}

/** The paragraph that Word needs after a table, if the document ends with it and it holds nothing. */
export function emptyParagraphAfter(table: XmlElement): XmlElement | undefined {
  const siblings = table.parent?.name === 'w:body' ? table.parent.children : [];
  const [next, ...others] = siblings
    .slice(siblings.indexOf(table) + 1)
    .filter(({ name }) => name !== 'w:sectPr');
  const isEmpty =
    next?.name === 'w:p' &&
    showsNothing(next) &&
    next.find(({ name }) => name === 'w:sectPr' || RANGE_MARK.test(name)).length === 0;
  return isEmpty && others.length === 0 ? next : undefined;
}
