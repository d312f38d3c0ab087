import type { TagDefinition } from './definition.ts';

export const embedTag: TagDefinition = {
  name: 'embedded document',
  spellings: [{ prefix: '?embed' }],
  help: 'Pours in the body of a Word document from the data. Tags in it stay as they are.',
  notes: `Word only. The value is a .docx as base64 or a data URI, the name of one of the project's files, or an address.

The document takes the place of the tag's paragraph; text beside the tag stays, in paragraphs of its own. It brings its
styles, lists, pictures, charts, objects, links, bookmarks, footnotes and endnotes. Where the template has a style of the
same name, the template's is used, as are its default font, theme, page setup, headers and footers.

Comments are left out, a section break becomes a page break, and a picture bullet becomes a plain one. In a header,
note or text box, where Word allows no notes, a note's text stands in brackets.

Nothing in it may reach a file or a program: a linked picture or object loses its address, with a warning, and a field
such as \`INCLUDETEXT\` or \`DDE\` leaves only its last result. Links take http, https, mailto and tel.`,
  examples: [
    {
      format: 'docx',
      template: 'Enclosure: {?embed enclosure}none',
      data: { enclosure: null },
      output: 'Enclosure: none',
    },
  ],
  sample: '',
  takes: 'file',
  takesText: true,
  yieldsBlocks: true,
  whyUnsupported: (format) =>
    format === 'docx'
      ? undefined
      : 'a Word document can be poured into a Word template only. Use {?include name} for a file of this format.',
  produce(value, context) {
    const source = context.print(value).trim();
    return source === '' ? undefined : { kind: 'document', form: 'embedded', source };
  },
};
