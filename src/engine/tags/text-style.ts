import type { TextStyle } from '../content/content.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import { colour, explained, flag, length, oneOf, text, type TagOptions } from './options.ts';

const HIGHLIGHTS = `yellow green cyan magenta blue red black darkBlue darkCyan darkGreen darkMagenta
  darkRed darkYellow darkGray lightGray`.split(/\s+/);

/** The options that `{style x}` and `{x$}` share. */
export const textStyleOptions: TagOptions = {
  font_family: explained(text, 'The name of a font.'),
  font_size: explained(length, 'A bare number counts pixels, so 16 is 12 points.'),
  font_color: explained(colour, 'The colour of the text.'),
  bold: explained(flag, 'False also turns off what the tag has.'),
  italic: explained(flag, 'False also turns off what the tag has.'),
  underline: explained(flag, 'False also turns off what the tag has.'),
  strikethrough: explained(flag, 'False also turns off what the tag has.'),
  highlight: explained(oneOf(...HIGHLIGHTS), "One of Word's marker colours."),
};

export function textStyleOf(context: TagContext): TextStyle {
  return {
    font: context.text('font_family'),
    size: context.length('font_size'),
    colour: context.colour('font_color'),
    bold: context.flag('bold'),
    italic: context.flag('italic'),
    underline: context.flag('underline'),
    strikethrough: context.flag('strikethrough'),
    highlight: context.text('highlight'),
  };
}
