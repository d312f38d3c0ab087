import { fillSubTemplate } from '../content/documents/fill.ts';
import { limits } from '../limits.ts';
import type { TagDefinition } from './definition.ts';

export const includeTag: TagDefinition = {
  name: 'sub-template',
  spellings: [{ prefix: '?include' }],
  help: "Another template among the project's files, filled with the data that is in reach of the tag.",
  notes: `The name is a file's, not a field's: \`{?include terms}\`, or \`{?include "Terms of sale.docx"}\`. Case and ending
may be left aside. To choose a sub-template by the data, put the tag inside a condition.

A sub-template has the format and the delimiters of the template; a .txt file goes into any format, as text. It may
include others, and itself inside a section, to a depth of ${limits.includeDepth}. Its mistakes are reported at the tag
that includes it, with the file and the place.

In Word, its body takes the place of the tag's paragraph, and brings along what \`{?embed}\` does. Its numbered lists start
again each time, except numbered styles and a list whose one item opens the sub-template, which count on. Its headers,
footers and watermarks stay behind, and a table of contents in it lists its own headings only.

In HTML and Markdown it shares the template's footnotes and headings. A heading, a list or several paragraphs in it split
the paragraph around the tag, and can't stand in a Markdown table or heading. Of an HTML page, the inside of \`<body>\` is
taken.

An AOP server includes Word files only.`,
  examples: [
    {
      format: 'html',
      template: '<ul>{#crew}{?include member}{/crew}</ul>',
      files: { 'member.html': '<li>{name}, {ship}</li>' },
      data: { ship: 'Petrel', crew: [{ name: 'Ida' }, { name: 'Bo' }] },
      output: '<ul><li>Ida, Petrel</li><li>Bo, Petrel</li></ul>',
    },
  ],
  takesAnyText: true,
  yieldsBlocks: true,
  produce: (_value, context) => fillSubTemplate(context),
};
