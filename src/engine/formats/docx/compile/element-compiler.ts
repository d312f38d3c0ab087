import { ProgramBuilder } from '../../../evaluate/program-builder.ts';
import type { Program } from '../../../evaluate/program.ts';
import { sectionStep, type SectionHooks } from '../../../evaluate/section-step.ts';
import type { Section } from '../../../syntax/tag.ts';
import { CONTROL_BINDINGS, WRAPPER_PROPERTIES } from '../markup.ts';
import { escapeXml, innerXml, type XmlElement } from '../package/xml.ts';
import { NOTE_REFERENCES, type NoteKind } from '../view/model.ts';
import type { CompileContext } from './context.ts';
import { freshIdFillers, rangeStep } from './ids.ts';
import { compileParagraph } from './paragraph.ts';
import type { PartOutput } from './part-output.ts';
import { isBlockContainer } from './plan.ts';
import { compilePlaceholder } from './qr-replacing.ts';
import { compileSheet } from './tables/label-sheet.ts';
import { THIN_PARAGRAPH } from './tables/sheet-pages.ts';
import { closeMergingLoop, compileShapedRow } from './tables/shaped-row.ts';

/** Word makes up these ids where they are absent, and objects where they are doubled. */
const WITHOUT_PARAGRAPH_IDS = { 'w14:paraId': undefined, 'w14:textId': undefined };

/** Walks the XML of one story and builds its program. What it has no reason to change, it copies. */
export class ElementCompiler {
  readonly context: CompileContext;
  readonly builder = new ProgramBuilder<PartOutput>();
  /** The innermost body, cell or text box is one whose blocks may come and go. */
  isInChangingContainer = false;
  private readonly noteKind: NoteKind | undefined;
  private isInCopy: boolean;

  /** `note` is given for a note, with whether its reference may be repeated. */
  constructor(context: CompileContext, note?: { kind: NoteKind; isRepeated: boolean }) {
    this.context = context;
    this.noteKind = note?.kind;
    this.isInCopy = note?.isRepeated ?? false;
  }

  /** What is compiled now may be written more than once. */
  get mayRepeat(): boolean {
    return this.isInCopy || this.builder.depth > 0;
  }

  element(element: XmlElement): void {
    const { builder, context } = this;
    const rowOpenings = context.plan.boundariesAt(element, 'open');
    for (let count = rowOpenings.length; count > 0; count--) builder.openSection();
    if (!this.special(element)) this.copy(element);
    for (const { section } of context.plan.boundariesAt(element, 'close')) {
      if (!closeMergingLoop(this, section)) this.closeSection(section);
    }
  }

  closeSection(section: Section, afterSection?: SectionHooks<PartOutput>['afterSection']): void {
    const hooks = { ...this.hooksFor(section), afterSection };
    this.builder.closeSection((body) => sectionStep(section.open, body, hooks));
  }

  hooksFor(section: Section): SectionHooks<PartOutput> {
    const lists = this.context.restarts.get(section) ?? [];
    const restartLists = (out: PartOutput): void => {
      for (const list of lists) out.document.lists.restart(list);
    };
    return { beforePass: lists.length > 0 ? restartLists : undefined };
  }

  /** Gives the program that `compile` builds, instead of adding it. It may be run any number of times. */
  capture(compile: () => void): Program<PartOutput> {
    let program: Program<PartOutput> = [];
    this.builder.openSection();
    compile();
    this.builder.closeSection((body) => {
      program = body;
      return '';
    });
    return program;
  }

  /** Adds the start tag, with fresh ids and filled-in attributes where it needs them. */
  startTag(element: XmlElement, needsFreshIds = this.mayRepeat): void {
    const fixed =
      needsFreshIds && element.attribute('w14:paraId') !== undefined
        ? WITHOUT_PARAGRAPH_IDS
        : undefined;
    const ofIds = needsFreshIds ? freshIdFillers(element) : undefined;
    const ofValues = this.context.values.attributes.get(element);
    if (!ofIds && !ofValues) {
      this.builder.add(fixed ? element.startTagWith(fixed) : element.startTag);
      return;
    }
    const fillers = Object.entries({ ...ofIds, ...ofValues });
    this.builder.add((out, scope, run) => {
      const filled = fillers.map(([name, fill]) => [name, fill(out, scope, run)] as const);
      out.write(element.startTagWith({ ...fixed, ...Object.fromEntries(filled) }));
    });
  }

  /** Opens a link or content control. It may be opened again after a section tag, so its ids are fresh. */
  openWrapper(wrapper: XmlElement): void {
    const wasInCopy = this.isInCopy;
    this.isInCopy = true;
    this.startTag(wrapper);
    this.elements(wrapper.children.filter((child) => WRAPPER_PROPERTIES.has(child.name)));
    this.isInCopy = wasInCopy;
  }

  elements(elements: readonly XmlElement[]): void {
    for (const element of elements) this.element(element);
  }

