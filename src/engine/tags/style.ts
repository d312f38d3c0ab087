import type { TagDefinition } from './definition.ts';
import { textStyleOf, textStyleOptions } from './text-style.ts';

export const styleTag: TagDefinition = {
  name: 'text style',
  spellings: [{ prefix: 'style' }],
  help: 'Prints a value in the font, size and colour that the data gives.',
  notes: 'What the data leaves out stays as the tag is formatted. Text and CSV get the text alone.',
  takesText: true,
  options: textStyleOptions,
  examples: [
    {
      format: 'html',
      template: '{style state}',
      data: { state: 'Overdue', state_font_color: 'firebrick', state_bold: true },
      output: '<span style="color:#B22222;font-weight:bold">Overdue</span>',
    },
  ],
  produce: (value, context) => ({
    kind: 'styled',
    text: context.print(value),
    style: textStyleOf(context),
  }),
};
