import type { Locatable } from '../diagnostics/locate.ts';
import type { Run } from '../evaluate/program.ts';
import type { Scope } from '../evaluate/scope.ts';
import type { DelimiterPair } from '../syntax/delimiters.ts';
import type { ParsedTemplate } from '../syntax/parse.ts';
import type { Span } from '../syntax/span.ts';
import type { Tag } from '../syntax/tag.ts';
import type { TextEdit } from '../types.ts';
import type { Package } from './docx/package/package.ts';

export type FormatName = 'docx' | 'rtf' | 'md' | 'html' | 'txt' | 'csv';

/** Whether a format is a word processor's: its text is a view of the file, and its preview has pages. */
export function hasPages(format: FormatName | undefined): boolean {
  return format === 'docx' || format === 'rtf';
}

export interface Decoration extends Span {
  kind: 'mark' | 'border' | 'label' | 'locked' | 'heading' | 'bold' | 'italic' | 'underline';
}

export interface CompileSettings {
  delimiters: DelimiterPair;
  dropTagLines: boolean;
}

/** The XML of a Word file's main part, cut between the blocks of its body. */
export interface LongBody {
  head: string;
  blocks: string[];
  tail: string;
}

export type Preview =
  /** With `longBody`, the file lacks those blocks. */
  | { kind: 'docx'; bytes: Uint8Array; longBody?: LongBody; isTruncated: boolean }
  /** `page` is a whole HTML document; `prose` is a fragment that needs styling. Neither is sanitised. */
  | { kind: 'page' | 'prose'; html: string; isTruncated: boolean };

/** A template file that was read. It never changes: an edit gives a new one. */
export interface TemplateDocument extends Locatable {
  readonly format: FormatName;
  readonly outputs: readonly string[];
  /** How an editor should show `text`, beyond its tags. */
  readonly decorations: readonly Decoration[];
  /** The labelled parts of `text`, each with its label line. */
  readonly regions: readonly Span[];
  compile(settings: CompileSettings): CompiledDocument;
  /** Throws an `EditRefusal` if the edit has no meaning in the file. */
  edit(edit: TextEdit): TemplateDocument;
  /** For a format whose tables can't be typed: adds one after the paragraph at `offset`. The first row is its head. */
  insertTable?(offset: number, rows: string[][]): TemplateDocument;
  /** For a format that swaps QR codes of tags: adds one at `offset`. `png` is what `makeQrPlaceholder` made of the tag. */
  insertQrPlaceholder?(offset: number, tagText: string, png: Uint8Array): TemplateDocument;
  /** For a format whose lines have formatting: swaps the selected ones with the next (1) or the previous (-1). */
  moveLines?(selection: Span, direction: 1 | -1): TemplateDocument;
  /** A way back to this state that holds on to little memory. */
  snapshot(): () => TemplateDocument;
  /** The template as a file: its original bytes until it is edited. */
  save(): Uint8Array;
}

export interface CompiledDocument {
  readonly parsed: ParsedTemplate;
  /** Whether the paragraph of this section tag will be in the output, with nothing in it. */
  leavesEmptyParagraph?(tag: Tag): boolean;
  fill(scope: Scope, run: Run): FilledDocument;
}

/** Follows and stops the drawing of a PDF's pages. */
export interface Paging {
  /** Called after each page. The next waits for it, so that a worker can take its messages. */
  onPage?: (done: number, total: number) => void | Promise<void>;
  /** Looked at between pages. */
  signal?: AbortSignal;
}

/** A filled document in Word's form, from which Word files and PDFs are made. */
export interface FilledWord {
  container: Package;
  /** The template's text, to point diagnostics at. */
  template: string;
  run: Run;
  /** No tag has changed anything. */
  isUnchanged?: boolean;
}

export interface FilledDocument {
  /** For a Word template: the file before it is zipped. */
  toPackage?(): Package;
  /** `output` is one of the template's `outputs`, and a Word file or PDF. */
  toWord(output: string): Promise<FilledWord>;
  /** `output` is one of the template's `outputs`. */
  toFile(output: string, paging?: Paging): Uint8Array | Promise<Uint8Array>;
  toPreview(): Preview | Promise<Preview>;
}

/** The message is a short reason, for the person who is typing. */
export class EditRefusal extends Error {}
