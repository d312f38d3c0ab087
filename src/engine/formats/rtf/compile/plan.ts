import { memoizeByObject } from '../../../evaluate/memoize.ts';
import { nestSections, type Boundary } from '../../../syntax/nest.ts';
import { refusePlacement } from '../../../syntax/pair.ts';
import { isSound, type ParsedTemplate } from '../../../syntax/parse.ts';
import { spanAt, spanning, spansWithin, type Span } from '../../../syntax/span.ts';
import type { Section, Tag } from '../../../syntax/tag.ts';
import { textWithout } from '../../text/lines.ts';
import { toRtf, type Point } from '../read/formatting.ts';
import type { Row, Story } from '../read/model.ts';
import { lineAt, sourceOffset, type Line, type View } from '../view.ts';
import { restartMarks } from './lists.ts';

/** What a section repeats: the source between two points, which may be the ends of rows. */
export interface Placement {
  open: Point;
  close: Point;
  rows?: Row[];
  /** The words of the page setup at each end, where a section break between them changes it. */
  setups?: { open: string; close: string };
}

/** Where the first character of a tag is written. */
export function pointOf({ pieces }: Line, { start }: Tag): Point | undefined {
  const piece = spanAt(pieces, start);
  return piece && { at: sourceOffset(piece, start), formatting: piece.inline.formatting };
}

/** Nothing unless the lines are in different cells of one table, and in no table within those. */
function rowsBetween(first: Line, last: Line): Row[] | undefined {
  const depth = first.cells.findLastIndex(({ table }, index) => table === last.cells[index]?.table);
  const [from, to] = [first.cells[depth], last.cells[depth]];
  if (!from || !to || (from.row === to.row && from.column === to.column)) return undefined;
  const { rows } = from.table;
  return rows.slice(rows.indexOf(from.row), rows.indexOf(to.row) + 1);
}

function place(section: Section, view: View): Placement | undefined {
  const [first, last] = [lineAt(view, section.open.start), lineAt(view, section.close.start)];
  if (!first || !last) return undefined;
  const rows = rowsBetween(first, last);
  if (!rows && first.siblings !== last.siblings) {
    refusePlacement(
      section,
      "can't be repeated together, because only one of them is in this table. Move both into the table to repeat rows, or both outside it to repeat the whole table.",
    );
    return undefined;
  }
  const open = rows ? rows[0]?.start : pointOf(first, section.open);
  const close = rows ? rows.at(-1)?.end : pointOf(last, section.close);
  if (!open || !close || open.formatting.field !== close.formatting.field) {
    refusePlacement(
      section,
      'would cut a field or link in half. Move the tag that is inside it to just outside it.',
    );
    return undefined;
  }
  const spans = rows?.flatMap((row) => view.rowSpans.get(row) ?? []);
  if (spans) section.extent = spanning(spans[0] ?? section.open, spans.at(-1) ?? section.close);
  const setupAt = ({ paragraph }: Line): string => `\\sectd${toRtf(paragraph.section.properties)} `;
  const setups = { open: setupAt(first), close: setupAt(last) };
  return { open, close, rows, setups: setups.open === setups.close ? undefined : setups };
}

/** Where a template's tags and sections lie in its source. A section that can't be repeated gets a problem. */
export class Plan {
  readonly view: View;
  readonly parsed: ParsedTemplate;
  readonly dropsTagLines: boolean;
  readonly placements = new Map<Section, Placement>();
  /** The rows that are written other than exactly once. */
  readonly repeatedRows = new Set<Row>();
  /** What starts each pass of a section in which a numbered list starts again. */
  readonly restartMarks: Map<Section, string>;
  private readonly storySpans: Map<Story, Span>;
  private readonly sections = new Map<Tag, Section>();
  private readonly rowBoundaries = new Map<Row, Boundary[]>();

  constructor(view: View, parsed: ParsedTemplate, dropsTagLines: boolean) {
    this.view = view;
    this.parsed = parsed;
    this.storySpans = new Map(view.stories.map((span) => [span.story, span]));
    this.dropsTagLines = dropsTagLines;
    for (const section of parsed.sections.filter(isSound)) {
      const placement = place(section, view);
      if (placement) this.placements.set(section, placement);
    }
    for (const boundary of nestSections([...this.placements.keys()])) {
      const { section, side } = boundary;
      this.sections.set(section[side], section);
      const rows = this.placements.get(section)?.rows ?? [];
      const row = side === 'open' ? rows[0] : rows.at(-1);
      if (row) this.rowBoundaries.set(row, [...(this.rowBoundaries.get(row) ?? []), boundary]);
      for (const repeated of rows) this.repeatedRows.add(repeated);
    }
    this.restartMarks = restartMarks(this);
  }

  tagsIn(span: Span): Tag[] {
    return spansWithin(this.parsed.tags, span);
  }

  hasTags(story: Story): boolean {
    const span = this.storySpans.get(story);
    return (
      (span && this.tagsIn(span).length > 0) || story.inner.some((inner) => this.hasTags(inner))
    );
  }

  /** The sound section that a tag opens or closes. */
  sectionOf(tag: Tag): Section | undefined {
    return this.sections.get(tag);
  }

  /** The sections that open before a row, or close after it. */
  sectionsAt(row: Row, side: Boundary['side']): Section[] {
    const boundaries = this.rowBoundaries.get(row) ?? [];
    return boundaries.filter((boundary) => boundary.side === side).map(({ section }) => section);
  }

  /** Whether a section tag stands with no text beside it in a paragraph that is kept. */
  leavesEmptyParagraph(tag: Tag): boolean {
    const line = lineAt(this.view, tag.start);
    const section = this.sectionOf(tag);
    if (this.dropsTagLines || !line || !section || section.open.isUncertain) return false;
    const isWholeCell = line.cells.length > 0 && line.siblings.length === 1;
    if (isWholeCell || line.paragraph.mark.name === 'sect') return false;
    return this.holdsOnlySections(line);
  }

  private readonly holdsOnlySections = memoizeByObject((line: Line): boolean => {
    const silent = this.tagsIn(line).filter((tag) => this.sectionOf(tag));
    return textWithout(this.view.text, line, silent).trim() === '';
  });
}
