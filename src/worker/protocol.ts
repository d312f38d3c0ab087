/** All that the app may know of the engine: plain values that cross to the worker and back. */
import type { Highlight, SectionOutline } from '../engine/assist/highlight.ts';
import type { AddedPages } from '../engine/content/pages/model.ts';
import type { Decoration, FormatName, LongBody, Preview } from '../engine/formats/format.ts';
import type { Span } from '../engine/syntax/span.ts';
import type { Delimiters, Location, TextEdit } from '../engine/types.ts';

export { enumerate } from '../engine/data/schema/describe.ts';
export { shorten } from '../engine/diagnostics/finding.ts';
export { applyEdits, narrowEdit } from '../engine/syntax/edits.ts';
export type { Caret, Place } from '../engine/assist/assistant.ts';
export type { Completion, Completions } from '../engine/assist/completion.ts';
export type { FieldNode } from '../engine/assist/field-tree.ts';
export { fixAll, safeFix } from '../engine/assist/fix-all.ts';
export type { ReferenceEntry } from '../engine/assist/tag-reference.ts';
export { BEFORE_PICTURE, renumbered, TRACE_MARK } from '../engine/content/trace.ts';
export { printPath, type JsonPath } from '../engine/data/json-document.ts';
export { labelOf } from '../engine/data/schema/sample-values.ts';
export { tableNameOf } from '../engine/data/sql/names.ts';
export { usesQuery, type QueryParts, type TableFile } from '../engine/project/project.ts';
export { parseDateTime } from '../engine/evaluate/dates/date-time.ts';
export { checkFileSize } from '../engine/file-size.ts';
export { JsonText } from '../engine/form/json-text.ts';
export type { Appearance, FormField } from '../engine/form/model.ts';
export type { FoundRecords } from '../engine/form/record-search.ts';
export { decodeText } from '../engine/data/text-encoding.ts';
export { decodeStandIn, STAND_IN_PREFIX } from '../engine/formats/docx/preview/stand-in-names.ts';
export type { StandIn, TabStop } from '../engine/formats/docx/preview/stand-in-names.ts';
export type { MappedParagraph } from '../engine/formats/docx/resave/paragraph-map.ts';
export { hasPages } from '../engine/formats/format.ts';
export { proseStyle } from '../engine/formats/text/prose-style.ts';
export { delimiterChoices, placeholderStyles } from '../engine/syntax/delimiters.ts';
export type { Diagnostic, Location, NamedFile, Severity } from '../engine/types.ts';
export type { FormatName, LongBody, Preview, SectionOutline, Span, TextEdit };

export interface Settings extends AddedPages {
  delimiters: Delimiters;
  dropTagLines: boolean;
  locale: string;
  /** Empty to show each date in its own offset. */
  timeZone: string;
  /** The user has agreed that addresses in this project's data are fetched. */
  allowRemote: boolean;
}

/** A template as the editor shows it. */
export interface TemplateView {
  format: FormatName;
  outputs: readonly string[];
  text: string;
  decorations: (Decoration | Highlight)[];
  regions: readonly Span[];
  sections: SectionOutline[];
  /** What the editor should select, after a command that it could not follow by itself. */
  selection?: Span;
}

/** `edits` are those of one keystroke or command. They refer to the same text and don't overlap. */
export type EditCommand =
  | { kind: 'edit'; edits: TextEdit[]; /** What was selected before. */ selection?: Span }
  | { kind: 'table'; offset: number; rows: string[][] }
  | { kind: 'qr-placeholder'; offset: number; tag: string; png: Uint8Array }
  | { kind: 'move'; selection: Span; direction: 1 | -1 }
  | { kind: 'undo' | 'redo' };

export type Source = Location['source'];

/** What can be made of what, with one click. */
export type Generation =
  | 'schema-from-data'
  | 'schema-from-template'
  | 'schema-from-query'
  | 'data-from-schema'
  | 'data-from-template';

export interface TemplateState {
  view: TemplateView;
  /** The template as a file. */
  bytes: Uint8Array;
}

export interface EditOutcome extends TemplateState {
  /** The text is not what the editor expects, so later commands were skipped. */
  isOutOfStep: boolean;
  refusal?: string;
}

export interface DataSummary {
  /** AOP's file name for each record, or an empty text. */
  recordNames: string[];
  isBroken: boolean;
}
