import type { TagDefinition } from './definition.ts';

export const insertTag: TagDefinition = {
  name: 'attached file',
  spellings: [{ prefix: '?insert' }],
  help: 'Attaches a Word, Excel, PowerPoint or PDF file from the data, as an icon that opens it.',
  notes: `The value is the file as base64 or a data URI, the name of one of the project's files, or an address. Its kind is
told from its bytes; the formats of Office 97-2003 work too.

In Word it is an object in the line of text, which a double click opens. An attached PDF opens in Word for Windows
only. In HTML it is a link that downloads the file, which the page holds, and in that template's Word
download it is an object again. Inside another link, HTML gets the file's name only, with a warning.`,
  examples: [
    {
      format: 'html',
      template: '{?insert receipt}',
      data: { receipt: 'data:application/pdf;base64,JVBERi0xLjc=' },
      output:
        '<a download="receipt.pdf" href="data:application/pdf;base64,JVBERi0xLjc=">receipt.pdf</a>',
    },
  ],
  sample: '',
  takes: 'file',
  takesText: true,
  whyUnsupported: (format) =>
    format === 'docx' || format === 'html'
      ? undefined
      : 'only Word and HTML documents can hold an attached file. Remove the tag, or link to the file.',
  produce(value, context) {
    const source = context.print(value).trim();
    if (source === '') return undefined;
    const { resources, tag } = context;
    const file = resources.get('attachment', source, async () =>
      (await import('../content/documents/attachment.ts')).readAttachment(source, resources),
    );
    const stem = file.stem ?? /[\p{L}\p{N}_]+$/u.exec(tag.subject)?.[0] ?? 'attachment';
    return { kind: 'document', form: 'attached', file, name: `${stem}.${file.ending}` };
  },
};
