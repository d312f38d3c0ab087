/** A template, or any other file, held in memory. The ending of `name` decides its format. */
export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export type Delimiters = '{ }' | '{{ }}' | '< >' | '<< >>' | '# #' | '& .';

export interface CompileOptions {
  /** What opens and closes a tag. Default: `'{ }'`. */
  delimiters?: Delimiters;
  /** In Word templates, drop paragraphs that hold only section tags. Default: keep them, as AOP does. */
  dropTagLines?: boolean;
  /** The sub-templates, pictures and documents that tags and data may name. Nothing else is read. */
  files?: readonly NamedFile[];
}

export interface RenderOptions {
  /** A BCP 47 tag for month names, number separators and sorting. Default: `'en-US'`. */
  locale?: string;
  /** An IANA zone in which dates with an offset are shown. Default: each date's own offset. */
  timeZone?: string;
  /** The file ending of the output, such as `'html'`. Default: the first of `Template.outputs`. */
  output?: string;
  /** Which record of the data to render, counted from 0. Default: the first. */
  record?: number;
  /** Fetch the pictures and documents whose addresses the data gives. Default: warn, and fetch nothing. */
  allowRemote?: boolean;
}

export interface LintInput {
  /** As for `Template.render`. With neither data nor a schema, only the template itself is checked. */
  data?: unknown;
  /** A JSON Schema of one record, draft-07 or 2020-12, as an object or as text. */
  schema?: unknown;
}

export type Severity = 'error' | 'warning' | 'hint';

/**
 * A place in the template's text, in the JSON text of the data or the schema, or in a query. The text of a Word
 * template is its text view. Offsets count UTF-16 code units from 0; lines and columns count from 1.
 */
export interface Location {
  source: 'template' | 'data' | 'schema' | 'query';
  start: number;
  end: number;
  line: number;
  column: number;
  excerpt: string;
  /** Word only: the package part, such as `word/header1.xml`. */
  part?: string;
  /** Word only: the paragraph of that part, counted from 1. */
  paragraph?: number;
}

export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

export interface Fix {
  title: string;
  /** They apply to the text that the diagnostic lies in, and don't overlap. */
  edits: TextEdit[];
  /** It may not be what the author meant, so it is never applied in bulk. */
  needsReview?: boolean;
}

export interface Diagnostic {
  /** Stable across releases; the message is not. */
  code: string;
  severity: Severity;
  message: string;
  location: Location;
  /** Other places that take part in the same mistake, such as a section's other end. */
  related: { message: string; location: Location }[];
  fixes: Fix[];
}

export interface RenderResult {
  /** Always a valid file. Where `diagnostics` has an error, the faulty tag stands as typed. */
  bytes: Uint8Array;
  diagnostics: Diagnostic[];
}

export interface Template {
  /** The file endings that this template can be rendered to, its own format first. */
  readonly outputs: readonly string[];
  /** `data` is an object, a list of objects, AOP's `[{ filename, data }]`, or JSON text of these. */
  render(data: unknown, options?: RenderOptions): Promise<RenderResult>;
  lint(input?: LintInput, options?: RenderOptions): Promise<Diagnostic[]>;
}
