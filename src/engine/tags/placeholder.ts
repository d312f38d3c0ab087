import { isList, readProperty } from '../evaluate/values.ts';
import type { TagDefinition } from './definition.ts';
import { reportTag } from './report.ts';
import { valueTag } from './value.ts';

function isTable(value: unknown): boolean {
  return isList(value) || isList(readProperty(value, 'rows'));
}

/** `#NAME#` or `&NAME.` where a table may stand. It is in no table of tags, as only its delimiters tell it. */
export const placeholderTag: TagDefinition = {
  name: 'placeholder',
  spellings: [],
  help: 'Prints a field. A list gives a table. Loops, conditions, masks and all other tags need braces.',
  printsText: true,
  makesTableOfList: true,
  structure: reportTag.structure,
  check: (reader) => isTable(reader.value) && reportTag.check?.(reader),
  produce: (value, context) => (isTable(value) ? reportTag : valueTag).produce?.(value, context),
};
