import type { TagDefinition } from './definition.ts';

export const footnoteTag: TagDefinition = {
  name: 'footnote',
  spellings: [{ prefix: '+', needsPath: true }],
  help: 'A footnote, with the value as its text.',
  notes:
    "In Word it is numbered along with the template's own footnotes, and stands in the body or its tables only. In HTML and Markdown the notes are listed at the end, along with those of sub-templates, and become Word's own in a .docx download; in text and CSV a note follows in brackets.",
  takesText: true,
  mayBeEmpty: true,
  examples: [
    {
      format: 'txt',
      template: 'Net 30{+terms}',
      data: { terms: 'From delivery' },
      output: 'Net 30 (From delivery)',
    },
  ],
  produce(value, context) {
    const text = context.print(value);
    return text.trim() === '' ? undefined : { kind: 'footnote', text };
  },
};
