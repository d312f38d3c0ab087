import type { FormatName } from '../formats/format.ts';
import type { TagDefinition } from './definition.ts';
import { flag } from './options.ts';

function whyUnsupported(format: FormatName): string | undefined {
  if (format === 'csv') return undefined;
  return format === 'docx'
    ? "column loops in Word templates aren't supported yet. Use # to repeat rows instead."
    : 'column loops work in CSV templates only. Use # for an ordinary loop.';
}

export const columnsTag: TagDefinition = {
  name: 'column loop',
  spellings: [{ prefix: ':' }],
  help: 'Repeats along the line, with a column for each item of a list.',
  options: { distribute: flag },
  needsTableCell: true,
  opensSection: true,
  repeatsColumns: true,
  whyUnsupported,
};
