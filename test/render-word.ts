import { expect } from 'vitest';
import { compile } from '../src/engine/index.ts';
import { readWord } from './read-word.ts';
import { wordFile } from './word.ts';

/** Builds a Word template, renders it, and checks that the result has no structural fault. */
export async function renderWord(body, data = {}, options = {}) {
  const template = await compile(await wordFile(body, options), {
    ...options,
    files: Array.isArray(options.files) ? options.files : undefined,
  });
  const { bytes, diagnostics } = await template.render(data, options);
  const document = await readWord(bytes);
  expect(document.faults()).toEqual([]);
  return { ...document, diagnostics, codes: diagnostics.map(({ code }) => code) };
}
