import { templateFields, type TemplateField } from '../engine/data/import/fields.ts';
import type { JsonSource, TableSource } from '../engine/data/import/source.ts';
import type { Imported } from '../engine/data/import/to-json.ts';
import { describeGuess } from '../engine/data/read-text.ts';
import type { NamedFile } from '../engine/types.ts';
import type { EncodingOption, ImportChoices, ImportPlan } from './import-plan.ts';
import type { Workbench } from './workbench.ts';

/** Each call brings the file along, since the worker may have been replaced since the last. */
export interface ImportRequest {
  /** Differs from file to file. */
  id: number;
  file: NamedFile;
  choices: ImportChoices;
}

/** A table has a plan for the user to check. JSON needs none. */
export type ImportOutcome = { plan: ImportPlan } | (Imported & { warning?: string });

interface Reading {
  key: string;
  id: number;
  source: JsonSource | TableSource;
  encodings?: EncodingOption[];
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
      const guess = guesses?.[0] && describeGuess(text, guesses[0]);
      const warning = guess && `${guess} If that is wrong, save ${request.file.name} as UTF-8.`;
      return { json: source.json, rows: source.rows, warning };
    }
    const { understand } = await import('../engine/data/import/understand.ts');
    const { planOf } = await import('./import-plan.ts');
    const plan = planOf(source, understand(source, this.fields(), request.choices));
    if (encoding && encodings) plan.encoding = { name: encoding, options: encodings };
    return { plan };
  }

  /** `keptRecord` is the record of the open data that gives the fields which the table doesn't. */
  async finish(request: ImportRequest, keptRecord?: number): Promise<Imported> {
    const { source } = await this.read(request);
    if (source.kind === 'json') return source;
    const { understand } = await import('../engine/data/import/understand.ts');
    const { toJson } = await import('../engine/data/import/to-json.ts');
    const kept = keptRecord === undefined ? undefined : this.bench.data.records[keptRecord];
    return toJson(understand(source, this.fields(), request.choices), kept?.values);
  }

  /** Frees the memory of the file that was read last. */
  forget(): void {
    this.last = undefined;
  }

  private fields(): TemplateField[] {
    const { schema, shape } = this.bench.evidence;
    return templateFields(this.bench.template, schema?.schema && shape);
  }

  private async read({ id, file, choices }: ImportRequest): Promise<Reading> {
    const key = JSON.stringify([id, choices.encoding, choices.separator]);
    if (this.last?.key === key) return this.last;
    const { readSource } = await import('../engine/data/import/source.ts');
    const source = await readSource(file, this.fields(), choices);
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
