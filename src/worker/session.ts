import { proxy } from 'comlink';
import { ResourceCache } from '../engine/content/resources.ts';
import { readSchema, type SchemaFile } from '../engine/data/schema/schema-file.ts';
import { limits } from '../engine/limits.ts';
import { Evidence } from '../engine/lint/evidence.ts';
import { readData, type DataSet } from '../engine/data/records.ts';
import type { MissingMarks } from '../engine/evaluate/program.ts';
import type { Preview } from '../engine/formats/format.ts';
import { readTemplate } from '../engine/formats/index.ts';
import { CompiledTemplate, regionalOf, type Options } from '../engine/template.ts';
import type { Diagnostic, NamedFile, RenderResult } from '../engine/types.ts';
import { Assisting } from './assisting.ts';
import { Batch } from './batch.ts';
import { EditHistory } from './edit-history.ts';
import { Filling } from './filling.ts';
import { Generating } from './generating.ts';
import { Importing } from './importing.ts';
import { PdfMaking } from './pdf-making.ts';
import { PageEditing } from './page-editing.ts';
import { ProjectFiles } from './project-files.ts';
import type { DataSummary, EditCommand, EditOutcome, Settings, TemplateState } from './protocol.ts';
import { Querying, type QueryOutcome } from './querying.ts';
import { viewOf, withUniformLineBreaks } from './template-view.ts';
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

interface OpenTemplate {
  history: EditHistory;
  settings: Settings;
  template: CompiledTemplate;
}

/** The template and data that the designer has open. Its methods are the worker's interface. */
export class Session implements Workbench {
  readonly assisting = proxy(new Assisting(this));
  readonly generating = proxy(new Generating(this));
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
  queried: Workbench['queried'];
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

  get template(): CompiledTemplate {
    return this.current.template;
  }

  get evidence(): Evidence {
    return (this.gathered ??= new Evidence(this.data, this.schema, regionalOf(this.options(0, 0))));
  }

  get schema(): SchemaFile | undefined {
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
    this.opened = { history, settings, template };
    return { view: viewOf(template), bytes: document.save() };
  }
}
