import { checkFileSize } from './file-size.ts';
import { readTemplate } from './formats/index.ts';
import { publicTemplate } from './library.ts';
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
  for (const { name, bytes } of options.files ?? []) checkFileSize(name, bytes.length);
  return publicTemplate(new CompiledTemplate(await readTemplate(file), options));
}
