import { findMainPart } from '../../formats/docx/package/open.ts';
import { contentTypeOf } from '../../formats/docx/package/output-type.ts';
import { readPackage } from '../../formats/docx/package/read-package.ts';
import { ContentError, type Resources } from '../resources.ts';
import { readSource } from '../sources.ts';

export type Application = 'word' | 'excel' | 'powerpoint' | 'pdf';

interface FileKind {
  application: Application;
  ending: string;
  mediaType: string;
}

export interface AttachedFile extends FileKind {
  bytes: Uint8Array;
  /** Its name without folders and ending, if it came with one. */
  stem: string | undefined;
}

const OPEN_XML = 'application/vnd.openxmlformats-officedocument';
const MICROSOFT = 'application/vnd.ms';

function kind(application: Application, ending: string, mediaType: string): FileKind {
  return { application, ending, mediaType };
}

const PDF = kind('pdf', 'pdf', 'application/pdf');

/** The type of a package's main part starts with the file's media type, less any version. */
const PACKAGES = [
  kind('word', 'docx', `${OPEN_XML}.wordprocessingml.document`),
  kind('word', 'dotx', `${OPEN_XML}.wordprocessingml.template`),
  kind('word', 'docm', `${MICROSOFT}-word.document.macroEnabled.12`),
  kind('word', 'dotm', `${MICROSOFT}-word.template.macroEnabled.12`),
  kind('excel', 'xlsx', `${OPEN_XML}.spreadsheetml.sheet`),
  kind('excel', 'xltx', `${OPEN_XML}.spreadsheetml.template`),
  kind('excel', 'xlsm', `${MICROSOFT}-excel.sheet.macroEnabled.12`),
  kind('excel', 'xlsb', `${MICROSOFT}-excel.sheet.binary.macroEnabled.12`),
  kind('powerpoint', 'pptx', `${OPEN_XML}.presentationml.presentation`),
  kind('powerpoint', 'ppsx', `${OPEN_XML}.presentationml.slideshow`),
  kind('powerpoint', 'potx', `${OPEN_XML}.presentationml.template`),
  kind('powerpoint', 'pptm', `${MICROSOFT}-powerpoint.presentation.macroEnabled.12`),
];

/** The files of Office 97-2003, by the stream that holds their content. */
const COMPOUND_FILES = Object.entries({
  '/WordDocument': kind('word', 'doc', 'application/msword'),
  '/Workbook': kind('excel', 'xls', `${MICROSOFT}-excel`),
  '/PowerPoint Document': kind('powerpoint', 'ppt', `${MICROSOFT}-powerpoint`),
});

async function kindOfPackage(bytes: Uint8Array): Promise<FileKind | undefined> {
  const container = await readPackage('The file', bytes);
  const main = findMainPart(container);
  const type = main && contentTypeOf(container, main);
  return PACKAGES.find(({ mediaType }) => type?.startsWith(mediaType.replace(/\.12$/, '')));
}

async function kindOfCompoundFile(bytes: Uint8Array): Promise<FileKind | undefined> {
  const { default: cfb } = await import('cfb');
  const file = cfb.read(bytes, { type: 'array' });
  return COMPOUND_FILES.find(([stream]) => cfb.find(file, stream))?.[1];
}

async function kindOf(bytes: Uint8Array): Promise<FileKind | undefined> {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  if (head.startsWith('PK')) return kindOfPackage(bytes);
  if (head.startsWith('\xD0\xCF\x11\xE0')) return kindOfCompoundFile(bytes);
  return head.includes('%PDF-') ? PDF : undefined;
}

/** Rejects with a `ContentError` unless the value gives a file of a kind that can be attached. */
export async function readAttachment(source: string, resources: Resources): Promise<AttachedFile> {
  const { bytes, name } = await readSource(source, resources);
  const found = await kindOf(bytes).catch(() => {
    throw new ContentError('is a damaged file, or is cut off before its end. Get a fresh copy.');
  });
  if (!found) {
    throw new ContentError(
      'is not a Word, Excel, PowerPoint or PDF file, or is protected by a password. Save it as one of these, with no password.',
    );
  }
  const stem = name?.replace(/^.*[\\/]|\.[^.]*$/g, '');
  return { ...found, bytes, stem: stem === '' ? undefined : stem };
}
