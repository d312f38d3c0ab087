import { proxy } from 'comlink';
import { Assistant, type Caret, type Place } from '../engine/assist/assistant.ts';
import type { Completions } from '../engine/assist/completion.ts';
import { fieldTree, type FieldNode } from '../engine/assist/field-tree.ts';
import {
  sampleFromTemplate,
  schemaFromData,
  schemaFromTemplate,
  servesTemplate,
} from '../engine/assist/generate.ts';
import type { Hover } from '../engine/assist/hover.ts';
import { fieldInsertion, type Insertion } from '../engine/assist/insertion.ts';
import { addMissingFields, type CompletedData } from '../engine/assist/missing-fields.ts';
import { convertToBraces, type Conversion } from '../engine/assist/placeholders.ts';
import type { RenameOutcome } from '../engine/assist/rename.ts';
import { sampleSnippet, type SampleSnippet } from '../engine/assist/sample-snippet.ts';
import { tagReference, type ReferenceEntry } from '../engine/assist/tag-reference.ts';
import { ResourceCache } from '../engine/content/resources.ts';
import { sampleData } from '../engine/data/schema/sample.ts';
import { readSchema, type SchemaFile } from '../engine/data/schema/schema-file.ts';
import { limits } from '../engine/limits.ts';
import { Evidence } from '../engine/lint/evidence.ts';
import type { Span } from '../engine/syntax/span.ts';
import { highlightTags, outlineSections } from '../engine/assist/highlight.ts';
import { readData, type DataSet } from '../engine/data/records.ts';
import type { MissingMarks } from '../engine/evaluate/program.ts';
import type { Preview, TemplateDocument } from '../engine/formats/format.ts';
import { readTemplate } from '../engine/formats/index.ts';
import { lineBreakOf } from '../engine/formats/text/document.ts';
import { CompiledTemplate, regionalOf, type Options } from '../engine/template.ts';
import type { Diagnostic, NamedFile, RenderResult } from '../engine/types.ts';
import { Batch } from './batch.ts';
import { EditHistory } from './edit-history.ts';
import { Filling } from './filling.ts';
import { Importing } from './importing.ts';
import { PdfMaking } from './pdf-making.ts';
import { PageEditing } from './page-editing.ts';
import { ProjectFiles } from './project-files.ts';
import type {
  DataSummary,
  EditCommand,
  EditOutcome,
  Generation,
  Settings,
  TemplateState,
} from './protocol.ts';
import { Querying, type QueryOutcome } from './querying.ts';
import type { Workbench } from './workbench.ts';

const OF_FILES = [
  'limit-exceeded',
  'bad-content',
  'missing-file',
  'remote-file',
  'needs-pdf',
  'replaced-font',
  'bad-font',
  'missing-glyph',
  'not-drawn',
];

/** An editor holds one kind of line break, and offsets have to agree with it. */
function withUniformLineBreaks(document: TemplateDocument): TemplateDocument {
  const lineBreak = lineBreakOf(document.text) === '\r\n' ? '\r\n' : '\n';
  const text = document.text.replace(/\r\n?|\n/g, lineBreak);
  return text === document.text
    ? document
    : document.edit({ start: 0, end: document.text.length, text });
}

interface OpenTemplate {
  history: EditHistory;
  settings: Settings;
  template: CompiledTemplate;
}

/** The template and data that the designer has open. Its methods are the worker's interface. */
export class Session implements Workbench {
  readonly importing = proxy(new Importing(this));
  readonly filling = proxy(new Filling(this));
  readonly batch = proxy(new Batch(this));
  readonly pdf = proxy(new PdfMaking(this, OF_FILES));
  readonly projectFiles = proxy(new ProjectFiles());
  readonly pageEditing = proxy(
    new PageEditing((change) => {
      const { history, settings } = this.current;
      change(history);
      return this.compile(history, settings);
    }),
  );
  readonly querying = proxy(new Querying(this));
  private opened: OpenTemplate | undefined;
  private readonly resources = new ResourceCache();
  private files: NamedFile[] = [];
  data: DataSet = readData({});
  private ownSchema: SchemaFile | undefined;
  /** Present while a query gives the data. */
  private queried: { schema?: SchemaFile; remarks: Diagnostic[] } | undefined;
  /** Worked out when first needed after a change of the data, the schema or the settings. */
  private gathered: Evidence | undefined;

