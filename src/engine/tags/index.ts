import { barcodeTag } from './barcode.ts';
import { calendarTag } from './calendar.ts';
import { cellSpanTag } from './cell-span.ts';
import { cellStyleTag } from './cell-style.ts';
import { chartTag } from './chart.ts';
import { columnsTag } from './columns.ts';
import { contentsTag } from './contents.ts';
import { d3Tag } from './d3.ts';
import type { TagDefinition } from './definition.ts';
import { embedTag } from './embed.ts';
import { footnoteTag } from './footnote.ts';
import { formTag } from './form.ts';
import { autoLinkTag, hyperlinkTag } from './hyperlink.ts';
import { includeTag } from './include.ts';
import { insertTag } from './insert.ts';
import { linkTag, targetTag } from './internal-link.ts';
import { invertedTag } from './inverted.ts';
import { labelsTag } from './labels.ts';
import { mergingLoopTag } from './merging-loop.ts';
import { pageBreakTag } from './page-break.ts';
import { pdfIncludeTag } from './pdf-include.ts';
import { pictureTag } from './picture.ts';
import { rawTag } from './raw.ts';
import { reportTag } from './report.ts';
import { htmlTag, markdownTag } from './rich-text.ts';
import { rightToLeftTag } from './right-to-left.ts';
import { sectionTag } from './section.ts';
import { styleTag } from './style.ts';
import { templateChartTag } from './template-chart.ts';
import { unsupportedTags } from './unsupported.ts';
import { valueTag } from './value.ts';
import { watermarkTag } from './watermark.ts';

export { valueTag };

export const tagDefinitions: readonly TagDefinition[] = [
  valueTag,
  sectionTag,
  invertedTag,
  columnsTag,
  rawTag,
  styleTag,
  rightToLeftTag,
  hyperlinkTag,
  autoLinkTag,
  linkTag,
  targetTag,
  footnoteTag,
  contentsTag,
  pageBreakTag,
  watermarkTag,
  pictureTag,
  barcodeTag,
  chartTag,
  templateChartTag,
  d3Tag,
  htmlTag,
  markdownTag,
  reportTag,
  calendarTag,
  cellStyleTag,
  cellSpanTag,
  mergingLoopTag,
  labelsTag,
  includeTag,
  embedTag,
  insertTag,
  formTag,
  pdfIncludeTag,
  ...unsupportedTags,
];
