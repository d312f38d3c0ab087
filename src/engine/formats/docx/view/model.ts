import type { Span } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import type { Decoration } from '../../format.ts';
import type { Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';

/** A complex field, from its `begin` character to its `end`. */
export interface Field {
  instruction: string;
  instructionNodes: XmlElement[];
  isInResult: boolean;
}

/** One leaf of a paragraph, and the stretch of the text view that shows it. */
export interface Inline extends Span {
  /** `text` and `tab` can be edited, `mark` and `locked` only seen, and `hidden` takes up no text. */
  kind: 'text' | 'tab' | 'mark' | 'locked' | 'hidden';
  node: XmlElement;
  run: XmlElement | undefined;
  /** The links, content controls and the like around it, outermost first. */
  wrappers: readonly XmlElement[];
  /** The innermost field that it belongs to. */
  field: Field | undefined;
}

export interface Paragraph extends Span {
  element: XmlElement;
  inlines: Inline[];
  story: BlockStory;
  /** Counted from 1 within its part. */
  number: number;
  /** It lies in a table of contents or the like, whose text Word makes. */
  isGenerated: boolean;
}

export type NoteKind = 'footnote' | 'endnote' | 'comment';

/** Paragraphs and tables: the body, a header, a note, a text box. */
export interface BlockStory extends Span {
  part: Part;
  container: XmlElement;
  noteKind?: NoteKind;
  /** For a note or text box: the offset of the place that refers to it. Its tags take that place's scope. */
  anchor?: number;
  /** For a text box: the copy that Word keeps for older readers. */
  mirror?: XmlElement;
}

/** One line of text outside any paragraph: a link's address, a picture's description or QR code, a document property. */
export interface ValueStory extends Span {
  /** The part whose XML uses the value. */
  part: Part;
  value: string;
  /** Where the link or picture stands, whose scope its tags take. */
  anchor?: number;
  use:
    | { kind: 'relationship'; id: string; owners: XmlElement[] }
    | { kind: 'attribute'; owner: XmlElement; name: string; before: string; after: string }
    | { kind: 'text'; owners: XmlElement[]; before: string; after: string }
    /** The text of a QR code. `owner` is the `a:blip` or `v:imagedata` that shows it. */
    | { kind: 'picture'; owner: XmlElement };
  isAddress: boolean;
  /** The change that stores another value, and the part that it applies to. */
  rewrite(value: string): { part: Part; edits: TextEdit[] };
}

/** A Word file as text, with the way back from every character to its XML. */
export interface TextView {
  text: string;
  /** As long as `text`, with all but the author's words masked. */
  scannable: string;
  blockStories: BlockStory[];
  valueStories: ValueStory[];
  paragraphs: Paragraph[];
  paragraphOf: Map<XmlElement, Paragraph>;
  rowSpans: Map<XmlElement, Span>;
  /** Where each reference to a footnote, endnote or comment stands. */
  noteReferences: { kind: NoteKind; offset: number; part: Part }[];
  decorations: Decoration[];
  regions: Span[];
}

export const NOTE_REFERENCES = new Map<string, NoteKind>([
  ['w:footnoteReference', 'footnote'],
  ['w:endnoteReference', 'endnote'],
  ['w:commentReference', 'comment'],
]);