  /** The blocks of a body, cell, note or text box. */
  blocks(container: XmlElement, children = container.children): void {
    const wasChanging = this.isInChangingContainer;
    const isChanging = this.context.plan.changingContainers.has(container);
    this.isInChangingContainer = isChanging;
    const isLastSection = (child: XmlElement): boolean => child.name === 'w:sectPr';
    if (isChanging) this.builder.add((out) => out.startContainer());
    this.elements(children.filter((child) => !isLastSection(child)));
    if (isChanging) this.builder.add((out) => out.endContainer());
    this.elements(children.filter(isLastSection));
    this.isInChangingContainer = wasChanging;
  }

  private copy(element: XmlElement): void {
    const { builder, context } = this;
    const fillText = context.values.texts.get(element);
    const mayChange =
      fillText ??
      context.values.attributes.get(element) ??
      (this.mayRepeat && freshIdFillers(element));
    if (element.children.length === 0 && !mayChange) {
      builder.add(element.xml);
      return;
    }
    this.startTag(element);
    if (fillText)
      builder.add((out, scope, run) => out.write(escapeXml(fillText(out, scope, run) ?? '')));
    else if (element.children.length === 0) builder.add(innerXml(element));
    else this.elements(element.children);
    builder.add(element.endTag);
  }

  /** Compiles an element that needs more than copying, and says whether this is one. */
  private special(element: XmlElement): boolean {
    const { builder, context } = this;
    const { plan } = context;
    const { name } = element;
    if (plan.tables.sheetEnds.has(element)) {
      builder.add(THIN_PARAGRAPH);
      builder.add((out) => out.noteParagraph());
      return true;
    }
    if (name === 'w:p') return compileParagraph(this, element);
    if (compilePlaceholder(this, element)) return true;
    if (name === 'w:tr' && this.isInChangingContainer) builder.add((out) => out.noteRow());
    if (name === 'w:tr' && compileShapedRow(this, element)) return true;

    if (isBlockContainer(element)) this.container(element);
    else if (name === 'w:tbl' && this.isInChangingContainer) this.table(element);
    else if (plan.unwrapped.has(element))
      this.elements(element.children.filter((child) => !WRAPPER_PROPERTIES.has(child.name)));
    else if (CONTROL_BINDINGS.has(name))
      return element
        .ancestors()
        .slice(1, 2)
        .some((control) => plan.withTags.has(control));
    else if (name === 'w:text') return this.outgrowsPlainText(element.parent?.parent);
    else return this.reference(element);
    return true;
  }

  /** Word allows no picture, link or table in a content control that is marked as plain text. */
  private outgrowsPlainText(control: XmlElement | undefined): boolean {
    const { plan } = this.context;
    if (!control || !plan.withTags.has(control)) return false;
    const around = control.ancestors().find(({ name }) => name === 'w:p');
    return (around ? [around] : control.all('w:p'))
      .flatMap((element) => plan.source.view.paragraphOf.get(element) ?? [])
      .flatMap((paragraph) => plan.tagsIn(paragraph))
      .some(({ role, definition }) => role === 'content' && !definition?.printsText);
  }

  /** Ranges, notes, section breaks and shape types: things that point elsewhere, or are pointed at. */
  private reference(element: XmlElement): boolean {
    const { context } = this;
    const kind = NOTE_REFERENCES.get(element.name);
    const mayRefer =
      kind && (!this.noteKind || (kind === 'comment' && this.noteKind !== 'comment'));
    const writeBreak = context.sectionBreaks.get(element);

    let step = mayRefer ? context.notes.get(kind)?.referenceStep(element) : undefined;
    step ??= rangeStep(element, context.notes.has('comment'));
    if (writeBreak) step = (out) => out.write(writeBreak(out.document));
    if (element.name === 'v:shapetype' && this.mayRepeat) {
      step = (out) => out.write(out.document.countUse(element) === 0 ? element.xml : '');
    }
    if (step) this.builder.add(step);
    return step !== undefined;
  }

  private container(element: XmlElement): void {
    const original = this.context.mirrored.get(element);
    const wasInCopy = this.isInCopy;
    this.isInCopy ||= original !== undefined;
    this.startTag(element);
    this.blocks(original ?? element);
    this.builder.add(element.endTag);
    this.isInCopy = wasInCopy;
  }

  private table(table: XmlElement): void {
    const { builder } = this;
    const isHead = ({ name }: XmlElement): boolean => name === 'w:tblPr' || name === 'w:tblGrid';
    builder.add((out) => out.startTable());
    this.startTag(table);
    this.elements(table.children.filter(isHead));
    builder.add((out) => out.endTableHead());
    const sheet = this.context.plan.tables.sheets.get(table);
    if (sheet) compileSheet(this, sheet);
    else this.elements(table.children.filter((child) => !isHead(child)));
    const { endTag } = table;
    builder.add((out) => out.endTable(endTag));
  }
}
