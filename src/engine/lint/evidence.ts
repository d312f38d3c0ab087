import { Trials } from '../analysis/trials.ts';
import type { DataSet } from '../data/records.ts';
import { declaredShape } from '../data/schema/declared.ts';
import { inferShape } from '../data/schema/infer.ts';
import type { SchemaFile } from '../data/schema/schema-file.ts';
import { shapeOf, type Shape } from '../data/schema/shape.ts';
import { validateData } from '../data/schema/validate.ts';
import { locate } from '../diagnostics/locate.ts';
import type { Regional } from '../evaluate/interpreter.ts';
import type { Diagnostic } from '../types.ts';

/**
 * What the data and the schema say, whatever the template. All that takes time in step with the data is
 * done here once, so that a lint after an edit of the template takes time in step with the template.
 */
export class Evidence {
  /** Absent if none was given or it can't be read. */
  readonly data: DataSet | undefined;
  readonly schema: SchemaFile | undefined;
  /** Of one record. */
  readonly shape: Shape;
  readonly trials: Trials;
  private readonly errors: Diagnostic[];
  private violations: Diagnostic[] | undefined;

  constructor(data: DataSet | undefined, schema: SchemaFile | undefined, regional: Regional) {
    // Data that can't be read is one mistake, not an unknown field in every tag.
    this.data = data?.errors.length === 0 ? data : undefined;
    this.schema = schema;
    this.errors = [...(data?.errors ?? []), ...(schema?.errors ?? [])];
    const sample = this.data && inferShape(this.data.records);
    const declared = schema?.schema;
    this.shape = declared
      ? declaredShape(declared, declared.record, sample)
      : (sample ?? shapeOf());
    this.trials = new Trials(this.data?.records ?? [], regional);
  }

  /** The data or the schema can't be read. */
  get hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** What is wrong with the data and the schema themselves. */
  get diagnostics(): Diagnostic[] {
    const { data } = this;
    const declared = this.schema?.schema;
    this.violations ??=
      data && declared ? locate(validateData(data, declared), 'data', data.json) : [];
    return [...this.errors, ...this.violations];
  }
}
