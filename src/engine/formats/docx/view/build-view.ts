import { BARRIER } from '../../../syntax/characters.ts';
import { childrenThroughWrappers } from '../markup.ts';
import type { Package, Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import { isDrawing, mark } from './marks.ts';
import {
  NOTE_REFERENCES,
  type BlockStory,
  type Field,
  type NoteKind,
  type Paragraph,
  type TextView,
} from './model.ts';
import { qrPlaceholders, type QrTags } from './qr-placeholders.ts';
import { InlineReader } from './read-inlines.ts';
import { headersAndFooters, notesPart, textBoxesOf } from './stories.ts';
import { describingTexts, documentProperties, GUID, linkAddresses, type Value } from './values.ts';
import { ViewText } from './view-text.ts';

type PendingStory = Omit<BlockStory, 'start' | 'end'> & { label?: string };

function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function buildTextView(
  container: Package,
  main: Part,
  qrTags: QrTags = new Map(),
): TextView {
  return new ViewBuilder(container, main).build(qrTags);
}

class ViewBuilder {
  private readonly container: Package;
  private readonly main: Part;
  private readonly text = new ViewText();
  private readonly view: Omit<TextView, 'text' | 'scannable' | 'decorations'> = {
    blockStories: [],
    valueStories: [],
    paragraphs: [],
    paragraphOf: new Map(),
    rowSpans: new Map(),
    noteReferences: [],
    regions: [],
  };
  /** Stories join the end of this queue as the references to them are met. */
  private readonly pending: PendingStory[] = [];
  private readonly labels = new Map<XmlElement, string>();
  private readonly counts = new Map<string | Part, number>();
  private readonly notes = new Map<NoteKind, Map<string | undefined, XmlElement>>();

  constructor(container: Package, main: Part) {
    this.container = container;
    this.main = main;
  }

  build(qrTags: QrTags): TextView {
    const { container, main, view, text } = this;
    this.pending.push({ part: main, container: main.root.child('w:body') ?? main.root });
    for (const { part, label } of headersAndFooters(container, main)) {
      this.pending.push({ part, container: part.root, label });
    }
    for (const story of this.pending) this.addBlockStory(story);

    const parts = [...new Set(view.blockStories.map((story) => story.part))];
    this.addValues(
      'Link addresses',
      parts.flatMap((part) => linkAddresses(container, part, this.fieldsOf(part))),
    );
    this.addValues(
      'QR placeholders',
      parts.flatMap((part) => qrPlaceholders(container, part, qrTags, view.paragraphOf)),
    );
    this.addValues('Descriptions', parts.flatMap(describingTexts));
    this.addValues('Document properties', documentProperties(container));
    return { ...view, text: text.text, scannable: text.scannable, decorations: text.decorations };
  }

  private next(counter: string | Part): number {
    const count = (this.counts.get(counter) ?? 0) + 1;
    this.counts.set(counter, count);
    return count;
  }

  private fieldsOf(part: Part): Field[] {
    const paragraphs = this.view.paragraphs.filter(({ story }) => story.part === part);
    return [
      ...new Set(paragraphs.flatMap(({ inlines }) => inlines.flatMap(({ field }) => field ?? []))),
    ];
  }

  private addRegion(label: string, addContent: () => void): void {
    this.text.addBarrier('\n');
    const { start } = this.text.addBarrier(`── ${label} ──`, 'label');
    this.text.addBarrier('\n');
    addContent();
    this.view.regions.push({ start, end: this.text.length });
  }

  private addValues(label: string, values: Value[]): void {
    if (values.length === 0) return;
    this.addRegion(label, () => {
      for (const [index, story] of values.entries()) {
        if (index > 0) this.text.addBarrier('\n');
        const scannable = story.value.replace(GUID, (guid) => BARRIER.repeat(guid.length));
        const anchor = /[{<]/.test(story.value) ? this.anchorOf(story) : undefined;
        const span = this.text.add(story.value, scannable);
        if (story.use.kind === 'picture') this.text.decorate(span, 'locked');
        this.view.valueStories.push({ ...story, anchor, ...span });
      }
    });
  }

  private anchorOf({ use }: Value): number | undefined {
    const owner = 'owner' in use ? use.owner : use.owners[0];
    const around = owner ? [owner, ...owner.ancestors()] : [];
    const [paragraph] = around.flatMap((element) => this.view.paragraphOf.get(element) ?? []);
    const inline = paragraph?.inlines.find(
      ({ node, wrappers }) =>
        around.includes(node) || wrappers.some((wrapper) => wrapper === owner),
    );
    return (inline ?? paragraph)?.start;
  }

  private addBlockStory({ label, ...pending }: PendingStory): void {
    const addContent = (): void => {
      const story = { ...pending, start: this.text.length, end: 0 };
      this.addBlocks(story.container, story, new InlineReader(this.text));
      story.end = this.text.length;
      this.view.blockStories.push(story);
    };
    if (label) this.addRegion(label, addContent);
    else addContent();
  }

  private addBlocks(container: XmlElement, story: BlockStory, reader: InlineReader): void {
    for (const [index, block] of childrenThroughWrappers(container, ['w:p', 'w:tbl']).entries()) {
      if (index > 0) this.text.add('\n');
      if (block.name === 'w:p') this.addParagraph(block, story, reader);
      else this.addTable(block, story, reader);
    }
  }

  private addTable(table: XmlElement, story: BlockStory, reader: InlineReader): void {
    for (const [rowIndex, row] of childrenThroughWrappers(table, ['w:tr']).entries()) {
      if (rowIndex > 0) this.text.addBarrier('\n');
      const start = this.text.length;
      for (const [index, cell] of childrenThroughWrappers(row, ['w:tc']).entries()) {
        this.text.addBarrier(index === 0 ? '| ' : ' | ', 'border');
        this.addBlocks(cell, story, reader);
      }
      this.view.rowSpans.set(row, { start, end: this.text.addBarrier(' |', 'border').end });
    }
  }

  private addParagraph(element: XmlElement, story: BlockStory, reader: InlineReader): void {
    const start = this.text.length;
    const isGenerated = reader.isInGeneratedList;
    const inlines = reader.read(element, (node) => this.followReference(node, story));
    const end = this.text.length;
    const paragraph: Paragraph = {
      start,
      end,
      element,
      inlines,
      story,
      isGenerated,
      number: this.next(story.part),
    };
    if (element.child('w:pPr')?.child('w:sectPr'))
      this.text.addObject(mark('section break'), 'mark');
    this.view.paragraphs.push(paragraph);
    this.view.paragraphOf.set(element, paragraph);
  }

  /** Queues the notes or text boxes that a leaf refers to, and gives the mark that names them. */
  private followReference(node: XmlElement, from: BlockStory): string | undefined {
    const anchor = this.text.length;
    if (isDrawing(node)) {
      const labels = textBoxesOf(node).map((box) =>
        this.queue('text box', { ...box, part: from.part, anchor }),
      );
      return labels.length > 0 ? mark(labels.join(', ')) : undefined;
    }
    const noteKind = NOTE_REFERENCES.get(node.name);
    const part = noteKind && notesPart(this.container, this.main, noteKind);
    if (!noteKind || !part) return undefined;
    const note = this.notesOf(noteKind, part).get(node.attribute('w:id'));
    if (!note) return undefined;
    this.view.noteReferences.push({ kind: noteKind, offset: anchor, part: from.part });
    const label =
      this.labels.get(note) ?? this.queue(noteKind, { part, container: note, noteKind, anchor });
    return noteKind === 'comment' ? '' : mark(label);
  }

  private notesOf(kind: NoteKind, part: Part): Map<string | undefined, XmlElement> {
    const notes =
      this.notes.get(kind) ??
      new Map(part.root.children.map((note) => [note.attribute('w:id'), note]));
    this.notes.set(kind, notes);
    return notes;
  }

  private queue(name: string, story: PendingStory): string {
    const label = `${name} ${this.next(name)}`;
    this.labels.set(story.container, label);
    this.pending.push({ ...story, label: capitalise(label) });
    return label;
  }
}
