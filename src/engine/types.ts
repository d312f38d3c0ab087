/** A template, or any other file, held in memory. The ending of `name` decides its format. */
export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export type Delimiters = '{ }' | '{{ }}' | '< >' | '<< >>';

export interface CompileOptions {
  /** What opens and closes a tag. Default: `'{ }'`. */
  delimiters?: Delimiters;
  /** In Word templates, drop paragraphs that hold only section tags. Default: keep them, as AOP does. */
  dropTagLines?: boolean;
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
}

export interface LintInput {
  /** As for `Template.render`. Without it, only the template's own syntax is checked. */
  data?: unknown;
}

export type Severity = 'error' | 'warning' | 'hint';

/**
 * A place in the template's text or in the data's JSON text. The text of a Word template is its
 * text view. Offsets count UTF-16 code units from 0; lines and columns count from 1.
 */
export interface Location {
  source: 'template' | 'data';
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
  edits: TextEdit[];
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
