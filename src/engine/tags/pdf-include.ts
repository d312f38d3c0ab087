import { warnUnlessPdf } from '../content/pages/extras.ts';
import { loadPages } from '../content/pages/load.ts';
import type { PagesFile } from '../content/pages/model.ts';
import { ContentError } from '../content/resources.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import type { ValueReader } from '../evaluate/value-reader.ts';
import { isList, isObject } from '../evaluate/values.ts';
import type { TagDefinition } from './definition.ts';

/** AOP's entry for a file, or a text as for any other file. */
function readEntry(entry: ValueReader): { source: string; name?: string } {
  if (!isObject(entry.value)) return { source: entry.text() ?? '' };
  const textAt = (key: string): string | undefined => entry.key(key).text();
  const name = textAt('name') ?? textAt('filename');
  const source = textAt('file_content') ?? textAt('file_url') ?? name;
  if (source === undefined)
    entry.refuse('has no "file_content". Add the file as base64, or give its "file_url".');
  return { source, name };
}

function filesOf(entry: ValueReader, context: TagContext): PagesFile[] {
  if (isList(entry.value)) return entry.items().flatMap((item) => filesOf(item, context));
  try {
    const { source, name } = readEntry(entry);
    if (source.trim() === '') return [];
    const file = loadPages(source, context.resources);
    return [name === undefined ? file : { ...file, name: context.print(name) }];
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    context.report({ code: error.code, message: error.message, path: entry.path });
    return [];
  }
}

export const pdfIncludeTag: TagDefinition = {
  name: 'included pages',
  spellings: [{ prefix: '?pdfinclude' }],
  help: 'Adds the pages of another PDF, a Word file or a picture to a PDF.',
  notes: `The value is the file as base64 or a data URI, the name of one of the project's files, or an address; or AOP's object
with \`file_content\` or \`file_url\`; or a list of these. The page ends at the tag, and the text after it starts a new one.
See [PDF forms and added pages](pdf-forms.md#added-pages).

Any other file shows a box that names the file, and making it gives the warning \`needs-pdf\`.`,
  examples: [
    {
      format: 'docx',
      template: 'Enclosure: {?pdfinclude enclosure}none',
      data: { enclosure: null },
      output: 'Enclosure: none',
    },
  ],
  sample: '',
  takes: 'file',
  yieldsBlocks: true,
  whyUnsupported(format) {
    if (format === 'rtf')
      return 'Galley adds no pages to an RTF template. Remove the tag, or save the template as .docx.';
    return format === 'txt' || format === 'csv'
      ? `a .${format} file can't hold another's pages. Use a Word, HTML or Markdown template.`
      : undefined;
  },
  produce(value, context) {
    const files = filesOf(context.reader(value), context);
    if (files.length === 0) return undefined;
    warnUnlessPdf(
      context,
      (ending) => `Included pages need PDF: in a ${ending} file a box stands for them.`,
    );
    return { kind: 'pages', files };
  },
};
