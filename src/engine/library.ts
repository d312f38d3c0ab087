import { readData } from './data/records.ts';
import { readSchema } from './data/schema/schema-file.ts';
import { Evidence } from './lint/evidence.ts';
import { pickRecord, regionalOf, type CompiledTemplate } from './template.ts';
import type { LintInput, RenderOptions, Template } from './types.ts';

/** A template as the library's users see it. */
export function publicTemplate(template: CompiledTemplate): Template {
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
