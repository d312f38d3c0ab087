import { dropUnwritable } from '../../evaluate/print.ts';
import { checkFileSize } from '../../file-size.ts';
import { GalleyError } from '../../galley-error.ts';
import { limits } from '../../limits.ts';
import { applyEdits, narrowEdit } from '../../syntax/edits.ts';
import type { Span } from '../../syntax/span.ts';
import type { NamedFile, TextEdit } from '../../types.ts';
import { EditRefusal } from '../format.ts';
import type { CompiledDocument, CompileSettings, Decoration, TemplateDocument } from '../format.ts';
import { buildView } from './build-view.ts';
import { CompiledRtf } from './compile/compile-rtf.ts';
import { insertTable, moveParagraphs, removeRows } from './edit/edit-blocks.ts';
import { editText } from './edit/edit-text.ts';
import { splice } from './edit/splice.ts';
import { readRtf, RTF_START } from './read/read-rtf.ts';
import { RtfDamage, toBytes, toSource } from './read/tree.ts';
import type { View } from './view.ts';

const ADDRESS = /\n── Link address \d+ ──\n.*/g;

/** The views of two files may differ in their labels, which are numbered and left out as they come and go. */
function linesOf(text: string): string {
  return text.replace(/\n── (Header|Footer).*\n/g, '').replace(/^── .* ──$/gm, '');
}

function checkPasted({ text }: TextEdit): void {
  if (/[⟦↵]/.test(text))
    throw new EditRefusal("Marks such as ⟦picture⟧ can't be pasted. Copy the text without them.");
  if (/^\| .* \|$/m.test(text))
    throw new EditRefusal("A table row can't be pasted as text. Add rows in a word processor.");
}

class RtfDocument implements TemplateDocument {
  readonly format = 'rtf';
  readonly outputs = ['rtf', 'docx', 'pdf'];
  private readonly view: View;

  constructor(source: string) {
    this.view = buildView(readRtf(source));
  }

  get text(): string {
    return this.view.text;
  }

  get decorations(): Decoration[] {
    return this.view.decorations;
  }

  get regions(): Span[] {
    return this.view.regions;
  }

  compile(settings: CompileSettings): CompiledDocument {
    return new CompiledRtf(this.view, settings);
  }

  edit(typed: TextEdit): TemplateDocument {
    const text = dropUnwritable(typed.text.replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n'));
    const edit = narrowEdit(this.text, { ...typed, text });
    if (edit.start === edit.end && edit.text === '') return this;
    checkPasted(edit);
    const removal = removeRows(this.view, edit);
    const edited = this.with(removal ?? editText(this.view, edit));
    // Rows take the addresses of their links with them.
    const shown = (view: string): string => linesOf(removal ? view.replace(ADDRESS, '') : view);
    if (shown(edited.text) !== shown(applyEdits(this.text, [edit])))
      throw new EditRefusal(
        "This edit can't be made in the file as it is written. Make it in a word processor.",
      );
    return edited;
  }

  insertTable(offset: number, rows: string[][]): TemplateDocument {
    return this.with(insertTable(this.view, offset, rows));
  }

  moveLines(selection: Span, direction: 1 | -1): TemplateDocument {
    return this.with(moveParagraphs(this.view, selection, direction));
  }

  snapshot(): () => TemplateDocument {
    return reopener(this.view.file.source);
  }

  save(): Uint8Array {
    return toBytes(this.view.file.source);
  }

  private with(edits: TextEdit[]): RtfDocument {
    return new RtfDocument(splice(this.view.file.source, edits));
  }
}

/** A function of its own, so that the closure holds nothing but the source. */
function reopener(source: string): () => TemplateDocument {
  return () => new RtfDocument(source);
}

const OTHER_FILES: [RegExp, string][] = [
  [/^$/, 'is an empty file. Get a fresh copy, or save it as .rtf again.'],
  [/^PK/, 'is a ZIP file, not RTF. If it is a Word document, give it the ending .docx.'],
  [
    /^\xD0\xCF/,
    'is in the old Word 97-2003 format, not RTF. Open it in Word and save it as .rtf or .docx.',
  ],
  [
    /^(\xFF\xFE|\xFE\xFF)?\0?\{\0\\/,
    "was saved as UTF-16 by a text editor, and word processors can't read that. Save it again as ANSI or ASCII.",
  ],
  [
    /^rtfd/,
    'is an RTFD package. In TextEdit, save it as a Word document, or without its pictures as .rtf.',
  ],
];

export function readRtfTemplate({ name, bytes }: NamedFile): TemplateDocument {
  checkFileSize(name, bytes.length, limits.contentBytes);
  const source = toSource(bytes);
  if (!RTF_START.test(source)) {
    const [
      ,
      reason = "is not RTF: it doesn't start with {\\rtf. Open it in a word processor and save it as .rtf.",
    ] = OTHER_FILES.find(([start]) => start.test(source)) ?? [];
    throw new GalleyError('damaged-file', `${name} ${reason}`);
  }
  try {
    return new RtfDocument(source);
  } catch (error) {
    if (!(error instanceof RtfDamage)) throw error;
    throw new GalleyError(
      'damaged-file',
      `${name} is damaged, because ${error.message}. Get a fresh copy, or open it in a word processor and save it again.`,
    );
  }
}
