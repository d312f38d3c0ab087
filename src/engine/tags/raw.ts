import type { TagDefinition } from './definition.ts';

export const rawTag: TagDefinition = {
  name: 'raw',
  spellings: [{ prefix: '@' }],
  help: "Writes the value as markup of the template's own format, without escaping it.",
  notes: `Use it only for data that you trust. In HTML, Markdown, text and CSV the value is written as it is.

In RTF it is a piece of RTF whose braces pair up, or a whole RTF document, whose body is poured in with its fonts and colours.

In Word the value is WordprocessingML:

| The value holds | It becomes |
|---|---|
| paragraphs and tables | blocks in place of the tag's paragraph; text beside the tag stays, in paragraphs of its own |
| runs, links and fields | part of the tag's paragraph |
| text, \`<w:br/>\` and other content of a run | a run in the tag's formatting |
| \`</w:t></w:r>\` … \`<w:r><w:t>\` | what it says, as if it stood inside the tag's \`w:t\` |

Word's usual prefixes need no declaration. Drawings, bookmarks and content controls get fresh ids. Styles, lists and
relationships are the template's own. XML that is not well formed, has a DOCTYPE, puts an element where it can't stand,
leaves a field open, or points at a note or a missing relationship is an error, and is left out. The values of
attributes and the insides of drawings are not checked.`,
  examples: [
    {
      format: 'html',
      template: '<p>{@notice}</p>',
      data: { notice: 'Closed on <b>Monday</b>' },
      output: '<p>Closed on <b>Monday</b></p>',
    },
    {
      format: 'docx',
      template: 'Status: {@status}',
      data: { status: '<w:r><w:rPr><w:b/></w:rPr><w:t>paid</w:t></w:r>' },
      output: 'Status: paid',
    },
  ],
  printsText: true,
  yieldsBlocks: true,
  produce: (value, context) => ({ kind: 'raw', text: context.print(value) }),
};
