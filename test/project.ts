import { usualSettings } from '../src/engine/project/project.ts';
import { textFile } from './text.ts';

/** A project with a Markdown template. */
export function projectOf(template, data = '{}', rest = {}) {
  return {
    name: 'Note',
    template: textFile('note.md', template),
    data,
    hasSampleData: false,
    schema: '',
    files: [],
    ...rest,
    settings: { ...usualSettings, ...rest.settings },
  };
}
