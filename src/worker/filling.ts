import { RecordProblems } from '../engine/batch/check/record-problems.ts';
import { Watcher } from '../engine/batch/check/watcher.ts';
import { spanOfNode, type JsonPath } from '../engine/data/json-document.ts';
import { Appearances } from '../engine/form/appearances.ts';
import { buildForm } from '../engine/form/build-form.ts';
import { copyToAll } from '../engine/form/copy-to-all.ts';
import type { Appearance, FieldProblem, FormField } from '../engine/form/model.ts';
import { findProblems } from '../engine/form/problems.ts';
import { searchRecords, type FoundRecords } from '../engine/form/record-search.ts';
import { Uses } from '../engine/form/uses.ts';
import { limits } from '../engine/limits.ts';
import type { Span } from '../engine/syntax/span.ts';
import { pickRecord, regionalOf } from '../engine/template.ts';
import type { DataRecord } from '../engine/data/records.ts';
import type { Diagnostic } from '../engine/types.ts';
import type { Workbench } from './workbench.ts';

/** The worker's part in the form, and in finding records. Paths start from the record. */
export class Filling {
  private readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
  }

  fields(): FormField[] {
    return buildForm(this.uses());
  }

  /** Where a record stands in the data's text; nothing if the data can't be read. */
  spanOf(index: number): Span | undefined {
    const { errors, json } = this.bench.data;
    if (errors.length > 0) return undefined;
    const { path } = this.record(index);
    const node = path.length > 0 ? json.nodeAt(path) : undefined;
    return node ? spanOfNode(node) : { start: 0, end: json.text.length };
  }

  /** The form is given, since it stays as it is while it is being filled in. */
  problems(index: number, fields: FormField[], diagnostics: Diagnostic[]): FieldProblem[] {
    return findProblems(
      fields,
      this.record(index),
      this.bench.evidence.schema?.schema,
      diagnostics,
    );
  }

  /** The labels of the values that the document prints and the record leaves empty. */
  async blanks(index: number): Promise<string[]> {
    const { template, evidence } = this.bench;
    const options = { ...this.bench.options(index, limits.fillSeconds.check), allowRemote: false };
    const { interpreter } = await template.fill(
      this.record(index),
      options,
      (regional) => new Watcher(regional),
    );
    return new RecordProblems(evidence).addBlanks(interpreter).labels;
  }

  appearances(index: number, path: JsonPath, showsBlanks: boolean): Appearance[] {
    return this.appearancesIn(index, showsBlanks).of(path);
  }

  pathAt(index: number, origin: number, pass: number, showsBlanks: boolean): JsonPath | undefined {
    return this.appearancesIn(index, showsBlanks).pathAt(origin, pass);
  }

  copyToAll(path: JsonPath, json: string | undefined): string {
    return copyToAll(this.bench.data, path, json);
  }

  search(query: string): FoundRecords {
    return searchRecords(this.bench.data.records, this.fields(), query);
  }

  private uses(): Uses {
    return new Uses(this.bench.template, this.bench.evidence.shape);
  }

  private record(index: number): DataRecord {
    return pickRecord(this.bench.data, this.bench.options(index, 0).record);
  }

  private appearancesIn(index: number, showsBlanks: boolean): Appearances {
    const regional = regionalOf(this.bench.options(index, 0));
    return new Appearances(this.uses(), this.record(index), regional, showsBlanks);
  }
}
