import { lastAtOrBefore, type Span } from '../../syntax/span.ts';
import type { Location, NamedFile, TextEdit } from '../../types.ts';
import type { CompiledDocument, CompileSettings, Decoration, TemplateDocument } from '../format.ts';
import { CompiledWord } from './compile/compile-word.ts';
import type { WordSource } from './compile/plan.ts';
import { applyEdit } from './edit/apply-edit.ts';
import { insertPicture } from './edit/insert-picture.ts';
import { insertTable } from './edit/insert-table.ts';
import { moveParagraphs } from './edit/move-paragraphs.ts';
import { damaged, findMainPart, openWordPackage } from './package/open.ts';
import { outputsOf } from './package/output-type.ts';
import { Package } from './package/package.ts';
import { mapParagraphs, type MappedParagraph } from './resave/paragraph-map.ts';
import { Styles } from './styles.ts';
import { buildTextView } from './view/build-view.ts';
import { emphases } from './view/emphases.ts';
import { readQrTags, type QrTags } from './view/qr-placeholders.ts';

export class WordDocument implements TemplateDocument {
  readonly format = 'docx';
  readonly outputs: string[];
  private readonly source: WordSource;
  readonly qrTags: QrTags;
  private readonly original: Uint8Array | undefined;

  constructor(container: Package, qrTags: QrTags, original?: Uint8Array) {
    const main = findMainPart(container);
    if (!main) throw new Error('its main part is missing');
    const [stylesPart] = container.related(main.path, 'styles');
    const [numbering] = container.related(main.path, 'numbering');
    // A damaged part has to show now, as a refusal, and not while rendering.
    stylesPart?.check();
    numbering?.check();
    const styles = new Styles(stylesPart);
    this.source = {
      container,
      main,
      styles,
      numbering,
      view: buildTextView(container, main, qrTags),
    };
    this.outputs = [...outputsOf(container, main), 'pdf'];
    this.qrTags = qrTags;
    this.original = original;
  }

  get container(): Package {
    return this.source.container;
  }

  get text(): string {
    return this.source.view.text;
  }

  get decorations(): Decoration[] {
    const { view, styles } = this.source;
    return [...view.decorations, ...emphases(view, styles)];
  }

  get regions(): Span[] {
    return this.source.view.regions;
  }

  place(offset: number): Pick<Location, 'part' | 'paragraph'> {
    const { paragraphs, valueStories } = this.source.view;
    const startOf = ({ start }: Span): number => start;
    const value = valueStories[lastAtOrBefore(valueStories, offset, startOf)];
    if (value) return { part: value.part.path };
    const paragraph = paragraphs[lastAtOrBefore(paragraphs, offset, startOf)];
    return { part: paragraph?.story.part.path, paragraph: paragraph?.number };
  }

  mapParagraphs(): MappedParagraph[] {
    return mapParagraphs(this.source.view);
  }

  compile(settings: CompileSettings): CompiledDocument {
    return new CompiledWord(this.source, settings);
  }

  edit(edit: TextEdit): TemplateDocument {
    const container = applyEdit(this.source, edit);
    return container === this.source.container ? this : new WordDocument(container, this.qrTags);
  }

  insertTable(offset: number, rows: string[][]): TemplateDocument {
    return new WordDocument(insertTable(this.source, offset, rows), this.qrTags);
  }

  insertQrPlaceholder(offset: number, tagText: string, png: Uint8Array): TemplateDocument {
    const { container, path } = insertPicture(
      this.source,
      offset,
      png,
      (edited) => new WordDocument(edited, this.qrTags).source,
    );
    return new WordDocument(container, new Map(this.qrTags).set(path, tagText));
  }

  moveLines(selection: Span, direction: 1 | -1): TemplateDocument {
    return new WordDocument(moveParagraphs(this.source, selection, direction), this.qrTags);
  }

  snapshot(): () => TemplateDocument {
    return reopener(
      new Package(this.source.container.parts.map((part) => part.lightCopy())),
      this.qrTags,
      this.original,
    );
  }

  save(): Uint8Array {
    return this.original ?? this.source.container.toBytes();
  }
}

/** A function of its own, so that the closure holds nothing of the document that it came from. */
function reopener(
  container: Package,
  qrTags: QrTags,
  original: Uint8Array | undefined,
): () => TemplateDocument {
  return () => new WordDocument(container, qrTags, original);
}

export async function readWordTemplate(file: NamedFile): Promise<TemplateDocument> {
  const container = await openWordPackage(file);
  try {
    return new WordDocument(container, await readQrTags(container), file.bytes);
  } catch (error) {
    throw damaged(file.name, error);
  }
}