  /** If the file is refused, what was open stays open. */
  async open(file: NamedFile, settings: Settings, files: NamedFile[] = []): Promise<TemplateState> {
    const history = new EditHistory(withUniformLineBreaks(await readTemplate(file)));
    this.files = files;
    return this.compile(history, settings);
  }

  configure(settings: Settings, files = this.files): TemplateState {
    this.files = files;
    this.gathered = undefined;
    return this.compile(this.current.history, settings);
  }

  edit(commands: EditCommand[]): EditOutcome {
    const { history, settings } = this.current;
    const { selection, ...outcome } = history.run(commands);
    const { view, bytes } = this.compile(history, settings);
    return { ...outcome, bytes, view: { ...view, selection } };
  }

  setData(json: string): DataSummary {
    this.queried = undefined;
    return this.takeData(readData(json));
  }

  /** The query's result takes the place of the data, until that is set again. */
  async setQuery(
    text: string,
    binds: Record<string, string>,
  ): Promise<[DataSummary, QueryOutcome]> {
    const outcome = await this.querying.run(text, binds);
    const { data, schema, diagnostics } = outcome;
    this.queried = {
      schema: schema === undefined ? undefined : readSchema(schema),
      remarks: data === undefined ? [] : diagnostics,
    };
    const read = data === undefined ? { ...readData({}), errors: diagnostics } : readData(data);
    return [this.takeData(read), outcome];
  }

  setSchema(json: string): void {
    this.ownSchema = readSchema(json);
    this.gathered = undefined;
  }

  preview(record: number, marksMissing: MissingMarks = true): Promise<Preview> {
    return this.current.template.preview(
      this.data,
      this.options(record, limits.fillSeconds.preview),
      marksMissing,
    );
  }

  async check(record: number): Promise<Diagnostic[]> {
    const options = this.options(record, limits.fillSeconds.check);
    const found = await this.current.template.lint(this.evidence, options);
    if (!this.queried) return found;
    // A result can't be edited.
    const unfixed = found.map((one) =>
      one.location.source === 'data' ? { ...one, fixes: [] } : one,
    );
    return [...this.queried.remarks, ...unfixed];
  }

  /** `unlisted` are the diagnostics that only making this file has shown, and that Problems lacks. */
  async render(record: number, output: string): Promise<RenderResult & { unlisted: Diagnostic[] }> {
    const options = { ...this.options(record, limits.fillSeconds.file), output };
    const { bytes, diagnostics } = await this.current.template.render(this.data, options);
    // The check has less time than the render, so its limits don't count.
    const checked = (await this.check(record)).filter(({ code }) => code !== 'limit-exceeded');
    const unlisted = diagnostics.filter(
      ({ code }) => OF_FILES.includes(code) && !checked.some((other) => other.code === code),
    );
    return { bytes, unlisted, diagnostics: [...checked, ...unlisted] };
  }

  complete(caret: Caret): Completions | undefined {
    return this.assistant().complete(caret);
  }

  hover(caret: Caret, record: number): Hover | undefined {
    return this.assistant(record).hover(caret);
  }

  definition(caret: Caret, record: number): Place | undefined {
    const place = this.assistant(record).definition(caret);
    return place?.source === 'schema' && this.schema !== this.ownSchema ? undefined : place;
  }

  renameTarget(caret: Caret): { span: Span; name: string } | undefined {
    return this.assistant().renameTarget(caret);
  }

  rename(caret: Caret, name: string): RenameOutcome {
    if (this.queried) return { refusal: 'The query names the fields. Change the alias there.' };
    return this.assistant().rename(caret, name);
  }

