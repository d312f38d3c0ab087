import { columnsTag } from './columns.ts';
import type { TagDefinition } from './definition.ts';
import { invertedTag } from './inverted.ts';
import { rawTag } from './raw.ts';
import { sectionTag } from './section.ts';
import { unsupportedTags } from './unsupported.ts';
import { valueTag } from './value.ts';
import { pictureTag } from './picture.ts';
import { barcodeTag } from './barcode.ts';
import { htmlTag, markdownTag } from './rich-text.ts';
import { cellStyleTag } from './cell-style.ts';
import { cellSpanTag } from './cell-span.ts';
import { mergingLoopTag } from './merging-loop.ts';
import { labelsTag } from './labels.ts';
import { includeTag } from './include.ts';
import { embedTag } from './embed.ts';
import { insertTag } from './insert.ts';

export { valueTag };

export const tagDefinitions: readonly TagDefinition[] = [
  valueTag,
  sectionTag,
  invertedTag,
  columnsTag,
  rawTag,
  pictureTag,
  barcodeTag,
  htmlTag,
  markdownTag,
  cellStyleTag,
  cellSpanTag,
  mergingLoopTag,
  labelsTag,
  includeTag,
  embedTag,
  insertTag,
  ...unsupportedTags,
];
