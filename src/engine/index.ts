import { readData } from './data/records.ts';
import { readTemplate } from './formats/index.ts';
import { CompiledTemplate } from './template.ts';
import type { CompileOptions, NamedFile, Template } from './types.ts';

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
    lint: ({ data } = {}, renderOptions = {}) =>
      later(() => template.lint(data === undefined ? undefined : readData(data), renderOptions)),
  };
}

/** Turns what `work` throws into a rejection. */
function later<T>(work: () => T): Promise<T> {
  return Promise.resolve().then(work);
}