  fields(): FieldNode[] {
    return fieldTree(this.evidence.shape);
  }

  insertion(path: string[], offset: number, asTable: boolean): Insertion | undefined {
    return fieldInsertion(
      this.current.template.contextFor(this.evidence).analysis,
      path,
      offset,
      asTable,
    );
  }

  convertToBraces(): Conversion {
    const { template } = this.current;
    return convertToBraces(template.document, template.contextFor(this.evidence).analysis);
  }

  /** A PNG. */
  async qrPlaceholder(tag: string): Promise<Uint8Array> {
    return (await import('../engine/content/barcodes/qr-placeholder.ts')).makeQrPlaceholder(tag);
  }

  reference(): ReferenceEntry[] {
    return tagReference(this.current.template.parsed);
  }

  sampleSnippet(tagName: string, record: number): SampleSnippet | undefined {
    if (this.queried) return undefined;
    const { data, schema } = this;
    return sampleSnippet(tagName, data, data.records[record] ?? data.records[0], schema);
  }

  /** JSON text; or nothing, if what it would be made from can't be read. */
  generate(generation: Generation): string | undefined {
    const { template } = this.current;
    switch (generation) {
      case 'schema-from-data':
        return this.data.errors.length === 0 ? schemaFromData(this.data) : undefined;
      case 'schema-from-template':
        return schemaFromTemplate(template);
      case 'schema-from-query':
        return this.queried?.schema?.json.text;
      case 'data-from-schema':
        return this.schema?.schema && sampleData(this.schema.schema);
      case 'data-from-template':
        return sampleFromTemplate(template);
    }
  }

  addMissingFields(): CompletedData {
    return addMissingFields(this.template, this.evidence, this.data);
  }

  /** Sample data for the open template, unless the given data serves it. */
  sampleInsteadOf(json: string): string | undefined {
    const { template } = this.current;
    return servesTemplate(readData(json), template.parsed)
      ? undefined
      : sampleFromTemplate(template);
  }

  get template(): CompiledTemplate {
    return this.current.template;
  }

  get evidence(): Evidence {
    return (this.gathered ??= new Evidence(this.data, this.schema, regionalOf(this.options(0, 0))));
  }

  /** The user's own schema counts before the query's. */
  private get schema(): SchemaFile | undefined {
    return this.ownSchema?.json.text.trim()
      ? this.ownSchema
      : (this.queried?.schema ?? this.ownSchema);
  }

  private takeData(data: DataSet): DataSummary {
    this.data = data;
    this.gathered = undefined;
    return {
      recordNames: data.records.map(({ filename }) => filename ?? ''),
      isBroken: data.errors.length > 0,
    };
  }

  private assistant(index = 0): Assistant {
    const { evidence } = this;
    const record = evidence.data?.records[index];
    const shown = record && { record, ...regionalOf(this.options(index, 0)) };
    return new Assistant(this.current.template.contextFor(evidence), this.data.json, shown);
  }

  private get current(): OpenTemplate {
    if (!this.opened) throw new Error('No template is open.');
    return this.opened;
  }

  options(record: number, seconds: number): Options {
    const { locale, timeZone, allowRemote } = this.current.settings;
    return {
      locale,
      allowRemote,
      timeZone: timeZone || undefined,
      record: Math.min(record, this.data.records.length - 1),
      seconds,
    };
  }

  private compile(history: EditHistory, settings: Settings): TemplateState {
    const { document } = history;
    const template = new CompiledTemplate(
      document,
      { ...settings, files: this.files },
      this.resources,
    );
    const { format, outputs, text, regions } = document;
    const decorations = [...document.decorations, ...highlightTags(template.parsed)];
    const view = {
      format,
      outputs,
      text,
      regions,
      decorations,
      sections: outlineSections(template.parsed, text),
    };
    this.opened = { history, settings, template };
    return { view, bytes: document.save() };
  }
}
