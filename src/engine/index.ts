import { readData } from './data/records.ts';
import { readSchema } from './data/schema/schema-file.ts';
import { readTemplate } from './formats/index.ts';
import { Evidence } from './lint/evidence.ts';
import { CompiledTemplate, pickRecord, regionalOf } from './template.ts';
import type { CompileOptions, LintInput, NamedFile, RenderOptions, Template } from './types.ts';

export { GalleyError } from './galley-error.ts';
export type {
  CompileOptions,
  Diagnostic,
  Fix,
  LintInput,
  Location,
  RenderOptions,
  RenderResult,
  Template,
} from './types.ts';

/**
 * Reads a template once, to render it any number of times. Rejects with a `GalleyError` if the file
 * can't be read; mistakes in its tags come back from `render` and `lint` as diagnostics.
 */
export async function compile(file: NamedFile, options: CompileOptions = {}): Promise<Template> {
  const template = new CompiledTemplate(await readTemplate(file), options);
  return {
    outputs: template.document.outputs,
    render: (data, renderOptions = {}) =>
      later(() => template.render(readData(data), renderOptions)),
    lint: (input = {}, renderOptions = {}) =>
      later(() =>
        template.lint(gatherEvidence(input, renderOptions), {
          ...renderOptions,
          record: undefined,
        }),
      ),
  };
}

function gatherEvidence({ data, schema }: LintInput, options: RenderOptions): Evidence {
  const dataSet = data === undefined ? undefined : readData(data);
  if (dataSet && options.record !== undefined && dataSet.errors.length === 0)
    dataSet.records = [pickRecord(dataSet, options.record)];
  return new Evidence(
    dataSet,
    schema === undefined ? undefined : readSchema(schema),
    regionalOf(options),
  );
}

/** Turns what `work` throws into a rejection. */
function later<T>(work: () => Promise<T>): Promise<T> {
  return Promise.resolve().then(work);
}
