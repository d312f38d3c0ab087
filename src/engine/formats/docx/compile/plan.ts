import { memoizeByObject } from '../../../evaluate/memoize.ts';
import { nestSections, type Boundary } from '../../../syntax/nest.ts';
import type { ParsedTemplate } from '../../../syntax/parse.ts';
import { spanAt, spansWithin, type Span } from '../../../syntax/span.ts';
import type { Section, Tag } from '../../../syntax/tag.ts';
import { textWithout } from '../../text/lines.ts';
import type { Package, Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import type { Styles } from '../styles.ts';
import type { TextView } from '../view/model.ts';
import { placeSections, type Placement } from './placement.ts';
import { TablePlan } from './tables/table-plan.ts';

const paragraphCount = memoizeByObject((cell: XmlElement): number => cell.all('w:p').length);

export interface WordSource {
  container: Package;
  main: Part;
  styles: Styles;
  numbering: Part | undefined;
  view: TextView;
}

/** Where a template's tags and sections lie in its XML: what the compiler looks up as it walks. */
export class Plan {
  readonly source: WordSource;
  readonly parsed: ParsedTemplate;
  readonly dropsTagLines: boolean;
  /** The sound sections, outermost first. */
  readonly sections: Section[] = [];
  /** Content controls that a section reaches out of. */
  readonly unwrapped = new Set<XmlElement>();
  /** Elements that hold a tag, at any depth. */
  readonly withTags = new Set<XmlElement>();
  /** Bodies, cells and the like whose paragraphs or tables may come and go. */
  readonly changingContainers = new Set<XmlElement>();
  /** The sections that do more to a table than repeat its rows. */
  readonly tables: TablePlan;
  private readonly placements: Map<Section, Placement>;
  private readonly sectionOfTag = new Map<Tag, Section>();
  private readonly rowBoundaries = new Map<XmlElement, Boundary[]>();

  constructor(source: WordSource, parsed: ParsedTemplate, dropsTagLines: boolean) {
    this.source = source;
    this.parsed = parsed;
    this.dropsTagLines = dropsTagLines;
    this.tables = new TablePlan(parsed, source.view);
    const others = parsed.sections.filter((section) => !this.tables.has(section));
    this.placements = new Map([...placeSections(others, source.view), ...this.tables.placements]);
    const inOrder = parsed.sections.filter((section) => this.placements.has(section));
    for (const boundary of nestSections(inOrder)) this.addBoundary(boundary);
    for (const section of this.tables.cellSections) this.addCellSection(section);
    this.sections.sort((a, b) => a.extent.start - b.extent.start || b.extent.end - a.extent.end);
    for (const { table } of this.tables.sheets.values()) this.markContainerOf(table);
    this.tables.settle();
    for (const tag of parsed.tags) {
      const paragraph = spanAt(source.view.paragraphs, tag.start);
      const node = paragraph && spanAt(paragraph.inlines, tag.start)?.node;
      for (let around = node?.parent; around && !this.withTags.has(around); around = around.parent)
        this.withTags.add(around);
    }
  }

  tagsIn(span: Span): Tag[] {
    return spansWithin(this.parsed.tags, span);
  }

  /** The sound section that a tag opens or closes. */
  sectionOf(tag: Tag): Section | undefined {
    return this.sectionOfTag.get(tag);
  }

  placementOf(section: Section): Placement | undefined {
    return this.placements.get(section);
  }

  /** The sections that open before a row, or close after it. */
  boundariesAt(row: XmlElement, side: Boundary['side']): Boundary[] {
    return this.rowBoundaries.get(row)?.filter((boundary) => boundary.side === side) ?? [];
  }

  /** Whether what stands at an offset may be written other than exactly once. */
  isInSection(offset: number): boolean {
    if (this.sections.some(({ extent }) => extent.start <= offset && offset <= extent.end))
      return true;
    const anchor = spanAt(this.source.view.blockStories, offset)?.anchor;
    return anchor !== undefined && anchor < offset && this.isInSection(anchor);
  }

  /** Whether a section tag stands with no text beside it in a paragraph that is kept. */
  leavesEmptyParagraph(tag: Tag): boolean {
    const paragraph = spanAt(this.source.view.paragraphs, tag.start);
    const section = this.sectionOf(tag);
    if (this.dropsTagLines || !paragraph || !section || section.open.isUncertain) return false;
    const { element } = paragraph;
    if (!this.holdsOnlySections(paragraph) || element.child('w:pPr')?.child('w:sectPr'))
      return false;
    return element.parent?.name !== 'w:tc' || paragraphCount(element.parent) > 1;
  }

  private readonly holdsOnlySections = memoizeByObject((paragraph: Span): boolean => {
    const silent = this.tagsIn(paragraph).filter((tag) => this.sectionOf(tag));
    return textWithout(this.source.view.text, paragraph, silent).trim() === '';
  });

  private addBoundary(boundary: Boundary): void {
    const { section, side } = boundary;
    const placement = this.placements.get(section);
    const tag = section[side];
    this.sectionOfTag.set(tag, section);
    if (side === 'open') this.sections.push(section);

    const paragraph = spanAt(this.source.view.paragraphs, tag.start);
    if (placement?.kind === 'rows') {
      const row = side === 'open' ? placement.first : placement.last;
      this.rowBoundaries.set(row, [...(this.rowBoundaries.get(row) ?? []), boundary]);
      this.markContainerOf(row);
    } else {
      for (const wrapper of placement?.crossed ?? []) this.unwrapped.add(wrapper);
    }
    if (paragraph && (placement?.kind === 'literal' || this.isDroppableRowTag(paragraph))) {
      this.markContainerOf(paragraph.element);
    }
  }

  /** A column loop or a label sheet: the compiler meets it at its cells, not at a boundary. */
  private addCellSection(section: Section): void {
    this.sections.push(section);
    for (const tag of [section.open, section.close]) {
      this.sectionOfTag.set(tag, section);
      const paragraph = spanAt(this.source.view.paragraphs, tag.start);
      if (paragraph && this.isDroppableRowTag(paragraph)) this.markContainerOf(paragraph.element);
    }
  }

  private isDroppableRowTag(paragraph: Span): boolean {
    return this.dropsTagLines && this.tagsIn(paragraph).every((tag) => tag.role !== 'content');
  }

  private markContainerOf(element: XmlElement): void {
    const container = element.ancestors().find(isBlockContainer);
    if (container) this.changingContainers.add(container);
  }
}

export function isBlockContainer({ name }: XmlElement): boolean {
  return /^w:(body|tc|hdr|ftr|footnote|endnote|comment|txbxContent)$/.test(name);
}
