/** An RTF file as it was read. Spans and points are offsets in its source. */
import type { Span } from '../../../syntax/span.ts';
import type { Written } from './characters.ts';
import type { Formatting, Point, Properties, Property } from './formatting.ts';
import type { Header } from './header.ts';
import type { Group } from './tree.ts';

export interface Text extends Written {
  kind: 'text';
  formatting: Formatting;
}

/** What stands in a paragraph and is no text. */
export interface Item extends Span {
  kind: 'line' | 'page' | 'column' | 'number' | 'field' | 'note' | 'picture' | 'shape' | 'object';
  /** Of a note: its `\chftn`, which comes just before it. */
  number?: Inline;
  formatting: Formatting;
  group?: Group;
  /** Of a field that the word processor works out: what it says, and what it gave last. */
  instruction?: string;
  result?: string;
  /** The text of a note, or the text boxes of a shape. */
  stories?: Story[];
}

export type Inline = Text | Item;

/** What ends a paragraph. The last of a story may have an empty one, with no name. */
export interface Mark extends Span {
  name: 'par' | 'cell' | 'nestcell' | 'sect' | '';
  formatting: Formatting;
}

export interface Paragraph {
  kind: 'paragraph';
  start: Point;
  inlines: Inline[];
  mark: Mark;
  /** The number or bullet as it is written out for readers that know no lists. */
  labels: Group[];
  section: PageSection;
}

export interface Row {
  start: Point;
  end: Point;
  cells: Block[][];
  /** From `\trowd` on. */
  definition: Properties;
  /** It goes by the definition of the row before it. */
  isInherited: boolean;
  lastRowWords: Span[];
}

export interface Table {
  kind: 'table';
  rows: Row[];
}

export type Block = Paragraph | Table;

export type StoryKind =
  'body' | 'header' | 'footer' | 'footnote' | 'endnote' | 'comment' | 'text box' | 'link address';

export interface Story {
  kind: StoryKind;
  group: Group;
  blocks: Block[];
  /** The stories whose groups lie directly in this one's text. */
  inner: Story[];
  /** A copy for older readers, which would go on showing the tags. */
  copy?: Span;
}

export interface PageSection {
  properties: Property[];
  /** By the word that opens each, such as `headerf`. */
  margins: Map<string, Story>;
}

export interface RtfFile {
  source: string;
  root: Group;
  header: Header;
  body: Story;
  /** Those of the whole document, such as the paper's size. */
  properties: Property[];
  /** A code page that some text is in, and that can't be decoded. */
  unknownCodePage?: number;
}

export function paragraphsOf(blocks: readonly Block[]): Paragraph[] {
  return blocks.flatMap((block) =>
    block.kind === 'paragraph'
      ? block
      : block.rows.flatMap(({ cells }) => cells.flatMap(paragraphsOf)),
  );
}
