import type { TagDefinition } from './definition.ts';
import { colour, explained, length, number, percentage, text } from './options.ts';

export const watermarkTag: TagDefinition = {
  name: 'watermark',
  spellings: [{ prefix: 'watermark' }],
  help: 'The value as a watermark behind the pages.',
  notes:
    'In a Word header it marks the pages that have that header. In the body it marks all pages of its section, so a loop over sections can give each its own. In HTML and Markdown it lies over the whole page, and a .docx download has the last one on all its pages; text and CSV get nothing.',
  takesText: true,
  options: {
    color: explained(colour, 'Default: silver.'),
    font: explained(text, 'Default: Calibri.'),
    width: explained(length, 'The text is stretched to it. Default: most of the page.'),
    height: explained(length, 'Default: in proportion to the width.'),
    size: explained(length, 'The size of the font, where neither width nor height is given.'),
    opacity: explained(percentage, 'From 0 to 1, or a percentage. Default: 1.'),
    rotation: explained(
      number,
      "In degrees, counterclockwise. Default: along the page's diagonal.",
    ),
  },
  examples: [
    {
      format: 'docx',
      template: '{watermark state}Terms',
      data: { state: 'Draft' },
      output: 'Terms\n── Header ──\n⟦shape⟧',
    },
  ],
  whyUnsupported: (format) =>
    format === 'rtf'
      ? "Galley doesn't write a watermark in RTF. Remove the tag, or save the template as .docx."
      : undefined,
  produce(value, context) {
    const mark = context.print(value).replace(/\s+/g, ' ').trim();
    if (mark === '') return undefined;
    const opacity = context.number('opacity') ?? 1;
    const isPercentage = opacity > 1 || context.text('opacity')?.includes('%');
    const width = context.length('width');
    return {
      kind: 'watermark',
      text: mark,
      colour: context.colour('color') ?? 'C0C0C0',
      font: context.text('font') ?? 'Calibri',
      width,
      height:
        context.length('height') ?? (width === undefined ? context.length('size') : undefined),
      opacity: Math.min(1, isPercentage ? opacity / 100 : opacity),
      rotation: context.number('rotation'),
    };
  },
};
