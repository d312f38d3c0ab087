import type { SubTemplates } from './analysis/included.ts';
import { linkSubTemplates } from './content/documents/link.ts';
import { linksOf } from './content/documents/sub-template.ts';
import type { AddedPages } from './content/pages/model.ts';
import { ResourceCache, type Resources } from './content/resources.ts';
import type { DataRecord, DataSet } from './data/records.ts';
import type { Finding } from './diagnostics/finding.ts';
import { locate } from './diagnostics/locate.ts';
import { isLocale, isTimeZone } from './evaluate/dates/date-time.ts';
import { Deadline } from './evaluate/deadline.ts';
import { Interpreter, type Regional } from './evaluate/interpreter.ts';
import { Run, type MissingMarks, type RunSettings } from './evaluate/program.ts';
import type {
  CompiledDocument,
  FilledDocument,
  FormatName,
  Paging,
  Preview,
  TemplateDocument,
} from './formats/format.ts';
import { GalleyError } from './galley-error.ts';
import { limits } from './limits.ts';
import { Evidence } from './lint/evidence.ts';
import { createContext, isMarkedInData, mergeFindings, runRules } from './lint/lint.ts';
import type { LintContext, RuleFinding } from './lint/rule.ts';
import { nameRules, rules } from './lint/rules/index.ts';
import { delimiterPair } from './syntax/delimiters.ts';
import type { ParsedTemplate } from './syntax/parse.ts';
import { spanAt } from './syntax/span.ts';
import type { CompileOptions, Diagnostic, RenderOptions, RenderResult } from './types.ts';

/** About thirty pages: as much as the browser can lay out between keystrokes. */
const PREVIEW_LENGTHS: Partial<Record<FormatName, number>> = { docx: 600_000, rtf: 400_000 };
const TEXT_PREVIEW_LENGTH = 200_000;

export interface Options extends RenderOptions {
  paging?: Paging;
  /** How long a pass may take. Default: what a file may, for each of its documents. */
  seconds?: number;
}

export function regionalOf({ locale = 'en-US', timeZone }: RenderOptions): Regional {
  if (!isLocale(locale)) {
    throw new GalleyError(
      'bad-option',
      `"${locale}" is not a locale. Use a tag such as en-GB or de-DE.`,
    );
  }
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    throw new GalleyError(
      'bad-option',
      `"${timeZone}" is not a time zone. Use a name such as Europe/Paris or UTC.`,
    );
  }
  return { locale, timeZone };
}

export function pickRecord({ records }: DataSet, index = 0): DataRecord {
  const record = records[index];
  if (record) return record;
  throw new GalleyError(
    'bad-option',
    `There is no such record: the data holds ${records.length}. Pick one of those.`,
  );
}

function plainInterpreter(regional: Regional): Interpreter {
  return new Interpreter(regional);
}

function severalRecords({ records }: DataSet): Diagnostic[] {
  if (records.length === 1) return [];
  const message = `The data holds ${records.length} records, and only the first was rendered. Choose one with the record option.`;
  return locate([{ code: 'several-records', message, span: { start: 0, end: 0 } }], 'data', {
    text: '',
  });
}

/** A template that is ready to run, for the library, the command line and the designer alike. */
export class CompiledTemplate {
  readonly document: TemplateDocument;
  readonly program: CompiledDocument;
  private readonly options: CompileOptions & AddedPages;
  private readonly cache: ResourceCache;
  private context: LintContext | undefined;
  /** As the last pass found them. */
  subTemplates: SubTemplates = new Map();

  /** `cache` may come from an earlier state of the same template. */
  constructor(
    document: TemplateDocument,
    options: CompileOptions & AddedPages,
    cache = new ResourceCache(),
  ) {
    const { delimiters, dropTagLines = false } = options;
    this.options = options;
    this.cache = cache;
    this.document = document;
    this.program = document.compile({ delimiters: delimiterPair(delimiters), dropTagLines });
  }

  get parsed(): ParsedTemplate {
    return this.program.parsed;
  }

  /** The file ending that the options ask for, if the template can be rendered to it. */
  outputFor(options: Options): string {
    const { outputs } = this.document;
    const output = options.output ?? outputs[0] ?? '';
    if (!outputs.includes(output)) {
      const choices = outputs.map((ending) => `.${ending}`).join(' or ');
      throw new GalleyError(
        'bad-option',
        `This template can't be rendered to .${output}. Choose ${choices}.`,
      );
    }
    return output;
  }

  async render(data: DataSet, options: Options): Promise<RenderResult> {
    const output = this.outputFor(options);
    const record = pickRecord(data, options.record);
    const { filled, interpreter } = await this.fill(
      record,
      { ...options, output },
      plainInterpreter,
    );
    const bytes = await filled.toFile(output, options.paging);
    const notes = options.record === undefined ? severalRecords(data) : [];
    return {
      bytes,
      diagnostics: [...this.diagnose(record, data, interpreter), ...data.errors, ...notes],
    };
  }

