import { lastAtOrBefore, type Span } from '../../syntax/span.ts';
import type { Location, NamedFile, TextEdit } from '../../types.ts';
import type { CompiledDocument, CompileSettings, Decoration, TemplateDocument } from '../format.ts';
import { CompiledWord } from './compile/compile-word.ts';
import type { WordSource } from './compile/plan.ts';
import { applyEdit } from './edit/apply-edit.ts';
import { insertTable } from './edit/insert-table.ts';
import { moveParagraphs } from './edit/move-paragraphs.ts';
import { damaged, findMainPart, openWordPackage } from './package/open.ts';
import { outputsOf } from './package/output-type.ts';
import { Package } from './package/package.ts';
import { Styles } from './styles.ts';
import { buildTextView } from './view/build-view.ts';

class WordDocument implements TemplateDocument {
  readonly format = 'docx';
  readonly outputs: string[];
  private readonly source: WordSource;
  private readonly original: Uint8Array | undefined;

  constructor(container: Package, original?: Uint8Array) {
    const main = findMainPart(container);
    if (!main) throw new Error('its main part is missing');
    const styles = new Styles(container.related(main.path, 'styles')[0]);
    const [numbering] = container.related(main.path, 'numbering');
    // A damaged part has to show now, as a refusal, and not while compiling.
    numbering?.parse();
    this.source = {
      container,
      main,
      styles,
      numbering,
      view: buildTextView(container, main, styles),
    };
    this.outputs = outputsOf(container, main);
    this.original = original;
  }

  get text(): string {
    return this.source.view.text;
  }

  get decorations(): Decoration[] {
    return this.source.view.decorations;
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

  compile(settings: CompileSettings): CompiledDocument {
    return new CompiledWord(this.source, settings);
  }

  edit(edit: TextEdit): TemplateDocument {
    const container = applyEdit(this.source, edit);
    return container === this.source.container ? this : new WordDocument(container);
  }

  insertTable(offset: number, rows: string[][]): TemplateDocument {
    return new WordDocument(insertTable(this.source, offset, rows));
  }

  moveLines(selection: Span, direction: 1 | -1): TemplateDocument {
    return new WordDocument(moveParagraphs(this.source, selection, direction));
  }

  snapshot(): () => TemplateDocument {
    return reopener(
      new Package(this.source.container.parts.map((part) => part.lightCopy())),
      this.original,
    );
  }

  save(): Uint8Array {
    return this.original ?? this.source.container.toBytes();
  }
}

/** A function of its own, so that the closure holds nothing of the document that it came from. */
function reopener(container: Package, original: Uint8Array | undefined): () => TemplateDocument {
  return () => new WordDocument(container, original);
}

export async function readWordTemplate(file: NamedFile): Promise<TemplateDocument> {
  const container = await openWordPackage(file);
  try {
    return new WordDocument(container, file.bytes);
  } catch (error) {
    throw damaged(file.name, error);
  }
}
