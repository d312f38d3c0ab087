import { expect } from 'vitest';
import { compile } from '../src/engine/index.ts';
import { readWord } from './read-word.ts';
import { wordFile } from './word.ts';

/** Builds a Word template, renders it, and checks that the result has no structural fault. */
export async function renderWord(body, data = {}, options = {}) {
  // `files` is a list of the project's files, or else more parts of the template by their paths.
  const files = Array.isArray(options.files) ? options.files : undefined;
  const file = await wordFile(body, files ? { ...options, files: undefined } : options);
  const template = await compile(file, { ...options, files });
  const { bytes, diagnostics } = await template.render(data, options);
  const document = await readWord(bytes);
  expect(document.faults()).toEqual([]);
  return { ...document, diagnostics, codes: diagnostics.map(({ code }) => code) };
}
