import { compile } from '../src/engine/index.ts';

export function textFile(name, text) {
  return { name, bytes: new TextEncoder().encode(text) };
}

/** Renders a text template. `options` serve both compiling and rendering. */
export async function renderText(ending, template, data = {}, options = {}) {
  const compiled = await compile(textFile(`template.${ending}`, template), options);
  const { bytes, diagnostics } = await compiled.render(data, options);
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  return { text, diagnostics, codes: diagnostics.map(({ code }) => code) };
}

/** What a plain-text template prints. */
export async function print(template, data = {}, options = {}) {
  return (await renderText('txt', template, data, options)).text;
}

/** Each error and warning of a plain-text template as "code at excerpt". */
export async function problems(template, data?, options = {}) {
  const compiled = await compile(textFile('template.txt', template), options);
  const diagnostics = await compiled.lint({ data, schema: options.schema }, options);
  return diagnostics
    .filter(({ severity }) => severity !== 'hint')
    .map(({ code, location }) => `${code} at ${location.excerpt}`);
}

export function applyFix(text, fix) {
  return fix.edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((fixed, edit) => fixed.slice(0, edit.start) + edit.text + fixed.slice(edit.end), text);
}
