import type { TagDefinition } from './definition.ts';
import { colour, explained, flag, length, oneOf, text } from './options.ts';

const HIGHLIGHTS = `yellow green cyan magenta blue red black darkBlue darkCyan darkGreen darkMagenta
  darkRed darkYellow darkGray lightGray`.split(/\s+/);

export const styleTag: TagDefinition = {
  name: 'text style',
  spellings: [{ prefix: 'style' }],
  help: 'Prints a value in the font, size and colour that the data gives.',
  notes: 'What the data leaves out stays as the tag is formatted. Text and CSV get the text alone.',
  takesText: true,
  options: {
    font_family: explained(text, 'The name of a font.'),
    font_size: explained(length, 'A bare number counts pixels, so 16 is 12 points.'),
    font_color: explained(colour, 'The colour of the text.'),
    bold: explained(flag, 'False also turns off what the tag has.'),
    italic: explained(flag, 'Likewise.'),
    underline: explained(flag, 'Likewise.'),
    strikethrough: explained(flag, 'Likewise.'),
    highlight: explained(oneOf(...HIGHLIGHTS), "One of Word's marker colours."),
  },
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
    style: {
      font: context.text('font_family'),
      size: context.length('font_size'),
      colour: context.colour('font_color'),
      bold: context.flag('bold'),
      italic: context.flag('italic'),
      underline: context.flag('underline'),
      strikethrough: context.flag('strikethrough'),
      highlight: context.text('highlight'),
    },
  }),
};
