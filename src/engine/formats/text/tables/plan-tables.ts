import { shorten } from '../../../diagnostics/finding.ts';
import type { SectionHooks } from '../../../evaluate/section-step.ts';
import { isSound, type ParsedTemplate } from '../../../syntax/parse.ts';
import { contains, spanning, spansWithin } from '../../../syntax/span.ts';
import type { Section, Tag } from '../../../syntax/tag.ts';
import type { TextOutput } from '../compile-text.ts';
import { maskTags } from '../html-places.ts';
import { sectionTags, textWithout } from '../lines.ts';
import { addTableMark, type CellLoop } from './marks.ts';
import {
  placesAt,
  readTables,
  type HtmlCell,
  type HtmlElement,
  type HtmlRow,
  type HtmlTable,
} from './read-tables.ts';

/** Where the tags of a section stand in the row that holds both: in a cell, or between cells. */
interface RowEnds {
  row: HtmlRow;
  first?: HtmlCell;
  last?: HtmlCell;
}

function misplace(tag: Tag, reason: string): void {
  tag.problem = { code: 'misplaced-tag', message: `${shorten(tag.text)} ${reason}`, span: tag };
}

function findEnds({ open, close }: Section, tables: HtmlTable[]): RowEnds | undefined {
  const [opens, closes] = [placesAt(tables, open.start), placesAt(tables, close.start)];
  const depth = opens.findLastIndex(({ row }, index) => closes[index]?.row === row);
  const place = opens[depth];
  return place && { row: place.row, first: place.cell, last: closes[depth]?.cell };
}

/** In one cell and with text beside it, `{##x}` is a condition, as AOP has it in HTML. */
function fillsCells(section: Section, { first, last }: RowEnds, parsed: ParsedTemplate): boolean {
  if (!first || first !== last) return true;
  const around = [
    { start: first.innerStart, end: section.open.start },
    { start: section.close.end, end: first.innerEnd },
  ];
  return around.every((span) => textWithout(parsed.text, span, sectionTags(parsed)).trim() === '');
}

function blankCopy(cell: HtmlCell, { tags }: ParsedTemplate): HtmlElement {
  const hasTags = spansWithin(tags, { start: cell.start, end: cell.innerStart }).length > 0;
  const kept = Object.entries(cell.attributes).filter(
    ([name]) => !hasTags && /^(class|style|colspan|width|align|valign)$/.test(name),
  );
  return { ...cell, attributes: Object.fromEntries(kept) };
}

function planLoop(
  section: Section,
  tables: HtmlTable[],
  parsed: ParsedTemplate,
): CellLoop | undefined {
  const { repeatsColumns, mergesCells } = section.open.definition ?? {};
  if (!repeatsColumns && !mergesCells) return undefined;
  const ends = findEnds(section, tables);
  const extent = {
    start: ends?.first?.start ?? section.extent.start,
    end: ends?.last?.end ?? section.extent.end,
  };
  const cells =
    ends?.row.cells.filter(({ start }) => extent.start <= start && start < extent.end) ?? [];
  if (!ends || cells.length === 0) {
    if (repeatsColumns)
      misplace(
        section.open,
        'repeats cells of one table row. Put both its tags in that row, or use # for an ordinary loop.',
      );
    return undefined;
  }
  if (mergesCells && !fillsCells(section, ends, parsed)) return undefined;
  section.extent = extent;
  section.covers = repeatsColumns ? 'cells' : 'merged-rows';
  return {
    direction: repeatsColumns ? 'across' : 'down',
    cells: cells.map((cell) => blankCopy(cell, parsed)),
  };
}

/** Around a loop over cells, a section whose tags are inside the row's cells repeats the row, as it does in Word. */
function widenAround(section: Section, loops: Section[], tables: HtmlTable[]): void {
  const inner = loops.filter(({ open }) => contains(spanning(section.open, section.close), open));
  const ends = inner.length > 0 ? findEnds(section, tables) : undefined;
  if (!ends?.first || !ends.last) return;
  const cutsLoop = inner.some(({ extent }) => !contains(section.extent, extent));
  if (cutsLoop || ends.first !== ends.last)
    section.extent = { start: ends.row.start, end: ends.row.end };
}

function hooksOf(loop: CellLoop): SectionHooks<TextOutput> {
  return {
    beforePass: (out, index) => addTableMark(out, { kind: 'pass', loop, isFirst: index === 0 }),
    afterSection: (out, passes) =>
      addTableMark(out, { kind: 'loop-end', loop, isEmpty: passes === 0 }),
  };
}

/** Checks that the tags for cells are in cells, and widens the loops over cells. Gives the hooks of those loops. */
export function planTables(parsed: ParsedTemplate): Map<Section, SectionHooks<TextOutput>> {
  const forCells = parsed.tags.filter((tag) => tag.definition?.needsTableCell && !tag.problem);
  const hooks = new Map<Section, SectionHooks<TextOutput>>();
  if (forCells.length === 0) return hooks;

  const tables = readTables(maskTags(parsed.text, parsed.tags));
  for (const tag of forCells) {
    if (tag.role === 'content' && !placesAt(tables, tag.start).at(-1)?.cell)
      misplace(tag, 'works only inside a table. Move it between <td> and </td>.');
  }
  const sections = parsed.sections.filter(isSound);
  for (const section of sections) {
    const loop = planLoop(section, tables, parsed);
    if (loop) hooks.set(section, hooksOf(loop));
  }
  for (const section of sections) {
    if (!hooks.has(section)) widenAround(section, [...hooks.keys()], tables);
  }
  return hooks;
}
