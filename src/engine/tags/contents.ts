import type { Contents } from '../content/content.ts';
import type { TagDefinition } from './definition.ts';
import { between, explained, oneOf, text } from './options.ts';

const LEADERS = new Map<string, Contents['leader']>([
  ['.', 'dot'],
  ['_', 'underscore'],
  ['-', 'hyphen'],
  ['none', 'none'],
  ['dot', 'dot'],
  ['underscore', 'underscore'],
  ['hyphen', 'hyphen'],
]);

export const contentsTag: TagDefinition = {
  name: 'table of contents',
  spellings: [{ prefix: '~' }],
  help: "A table of the finished document's headings, each a link.",
  notes:
    "The name only says where the options are, and needs no value. A Word file and a PDF get the page numbers of Galley's own layout, which the live preview leaves blank; where Word breaks the pages elsewhere, update the table there. A table of contents that the template already has gets page numbers too, and new entries if the headings have changed. In HTML and Markdown it lists the headings of sub-templates and rich text too, without their pictures, links and notes.",
  needsNoValue: true,
  yieldsBlocks: true,
  whyUnsupported(format) {
    if (format === 'rtf')
      return "Galley doesn't write a table of contents in RTF. Remove the tag, or save the template as .docx.";
    return format === 'txt' || format === 'csv'
      ? 'this format has no headings to list. Remove the tag.'
      : undefined;
  },
  options: {
    title: explained(text, 'Default: "Contents".'),
    show_level: explained(between(1, 9), 'The deepest level of heading. Default: 3.'),
    tab_leader: explained(
      oneOf(...LEADERS.keys()),
      'In Word, what leads to the page number. Default: dots.',
    ),
  },
  examples: [
    {
      format: 'md',
      template: '{~toc}\n\n## Scope',
      data: { toc_title: 'In this report' },
      output: '**In this report**\n\n- [Scope](#heading-1)\n\n## <a id="heading-1"></a>Scope',
    },
  ],
  produce: (_value, context) => ({
    kind: 'contents',
    title: context.text('title') ?? 'Contents',
    levels: Math.round(context.number('show_level') ?? 3),
    leader: LEADERS.get(context.text('tab_leader') ?? '.') ?? 'dot',
  }),
};
