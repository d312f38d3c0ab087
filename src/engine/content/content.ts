import type { ChartData } from './charts/chart-data.ts';
import type { Chart } from './charts/model.ts';
import type { DocumentContent } from './documents/content.ts';
import type { Form } from './forms/model.ts';
import type { IncludedPages } from './pages/model.ts';
import type { Picture } from './pictures/picture.ts';
import type { RichText } from './rich/model.ts';
import type { CellContent } from './tables/cell.ts';

/** What every format can write. In a preview, `origin` is where the tag starts. */
export type TextContent =
  | { kind: 'text'; text: string; origin?: number }
  /** Markup of a text template's own format, written without escaping. */
  | { kind: 'raw'; text: string }
  /** The template's own text, for a tag that turned out not to be one or has an error. */
  | { kind: 'typed'; text: string }
  /** Preview only: a tag that is broken, or whose value the data lacks. */
  | { kind: 'marker'; text: string; reason: MarkerReason; origin?: number };

export type MarkerReason = 'broken' | 'missing';

export const markerColours: Record<MarkerReason, { text: string; background: string }> = {
  broken: { text: 'A61B1B', background: 'FDE3E1' },
  missing: { text: '7A4B00', background: 'FFF1C2' },
};

/** Colours are six hexadecimal digits, and sizes are in points. What is absent stays as the tag has it. */
export interface TextStyle {
  font?: string;
  size?: number;
  colour?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  /** One of Word's names, such as `darkYellow`. */
  highlight?: string;
}

export interface StyledText {
  kind: 'styled';
  text: string;
  style: TextStyle;
  /** Its paragraph runs from right to left. */
  isRightToLeft?: boolean;
}

/** Text of which some stretches are links. An address that starts with `#` names a target. */
export interface LinkedText {
  kind: 'linked';
  stretches: { text: string; address?: string }[];
  keepsTagStyle: boolean;
}

export interface Target {
  kind: 'target';
  text: string;
  name: string;
}

export interface Footnote {
  kind: 'footnote';
  text: string;
}

export interface Break {
  kind: 'break';
  of: 'page' | 'column';
}

export interface Contents {
  kind: 'contents';
  title: string;
  /** The deepest level of heading that it lists. */
  levels: number;
  leader: 'dot' | 'underscore' | 'hyphen' | 'none';
}

export interface Watermark {
  kind: 'watermark';
  text: string;
  colour: string;
  font: string;
  width?: number;
  height?: number;
  /** From 0 to 1. */
  opacity: number;
  /** In degrees, counterclockwise. Default: along the page's diagonal. */
  rotation?: number;
}

/** What each format writes in its own way, as far as it can hold it. */
export type ShapedContent =
  | StyledText
  | LinkedText
  | Target
  | Footnote
  | Break
  | Contents
  | Watermark
  | Picture
  | Chart
  | ChartData
  | RichText
  | CellContent
  | Form
  | IncludedPages
  | DocumentContent;

/** What a tag yields. */
export type Content = TextContent | ShapedContent;

export function isTextContent(content: Content): content is TextContent {
  const { kind } = content;
  return kind === 'text' || kind === 'raw' || kind === 'typed' || kind === 'marker';
}
