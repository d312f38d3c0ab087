/** Writes out the text view of an RTF file. */
import { BARRIER, OBJECT } from '../../syntax/characters.ts';
import { lastAtOrBefore, type Span } from '../../syntax/span.ts';
import { fieldName, LINE_BREAK_MARK, mark } from '../docx/view/marks.ts';
import { ViewText } from '../docx/view/view-text.ts';
import { isOn, underlineOf, valueOf } from './read/formatting.ts';
import type { Block, Item, RtfFile, Story, Table, Text } from './read/model.ts';
import { isGenerated, type CellPlace, type Line, type View } from './view.ts';

const SIDE_NAMES: Record<string, string | undefined> = { f: ' (first page)', l: ' (even pages)' };
const GUID = /\{[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\}/gi;

function isBlank({ blocks }: Story): boolean {
  return blocks.every((block) => block.kind === 'paragraph' && block.inlines.length === 0);
}

class ViewBuilder {
  private readonly text = new ViewText();
  private readonly view: Omit<View, 'text' | 'scannable' | 'decorations'>;
  private readonly labels = new Map<Story, string>();
  private readonly counts = new Map<string, number>();

  constructor(file: RtfFile) {
    this.view = { file, regions: [], stories: [], lines: [], rowSpans: new Map() };
  }

  build(): View {
    const { text, view } = this;
    // Stories join the end of this queue as those around them are shown.
    const queue: { story: Story; anchor?: number }[] = [{ story: view.file.body }];
    for (const { story, anchor } of queue) {
      const firstLine = view.lines.length;
      this.addStory(story, anchor);
      const lines = view.lines.slice(firstLine);
      for (const inner of story.inner)
        queue.push({ story: inner, anchor: this.anchorOf(inner, lines) });
    }
    return { ...view, text: text.text, scannable: text.scannable, decorations: text.decorations };
  }

  /** Where in the view a story's group stands. Nothing for one that comes before all text. */
  private anchorOf({ group }: Story, lines: Line[]): number | undefined {
    const line = lines[lastAtOrBefore(lines, group.start, ({ paragraph }) => paragraph.start.at)];
    return line && (line.pieces.find(({ inline }) => inline.end > group.start)?.start ?? line.end);
  }

  private labelOf(story: Story): string {
    const { kind, group } = story;
    let label = this.labels.get(story);
    if (label === undefined) {
      const opening = this.view.file.source.slice(group.start, group.start + 12);
      const side = SIDE_NAMES[/(?:header|footer)([fl])/.exec(opening)?.[1] ?? ''] ?? '';
      const count = (this.counts.get(kind + side) ?? 0) + 1;
      const isNumbered = count > 1 || (kind !== 'header' && kind !== 'footer');
      label = `${kind}${isNumbered ? ` ${count}` : ''}${side}`;
      this.counts.set(kind + side, count);
      this.labels.set(story, label);
    }
    return label;
  }

  private addStory(story: Story, anchor: number | undefined): void {
    const { text, view } = this;
    let region: Span | undefined;
    if (story.kind !== 'body') {
      if (this.isUnused(story)) return;
      const label = this.labelOf(story).replace(/^./, (letter) => letter.toUpperCase());
      text.addBarrier('\n');
      region = text.addBarrier(`── ${label} ──`, 'label');
      text.addBarrier('\n');
    }
    const start = text.length;
    this.addBlocks(story.blocks, story, []);
    view.stories.push({ story, anchor, start, end: text.length });
    if (region) view.regions.push({ start: region.start, end: text.length });
  }

  /** Word writes all six headers and footers, also the empty ones for kinds of pages that the document doesn't have. */
  private isUnused(story: Story): boolean {
    const { source, properties } = this.view.file;
    const side = /^\{\\(?:header|footer)([fl])/.exec(
      source.slice(story.group.start, story.group.start + 12),
    )?.[1];
    if (!side || !isBlank(story)) return false;
    return side === 'l' ? !isOn(properties, 'facingp') : !source.includes('\\titlepg');
  }

  private addBlocks(siblings: Block[], story: Story, cells: CellPlace[]): void {
    for (const [index, block] of siblings.entries()) {
      if (index > 0) this.text.add('\n');
      if (block.kind === 'table') this.addTable(block, story, cells);
      else this.addParagraph({ paragraph: block, story, siblings, cells });
    }
  }

  private addTable(table: Table, story: Story, around: CellPlace[]): void {
    for (const [index, row] of table.rows.entries()) {
      if (index > 0) this.text.addBarrier('\n');
      const start = this.text.length;
      for (const [column, blocks] of row.cells.entries()) {
        this.text.addBarrier(column === 0 ? '| ' : ' | ', 'border');
        this.addBlocks(blocks, story, [...around, { table, row, column }]);
      }
      this.view.rowSpans.set(row, { start, end: this.text.addBarrier(' |', 'border').end });
    }
  }

  private addParagraph(place: Omit<Line, 'start' | 'end' | 'pieces'>): void {
    const { text } = this;
    const { inlines, mark: ending } = place.paragraph;
    const start = text.length;
    const pieces = inlines.map((inline) => {
      const span =
        inline.kind === 'text' ? this.addText(inline) : text.addObject(this.markOf(inline), 'mark');
      return { start: span.start, end: span.end, inline };
    });
    const line = { ...place, start, end: text.length, pieces };
    if ((valueOf(ending.formatting.paragraph, 'outlinelevel') ?? 9) < 9)
      text.decorate(line, 'heading');
    if (ending.name === 'sect') text.addObject(mark('section break'), 'mark');
    this.view.lines.push(line);
  }

  private addText({ text, formatting: { character, field } }: Text): Span {
    if (isGenerated(field)) return this.text.addObject(text, 'locked');
    const span = this.text.add(text, text === '\t' ? OBJECT : text);
    if (isOn(character, 'b')) this.text.decorate(span, 'bold');
    if (isOn(character, 'i')) this.text.decorate(span, 'italic');
    if (underlineOf(character)) this.text.decorate(span, 'underline');
    return span;
  }

  private markOf({ kind, stories = [], instruction = '' }: Item): string {
    if (kind === 'line') return LINE_BREAK_MARK;
    if (kind === 'page' || kind === 'column') return mark(`${kind} break`);
    if (kind === 'field') return mark(fieldName(instruction));
    return mark(stories.map((story) => this.labelOf(story)).join(', ') || kind);
  }
}

export function buildView(file: RtfFile): View {
  const view = new ViewBuilder(file).build();
  const scannable = view.scannable.replace(GUID, (guid) => BARRIER.repeat(guid.length));
  return { ...view, scannable };
}
