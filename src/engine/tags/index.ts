import { columnsTag } from './columns.ts';
import type { TagDefinition } from './definition.ts';
import { invertedTag } from './inverted.ts';
import { rawTag } from './raw.ts';
import { sectionTag } from './section.ts';
import { unsupportedTags } from './unsupported.ts';
import { valueTag } from './value.ts';

export { valueTag };

export const tagDefinitions: readonly TagDefinition[] = [
  valueTag,
  sectionTag,
  invertedTag,
  columnsTag,
  rawTag,
  ...unsupportedTags,
];
