/** Formatted text that every format can write. Lengths are in points, and colours are six hexadecimal digits. */
import type { TextStyle } from '../content.ts';
import type { HtmlNode } from './html-node.ts';

export interface RichStyle extends TextStyle {
  background?: string;
  script?: 'sub' | 'super';
  capitals?: 'all' | 'small';
  /** Without a `size`: the size as a multiple of the body text's. */
  scale?: number;
  isCode?: boolean;
}

/** A share is of the room there is, from 0 to 1. */
export type Width = { points: number } | { share: number };

/** Its text may hold tabs, and `\n` for line breaks. A link is a safe address, or `#` and an anchor's name. */
export interface Stretch {
  kind: 'text';
  text: string;
  style: RichStyle;
  link?: string;
}

/** A picture that is still to be loaded, by a format that can't just name it. */
export interface Image {
  kind: 'image';
  source: string;
  description: string;
  width?: Width;
  height?: number;
  maxWidth?: Width;
  link?: string;
}

export interface Anchor {
  kind: 'anchor';
  name: string;
}

/** The place of content that the reader's caller has kept aside. For a picture, it has the size that CSS asks for. */
export interface Slot extends Pick<Image, 'width' | 'height' | 'maxWidth' | 'link'> {
  kind: 'slot';
  number: number;
}

export type Inline = Stretch | Image | Anchor | Slot;

export const SIDES = ['top', 'left', 'bottom', 'right'] as const;
export type Side = (typeof SIDES)[number];
export type BySide<T> = Partial<Record<Side, T>>;

export interface Border {
  line: 'none' | 'solid' | 'dashed' | 'dotted' | 'double';
  width: number;
  colour?: string;
}

type Alignment = 'start' | 'end' | 'left' | 'center' | 'right' | 'justify';

/** What is absent stays as the paragraph's style has it. */
export interface ParagraphFormat {
  align?: Alignment;
  isRightToLeft?: boolean;
  /** On the side where lines start. */
  indent?: number;
  /** Negative for a hanging indent. */
  firstLine?: number;
  spaceBefore?: number;
  spaceAfter?: number;
  /** Here a share is of the usual height. */
  lineHeight?: Width;
  /** A `lineHeight` in points holds even for larger text. */
  isLineExact?: boolean;
  background?: string;
  borders?: BySide<Border>;
}

export type Role =
  { name: 'heading'; level: number } | { name: 'code'; language?: string } | { name: 'caption' };

export interface Paragraph {
  kind: 'paragraph';
  inlines: Inline[];
  format: ParagraphFormat;
  role?: Role;
}

/** By their names in CSS. As on an AOP server, `alpha` counts a), b) and `latin` counts a., b. */
export const MARKERS = [
  'disc',
  'circle',
  'square',
  'none',
  'decimal',
  'decimal-leading-zero',
  'lower-alpha',
  'upper-alpha',
  'lower-latin',
  'upper-latin',
  'lower-roman',
  'upper-roman',
] as const;
export type Marker = (typeof MARKERS)[number];

export interface ListItem {
  blocks: Block[];
  /** Where the count jumps to. */
  number?: number;
}

export interface List {
  kind: 'list';
  isOrdered: boolean;
  /** Default: the format's own for this depth. */
  marker?: Marker;
  start: number;
  items: ListItem[];
}

interface Quote {
  kind: 'quote';
  blocks: Block[];
}

export interface Cell {
  blocks: Block[];
  /** Its text is bold and centred, unless it says otherwise. */
  isHeader?: boolean;
  columnSpan?: number;
  rowSpan?: number;
  width?: Width;
  background?: string;
  borders?: BySide<Border>;
  padding?: BySide<number>;
  verticalAlign?: 'top' | 'middle' | 'bottom';
  /** The number of what the reader's caller has kept aside for the cell as a whole. */
  slot?: number;
}

export interface Row {
  /** As in HTML, a place that a cell above spans has no cell here. */
  cells: Cell[];
  /** At the top of a table, it is repeated on each page. */
  isHeader?: boolean;
  /** The least. */
  height?: number;
  /** A page may end neither inside the row, nor, with `next`, right after it. */
  keeps?: 'whole' | 'next';
}

export interface Table {
  kind: 'table';
  rows: Row[];
  /** These go before the widths of cells. */
  columns?: (Width | undefined)[];
  width?: Width;
  align?: 'left' | 'center' | 'right';
  /** A long word is broken, and doesn't widen its column. */
  hasFixedColumns?: boolean;
  /** Where its room is known and too narrow, its text gets smaller before a word or a number is broken. */
  mayShrinkText?: boolean;
  /** It has the format's usual lines between all cells. */
  isRuled?: boolean;
  /** Around the whole. */
  borders?: BySide<Border>;
  /** The line between any two rows. */
  rowLine?: Border;
  /** Of the cells that have none of their own. */
  padding?: BySide<number>;
  /** For a format whose own tables are plain: whether its colours and spans say something. Default: only spans do. */
  look?: 'meaningful' | 'decorative';
  isRightToLeft?: boolean;
}

export type Block = Paragraph | List | Quote | Table | { kind: 'rule' } | { kind: 'page-break' };

/** How a Word template's own styles are used. */
export interface RichOptions {
  tableStyle?: string;
  orderedListStyle?: string;
  unorderedListStyle?: string;
  usesTagStyle?: boolean;
  ignoresCellMargin?: boolean;
  /** Its last table is kept apart from what follows the tag. */
  endsWithSpace?: boolean;
}

export interface RichText {
  kind: 'rich';
  blocks: Block[];
  options?: RichOptions;
  /** The HTML that the blocks were read from, which keeps more of its look in a web page. It is not sanitised. */
  html?: HtmlNode[];
}
