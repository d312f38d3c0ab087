import { checkFileSize } from '../file-size.ts';
import { GalleyError } from '../galley-error.ts';
import type { NamedFile } from '../types.ts';
import type { TemplateDocument } from './format.ts';
import { readTextTemplate } from './text/document.ts';

type Reader = (file: NamedFile) => Promise<TemplateDocument>;

/** Kept, since under a loader such as tsx, importing a module again takes as long as reading a letter. */
let wordReader: Reader | undefined;

const word: Reader = async (file) => {
  wordReader ??= (await import('./docx/document.ts')).readWordTemplate;
  return wordReader(file);
};
const rtf: Reader = async (file) => (await import('./rtf/document.ts')).readRtfTemplate(file);
const markdown: Reader = async (file) =>
  readTextTemplate(file, (await import('./text/markdown.ts')).markdownFormat);
const html: Reader = async (file) =>
  readTextTemplate(file, (await import('./text/html.ts')).htmlFormat);
const plain: Reader = async (file) =>
  readTextTemplate(file, (await import('./text/plain.ts')).plainFormat);
const csv: Reader = async (file) =>
  readTextTemplate(file, (await import('./text/csv.ts')).csvFormat);

/** By file ending. An old .doc goes to the Word reader, which knows why it can't be used. */
const readers = new Map(
  Object.entries({
    docx: word,
    docm: word,
    dotx: word,
    dotm: word,
    doc: word,
    dot: word,
    rtf,
    md: markdown,
    markdown,
    html,
    htm: html,
    txt: plain,
    csv,
  }),
);

export function fileEnding(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
}

export async function readTemplate(file: NamedFile): Promise<TemplateDocument> {
  checkFileSize(file.name, file.bytes.length);
  const read = readers.get(fileEnding(file.name));
  if (read) return read(file);
  const message = `${file.name} is not a kind of template that Galley reads. Save it as .docx, .rtf, .md, .html, .txt or .csv.`;
  throw new GalleyError('unknown-format', message);
}
