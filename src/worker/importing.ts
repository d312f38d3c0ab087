import { templateFields, type TemplateField } from '../engine/data/import/fields.ts';
import type { JsonSource, TableSource } from '../engine/data/import/source.ts';
import type { Imported } from '../engine/data/import/to-json.ts';
import { unfoldJson } from '../engine/data/import/unfold-json.ts';
import { describeGuess } from '../engine/data/read-text.ts';
import { readData } from '../engine/data/records.ts';
import { count } from '../engine/data/schema/describe.ts';
import type { DataObject } from '../engine/evaluate/values.ts';
import type { NamedFile } from '../engine/types.ts';
import type { EncodingOption, ImportChoices, ImportPlan } from './import-plan.ts';
import type { Workbench } from './workbench.ts';

/** Each call brings the file along, since the worker may have been replaced since the last. */
export interface ImportRequest {
  /** Differs from file to file. */
  id: number;
  file: NamedFile;
  choices: ImportChoices;
  /** The record that is shown. */
  record?: number;
  /** JSON with a mistake is refused. */
  needsSoundJson?: boolean;
}

/** A table has a plan for the user to check. JSON needs none. */
export type ImportOutcome = { plan: ImportPlan } | (Imported & { warning?: string });

interface Reading {
  key: string;
  id: number;
  source: JsonSource | TableSource;
  encodings?: EncodingOption[];
}

function refuseIfBroken(name: string, json: string): void {
  const [error] = readData(json).errors;
  if (!error) return;
  throw new Error(
    `${name} can't be read, so nothing was changed. Line ${error.location.line}: ${error.message}`,
  );
}

/** Turns the user's files into data for the open template. */
export class Importing {
  private readonly bench: Workbench;
  private last: Reading | undefined;

  constructor(bench: Workbench) {
    this.bench = bench;
  }

  async inspect(request: ImportRequest): Promise<ImportOutcome> {
    const { source, encodings } = await this.read(request);
    const { text = '', encoding, guesses } = source.decoded ?? {};
    if (source.kind === 'json') {
      this.forget();
      if (request.needsSoundJson) refuseIfBroken(request.file.name, source.json);
      const guess = guesses?.[0] && describeGuess(text, guesses[0]);
      const warning = guess && `${guess} If that is wrong, save ${request.file.name} as UTF-8.`;
      return { json: unfoldJson(source.json), rows: source.rows, warning };
    }
    const { understand } = await import('../engine/data/import/understand.ts');
    const { planOf } = await import('./import-plan.ts');
    const plan = planOf(
      source,
      understand(source, this.fields(), request.choices),
      this.current(request),
    );
    const others = this.bench.data.records.length - 1;
    if (plan.list.length > 0 && others > 0)
      plan.notes.unshift(
        `The rows become a list in the record that is shown, and the ${count(others, 'other record')} will go. The history keeps a copy.`,
      );
    if (encoding && encodings) plan.encoding = { name: encoding, options: encodings };
    return { plan };
  }

  /** `kept` are the labels of the unfilled fields that keep their values. */
  async finish(request: ImportRequest, kept: string[] = []): Promise<Imported> {
    const { source } = await this.read(request);
    if (source.kind === 'json') return source;
    const { understand } = await import('../engine/data/import/understand.ts');
    const { toJson } = await import('../engine/data/import/to-json.ts');
    const { keptValues } = await import('../engine/data/import/unfilled.ts');
    const understanding = understand(source, this.fields(), request.choices);
    return toJson(understanding, keptValues(understanding, this.current(request), kept));
  }

  /** Frees the memory of the file that was read last. */
  forget(): void {
    this.last = undefined;
  }

  private current({ record = 0 }: ImportRequest): DataObject {
    return this.bench.data.records[record]?.values ?? {};
  }

  private fields(): TemplateField[] {
    const { schema, shape } = this.bench.evidence;
    return templateFields(this.bench.template, schema?.schema && shape);
  }

  private async read({ id, file, choices }: ImportRequest): Promise<Reading> {
    const key = JSON.stringify([id, choices.encoding, choices.separator]);
    if (this.last?.key === key) return this.last;
    const { readSource } = await import('../engine/data/import/source.ts');
    const source = await readSource(file, this.fields(), {
      ...choices,
      locale: this.bench.options(0, 0).locale,
    });
    const { encoding, guesses } = source.decoded ?? {};
    // The choices on offer stay as they were first proposed.
    let encodings = this.last?.id === id ? this.last.encodings : undefined;
    if (encoding && !encodings) {
      const { encodingOptions } = await import('./import-plan.ts');
      encodings = encodingOptions(file.bytes, guesses ?? [encoding]);
    }
    return (this.last = { key, id, source, encodings });
  }
}
