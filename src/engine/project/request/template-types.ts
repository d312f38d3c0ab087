import { fileEnding } from '../../formats/index.ts';

/** The values of `template_type` that Galley reads, which are file endings too, and their media types. */
export const MEDIA_TYPES = new Map([
  ['docx', 'application/vnd.openxmlformats-officedocument.wordprocessingml.document'],
  ['docm', 'application/vnd.ms-word.document.macroEnabled.12'],
  ['rtf', 'application/rtf'],
  ['md', 'text/markdown'],
  ['html', 'text/html'],
  ['txt', 'text/plain'],
  ['csv', 'text/csv'],
]);

const SYNONYMS = new Map([
  ['dotx', 'docx'],
  ['dotm', 'docm'],
  ['markdown', 'md'],
  ['htm', 'html'],
]);

/** The `template_type` of a file, if it is a template. */
export function templateTypeOf(name: string): string | undefined {
  const ending = fileEnding(name);
  return MEDIA_TYPES.has(ending) ? ending : SYNONYMS.get(ending);
}

export function withEnding(name: string, type: string): string {
  return templateTypeOf(name) === type ? name : `${name}.${type}`;
}
