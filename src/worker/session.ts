import { highlightTags, outlineSections } from '../engine/assist/highlight.ts';
import { readData, type DataSet } from '../engine/data/records.ts';
import type { Preview, TemplateDocument } from '../engine/formats/format.ts';
import { readTemplate } from '../engine/formats/index.ts';
import { lineBreakOf } from '../engine/formats/text/document.ts';
import { CompiledTemplate, type Options } from '../engine/template.ts';
import type { Diagnostic, NamedFile, RenderResult } from '../engine/types.ts';
import { EditHistory } from './edit-history.ts';
import type { DataSummary, EditCommand, EditOutcome, Settings, TemplateState } from './protocol.ts';

/** In milliseconds. */
const TIME_LIMITS = { preview: 2_000, check: 4_000, download: 60_000 };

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
export class Session {
  private opened: OpenTemplate | undefined;
  private data: DataSet = readData({});

  /** If the file is refused, what was open stays open. */
  async open(file: NamedFile, settings: Settings): Promise<TemplateState> {
    const history = new EditHistory(withUniformLineBreaks(await readTemplate(file)));
    return this.compile(history, settings);
  }

  configure(settings: Settings): TemplateState {
    return this.compile(this.current.history, settings);
  }

  edit(commands: EditCommand[]): EditOutcome {
    const { history, settings } = this.current;
    const outcome = history.run(commands);
    return { ...this.compile(history, settings), ...outcome };
  }

  setData(json: string): DataSummary {
    this.data = readData(json);
    return {
      recordNames: this.data.records.map(({ filename }) => filename ?? ''),
      isBroken: this.data.errors.length > 0,
    };
  }

  preview(record: number): Preview {
    return this.current.template.preview(this.data, this.options(record, TIME_LIMITS.preview));
  }

  check(record: number): Diagnostic[] {
    return this.current.template.lint(this.data, this.options(record, TIME_LIMITS.check));
  }

  render(record: number, output: string): RenderResult {
    return this.current.template.render(this.data, {
      ...this.options(record, TIME_LIMITS.download),
      output,
    });
  }

  private get current(): OpenTemplate {
    if (!this.opened) throw new Error('No template is open.');
    return this.opened;
  }

  private options(record: number, milliseconds: number): Options {
    const { locale, timeZone } = this.current.settings;
    const deadline = performance.now() + milliseconds;
    return {
      locale,
      timeZone: timeZone || undefined,
      record: Math.min(record, this.data.records.length - 1),
      isOutOfTime: () => performance.now() > deadline,
    };
  }

  private compile(history: EditHistory, settings: Settings): TemplateState {
    const { document } = history;
    const template = new CompiledTemplate(document, settings);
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