  /** One record's document, before it is a file. Each pass gets an interpreter; the last is given. */
  async fill<I extends Interpreter>(
    { values }: DataRecord,
    options: Options,
    makeInterpreter: (regional: Regional) => I,
  ): Promise<{ filled: FilledDocument; interpreter: I }> {
    const { result, interpreter } = await this.complete(options, makeInterpreter, (start) => {
      const { output } = options;
      const run = start({ output });
      const filled = this.program.fill({ value: values }, run);
      // Making a file of all that was written would hold up the refusal.
      if (!run.isOvergrown) return filled;
      return this.program.fill({ value: values }, start({ output, isShortened: true }));
    });
    return { filled: result, interpreter };
  }

  /** The mistakes in its tags and sub-templates, which no data can avoid. */
  async ownFindings(options: Options): Promise<Finding[]> {
    const { interpreter } = await this.complete(options, plainInterpreter, () => undefined);
    return mergeFindings(this.parsed, [], interpreter.findings());
  }

  /** What is wrong with the template, and what went wrong in filling it with a record. */
  diagnose(record: DataRecord, data: DataSet, interpreter: Interpreter): Diagnostic[] {
    const findings = mergeFindings(
      this.parsed,
      this.explainFields(record, data, interpreter),
      interpreter.findings(),
    );
    return locate(findings, 'template', this.document);
  }

  /** A copy for the screen: faulty tags are marked, outputs are traced, and long loops are cut short. */
  async preview(data: DataSet, options: Options, marksMissing: MissingMarks): Promise<Preview> {
    const length = PREVIEW_LENGTHS[this.document.format] ?? TEXT_PREVIEW_LENGTH;
    const scope = { value: pickRecord(data, options.record).values };
    const { result: filled } = await this.complete(options, plainInterpreter, (start) =>
      this.program.fill(scope, start({ preview: { length, marksMissing } })),
    );
    return filled.toPreview();
  }

  /**
   * The rules judge by all of the evidence. What only a run can show, such as a division by zero, is
   * looked for in the record that the options name, or else in all.
   */
  async lint(evidence: Evidence, options: Options): Promise<Diagnostic[]> {
    const { data } = evidence;
    const records =
      data && options.record !== undefined ? [pickRecord(data, options.record)] : data?.records;
    const { interpreter } = await this.complete(options, plainInterpreter, (start) => {
      for (const { values } of records ?? []) {
        const run = start({ isTrial: true });
        this.program.fill({ value: values }, run);
        // Every other record might take as long to be refused.
        if (run.isAborted) break;
      }
    });
    const context = this.contextFor(evidence);
    const [inData, inTemplate] = evidence.trials.during(
      () => [runRules(rules, context, 'data'), runRules(rules, context)] as const,
    );
    const ofRun = interpreter
      .findings()
      .filter((finding) => !isMarkedInData(finding, inData, context));
    const findings = mergeFindings(this.parsed, inTemplate, ofRun);
    return [
      ...locate(findings, 'template', this.document),
      ...evidence.diagnostics,
      ...(data ? locate(inData, 'data', data.json) : []),
    ];
  }

  contextFor(evidence: Evidence): LintContext {
    if (this.context?.evidence !== evidence)
      this.context = createContext(this.program, evidence, this.subTemplates);
    return this.context;
  }

  /** Repeats a pass until it has all its resources. `start` makes a run for each document of the pass. */
  private complete<T, I extends Interpreter>(
    options: Options,
    makeInterpreter: (regional: Regional) => I,
    pass: (start: (settings?: RunSettings) => Run) => T,
  ): Promise<{ result: T; interpreter: I }> {
    return this.cache.complete(
      { ...this.options, allowRemote: options.allowRemote, seconds: options.seconds },
      (resources) => {
        const interpreter = makeInterpreter(regionalOf(options));
        linkSubTemplates(this.parsed, resources, interpreter);
        this.noteSubTemplates(resources);
        const ofPass = options.seconds === undefined ? undefined : new Deadline(options.seconds);
        const result = pass((settings) => {
          if (!settings?.isShortened)
            interpreter.deadline = ofPass ?? new Deadline(limits.fillSeconds.file);
          return new Run(interpreter, { ...settings, resources });
        });
        return { result, interpreter };
      },
    );
  }

  private noteSubTemplates(resources: Resources): void {
    const links = linksOf(resources);
    if (links.size <= this.subTemplates.size) return;
    this.subTemplates = new Map(
      Array.from(links, ([tag, { template }]) => [tag, template.program.parsed]),
    );
    this.context = undefined;
  }

  /** What the linter says of the fields that a render did not find. A render that finds all never pays for it. */
  private explainFields(
    record: DataRecord,
    data: DataSet,
    interpreter: Interpreter,
  ): RuleFinding[] {
    const troubled = new Set(
      interpreter.fields.troubled().map(({ start }) => spanAt(this.parsed.tags, start)),
    );
    if (troubled.size === 0 || data.errors.length > 0) return [];
    const evidence = new Evidence({ ...data, records: [record] }, undefined, interpreter);
    return runRules(nameRules, createContext(this.program, evidence)).filter(
      ({ span, covers }) => covers ?? troubled.has(spanAt(this.parsed.tags, span.start)),
    );
  }
}
