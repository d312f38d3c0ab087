import { HAS_RIGHT_TO_LEFT } from '../content/direction.ts';
import type { TagDefinition } from './definition.ts';

export const rightToLeftTag: TagDefinition = {
  name: 'right-to-left',
  spellings: [{ prefix: '<' }],
  help: 'Prints a value that runs from right to left, such as Arabic or Hebrew.',
  notes:
    'In Word, a paragraph that starts with such a value runs from right to left as a whole. A value with no such letters is printed as by a value tag.',
  takesText: true,
  examples: [
    {
      format: 'html',
      template: '{<greeting}',
      data: { greeting: 'שלום!' },
      output: '<span dir="rtl">שלום!</span>',
    },
  ],
  produce(value, context) {
    const text = context.print(value);
    return HAS_RIGHT_TO_LEFT.test(text)
      ? { kind: 'styled', text, style: {}, isRightToLeft: true }
      : { kind: 'text', text };
  },
};
