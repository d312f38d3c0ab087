import { readData, type DataRecord, type DataSet } from './data/records.ts';
import { locate } from './diagnostics/locate.ts';
import { isLocale, isTimeZone } from './evaluate/dates/date-time.ts';
import { Interpreter } from './evaluate/interpreter.ts';
import { Run, type PreviewLimits, type RunSettings } from './evaluate/program.ts';
import type { CompiledDocument, Preview, TemplateDocument } from './formats/format.ts';
import { GalleyError } from './galley-error.ts';
import { delimiterPair } from './syntax/delimiters.ts';
import { problemsOf, type ParsedTemplate } from './syntax/parse.ts';
import type { CompileOptions, Diagnostic, RenderOptions, RenderResult } from './types.ts';

/** About thirty pages: as much as the browser can lay out between keystrokes. */
const PREVIEW_LIMITS: Record<'docx' | 'text', PreviewLimits> = {
  docx: { length: 600_000 },
  text: { length: 200_000 },
};

export type Options = RenderOptions & Pick<RunSettings, 'isOutOfTime'>;

function createInterpreter({ locale = 'en-US', timeZone }: RenderOptions): Interpreter {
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
  return new Interpreter({ locale, timeZone });
}

function pickRecord({ records }: DataSet, index = 0): DataRecord {
  const record = records[index];
  if (record) return record;
  throw new GalleyError(
    'bad-option',
    `There is no such record: the data holds ${records.length}. Pick one of those.`,
  );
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
  private readonly program: CompiledDocument;

  constructor(document: TemplateDocument, { delimiters, dropTagLines = false }: CompileOptions) {
    this.document = document;
    this.program = document.compile({ delimiters: delimiterPair(delimiters), dropTagLines });
  }

  get parsed(): ParsedTemplate {
    return this.program.parsed;
  }

  render(data: DataSet, options: Options): RenderResult {
    const { outputs } = this.document;
    const output = options.output ?? outputs[0] ?? '';
    if (!outputs.includes(output)) {
      const choices = outputs.map((ending) => `.${ending}`).join(' or ');
      throw new GalleyError(
        'bad-option',
        `This template can't be rendered to .${output}. Choose ${choices}.`,
      );
    }
    const interpreter = createInterpreter(options);
    const record = pickRecord(data, options.record);
    const bytes = this.program
      .fill({ value: record.values }, new Run(interpreter, { isOutOfTime: options.isOutOfTime }))
      .toFile(output);
    const notes = options.record === undefined ? severalRecords(data) : [];
    return { bytes, diagnostics: [...this.diagnostics(data, interpreter), ...notes] };
  }

  /** A copy for the screen: faulty tags and missing values are marked, and long loops are cut short. */
  preview(data: DataSet, options: Options): Preview {
    const limits = PREVIEW_LIMITS[this.document.format === 'docx' ? 'docx' : 'text'];
    const run = new Run(createInterpreter(options), {
      preview: limits,
      isOutOfTime: options.isOutOfTime,
    });
    return this.program.fill({ value: pickRecord(data, options.record).values }, run).toPreview();
  }

  /** Checks the record that the options name, or else all of them. */
  lint(data: DataSet | undefined, options: Options): Diagnostic[] {
    const interpreter = createInterpreter(options);
    if (data?.errors.length === 0) {
      const records =
        options.record === undefined ? data.records : [pickRecord(data, options.record)];
      for (const { values } of records)
        this.program.fill(
          { value: values },
          new Run(interpreter, { isOutOfTime: options.isOutOfTime }),
        );
    }
    return this.diagnostics(data ?? readData({}), interpreter);
  }

  private diagnostics(data: DataSet, interpreter: Interpreter): Diagnostic[] {
    // Data that can't be read is one mistake, not a missing field in every tag.
    const ofValues = data.errors.length > 0 ? [] : interpreter.findings();
    const findings = [...problemsOf(this.parsed), ...ofValues];
    return [...locate(findings, 'template', this.document), ...data.errors];
  }
}
