import type { Program, Run } from '../../../evaluate/program.ts';
import type { Scope } from '../../../evaluate/scope.ts';
import { parseTemplate, type ParsedTemplate, type Place } from '../../../syntax/parse.ts';
import { spanAt } from '../../../syntax/span.ts';
import type { Tag } from '../../../syntax/tag.ts';
import type {
  CompiledDocument,
  CompileSettings,
  FilledDocument,
  FilledWord,
} from '../../format.ts';
import { toPdf } from '../../pdf/output.ts';
import { withNumberedContents } from '../finish/contents/numbered.ts';
import { finishDocument } from '../finish/index.ts';
import { asOutputType } from '../package/output-type.ts';
import type { Package, Part } from '../package/package.ts';
import { declareWordPrefix } from '../package/xml.ts';
import { previewCopy } from '../preview/preview-copy.ts';
import type { CompileContext } from './context.ts';
import { DocumentState } from './document-state.ts';
import { ElementCompiler } from './element-compiler.ts';
import { collectIds } from './ids.ts';
import { planRestarts } from './lists.ts';
import { findChangingNotes } from './notes.ts';
import type { PartOutput } from './part-output.ts';
import { Plan, type WordSource } from './plan.ts';
import { sectionBreakWriters } from './section-breaks.ts';
import { planTemplateCharts } from './template-charts.ts';
import { compileValues, fillRelationships } from './values.ts';

function parseView({ view }: WordSource, { delimiters }: CompileSettings): ParsedTemplate {
  const stories = [...view.blockStories, ...view.valueStories];
  const texts = view.valueStories.filter(({ use }) => use.kind !== 'picture');
  function placeAt(offset: number): Place {
    const paragraph = spanAt(view.paragraphs, offset);
    if (!paragraph) return spanAt(texts, offset) ? 'value' : 'paragraph';
    return paragraph.element.ancestors().some(({ name }) => name === 'w:tc') ? 'cell' : 'paragraph';
  }
  return parseTemplate(
    { format: 'docx', text: view.scannable, stories, findCode: () => texts, placeAt },
    delimiters,
  );
}

function createContext(plan: Plan, partsWithTags: ReadonlySet<Part>): CompileContext {
  const { view, main } = plan.source;
  const restarts = planRestarts(plan);
  const lists = [...restarts.values()].flat();
  const movesBreaks = view.paragraphs.some(
    ({ element, end }) => element.child('w:pPr')?.child('w:sectPr') && plan.isInSection(end),
  );
  const values = compileValues(plan);
  const filledBoxes = view.blockStories.filter(
    (story) =>
      plan.tagsIn(story).length > 0 ||
      values.stories.some(({ anchor = -1 }) => story.start <= anchor && anchor < story.end),
  );
  return {
    plan,
    values,
    charts: planTemplateCharts(plan),
    notes: findChangingNotes(plan, partsWithTags),
    restarts,
    listOf: new Map(lists.flatMap((list) => list.paragraphs.map(({ element }) => [element, list]))),
    sectionBreaks: movesBreaks ? sectionBreakWriters(main) : new Map<never, never>(),
    mirrored: new Map(
      filledBoxes.flatMap(({ mirror, container }) => (mirror ? [[mirror, container]] : [])),
    ),
  };
}

function compilePart(context: CompileContext, { root }: Part): Program<PartOutput> {
  const compiler = new ElementCompiler(context);
  compiler.builder.add(root.source.slice(0, root.start));
  compiler.element(root);
  return compiler.builder.build();
}

function compileNotes(context: CompileContext): void {
  for (const notes of context.notes.values()) {
    for (const { container, anchor = 0 } of notes.stories) {
      const isRepeated = notes.kind !== 'comment' && context.plan.isInSection(anchor);
      const compiler = new ElementCompiler(context, { kind: notes.kind, isRepeated });
      compiler.blocks(container);
      notes.setProgram(container, compiler.builder.build());
    }
  }
}

/** A Word template as programs, one for each part that has to change. All other parts are copied. */
export class CompiledWord implements CompiledDocument {
  readonly parsed: ParsedTemplate;
  private readonly source: WordSource;
  private readonly context: CompileContext;
  private readonly programs = new Map<Part, Program<PartOutput>>();
  private readonly takenIds: Set<string>;

  constructor(source: WordSource, settings: CompileSettings) {
    const { container, view } = source;
    this.source = source;
    this.parsed = parseView(source, settings);
    const plan = new Plan(source, this.parsed, settings.dropTagLines);
    const stories = [...view.blockStories, ...view.valueStories];
    const partsWithTags = new Set(
      stories.filter((story) => plan.tagsIn(story).length > 0).map((story) => story.part),
    );
    const context = (this.context = createContext(plan, partsWithTags));

    const referringParts = view.noteReferences
      .filter(({ kind }) => context.notes.has(kind))
      .map(({ part }) => part);
    const noteParts = Array.from(context.notes.values(), (notes) => notes.part);
    for (const part of new Set([...partsWithTags, ...referringParts])) {
      if (!noteParts.includes(part)) this.programs.set(part, compilePart(context, part));
    }
    compileNotes(context);

    this.takenIds = collectIds(new Set(view.blockStories.map((story) => story.part)));
    for (const { part } of context.values.stories) {
      for (const { id } of container.relationships(part.path)) this.takenIds.add(id);
    }
  }

  leavesEmptyParagraph(tag: Tag): boolean {
    return this.context.plan.leavesEmptyParagraph(tag);
  }

  fill(scope: Scope, run: Run): FilledDocument & { toPackage(): Package } {
    const state = new DocumentState(this.source, this.takenIds);
    for (const [part, program] of this.programs) run.execute(program, state.outputFor(part), scope);
    const { path } = this.source.main;
    const word = (): FilledWord => ({
      container: this.assemble(state),
      template: this.source.view.text,
      run,
      isUnchanged: this.programs.size === 0,
    });
    return {
      toPackage: () => this.assemble(state),
      toWord: () => Promise.resolve(word()),
      toFile: async (output, paging) =>
        output === 'pdf'
          ? toPdf(word(), paging)
          : asOutputType(await withNumberedContents(word()), path, output).toBytes(),
      toPreview: () => previewCopy(this.assemble(state), path, run, this.source.styles),
    };
  }

  private assemble(state: DocumentState): Package {
    const { container } = this.source;
    const changes = new Map<Part, string | string[]>();
    const write = (part: Part, wrap = (pieces: string[]): string[] => pieces): void => {
      const out = state.outputFor(part);
      const xml = wrap(out.finishPieces());
      // The first piece holds the root's start tag.
      xml[0] = declareWordPrefix(xml[0] ?? '', part.root);
      changes.set(part, xml);
      const relationships = fillRelationships(container, part, this.context.values, {
        xml,
        links: out.links,
      });
      if (relationships) changes.set(...relationships);
    };
    for (const part of this.programs.keys()) write(part);
    for (const notes of this.context.notes.values())
      write(notes.part, (pieces) => [notes.wrap(pieces.join(''))]);

    return finishDocument(container.with(changes), state);
  }
}
