import { ContentError } from '../../../content/resources.ts';
import { cutInPreview, slotStep } from '../../../evaluate/slot-step.ts';
import { spanAt } from '../../../syntax/span.ts';
import type { Section, Tag } from '../../../syntax/tag.ts';
import { writeShaped } from '../content/index.ts';
import { writeRaw } from '../content/raw.ts';
import { WordSite } from '../content/site.ts';
import { RANGE_MARK, runProperties, sharedDepth, textElement } from '../markup.ts';
import type { XmlElement } from '../package/xml.ts';
import type { Inline, Paragraph } from '../view/model.ts';
import type { ElementCompiler } from './element-compiler.ts';
import { compileParagraphHead } from './paragraph-head.ts';
import type { PartOutput } from './part-output.ts';
import { templateChartStep, type TemplateChart } from './template-charts.ts';

/** Spelling marks would lose their partners, Word's last page breaks are out of date, and the run is an empty one. */
const LEFT_OUT = /^w:(proofErr|lastRenderedPageBreak|r)$/;

/** Compiles a paragraph, or returns false for one that the text view doesn't know. */
export function compileParagraph(compiler: ElementCompiler, element: XmlElement): boolean {
  const paragraph = compiler.context.plan.source.view.paragraphOf.get(element);
  if (paragraph) new ParagraphCompiler(compiler, paragraph).compile();
  return paragraph !== undefined;
}

/** A wrapper that adds nothing to what it holds. */
function isUnseen({ name }: XmlElement): boolean {
  return name === 'w:ins' || name === 'w:moveTo' || name === 'w:smartTag';
}

function allowDropIfSkipped(out: PartOutput, passes: number): void {
  if (passes === 0) out.allowDrop();
}

class ParagraphCompiler {
  private readonly compiler: ElementCompiler;
  private readonly paragraph: Paragraph;
  private readonly tags: Tag[];
  /** It holds a section tag, so what it ends up with is known only at run time. */
  private readonly isCut: boolean;
  private openWrappers: readonly XmlElement[] = [];
  private openRun: XmlElement | undefined;

  constructor(compiler: ElementCompiler, paragraph: Paragraph) {
    const { plan } = compiler.context;
    this.compiler = compiler;
    this.paragraph = paragraph;
    this.tags = plan.tagsIn(paragraph);
    this.isCut =
      compiler.isInChangingContainer &&
      this.tags.some((tag) => tag.start >= paragraph.start && plan.sectionOf(tag));
  }

  compile(): void {
    const { compiler, paragraph, isCut } = this;
    const { builder, context } = compiler;
    const { element } = paragraph;
    const { endTag } = element;
    const { dropsTagLines } = context.plan;

    if (isCut) builder.add((out) => out.startParagraph(dropsTagLines));
    compileParagraphHead(compiler, element, isCut);
    const { mergeFields } = context.plan.tables;
    const isFilled = (inline: Inline): boolean =>
      mergeFields.has(inline) || context.charts.has(inline);
    if (this.tags.length === 0 && !paragraph.inlines.some(isFilled)) {
      compiler.elements(element.children.filter((child) => child.name !== 'w:pPr'));
    } else {
      for (const inline of paragraph.inlines) this.inline(inline);
      this.moveTo([], undefined);
    }

    if (isCut) {
      // A section break belongs to the end of its paragraph, though the XML has it at the start.
      const sectionBreak = element.child('w:pPr')?.child('w:sectPr');
      const writeBreak = sectionBreak && context.sectionBreaks.get(sectionBreak);
      builder.add((out) =>
        out.endParagraph(endTag, writeBreak?.(out.document) ?? sectionBreak?.xml),
      );
    } else {
      builder.add(endTag);
      if (compiler.isInChangingContainer) builder.add((out) => out.noteParagraph());
    }
  }

  private inline(inline: Inline): void {
    const { node, run, wrappers } = inline;
    const field = this.compiler.context.plan.tables.mergeFields.get(inline);
    if (field) {
      if (field.tag && inline === field.inlines[0]) this.tag(field.tag, field.place);
      return;
    }
    const chart = this.compiler.context.charts.get(inline);
    if (chart && run) {
      this.chart(chart, inline, run);
      return;
    }
    if (inline.kind === 'text') {
      this.text(inline);
      return;
    }
    if (LEFT_OUT.test(node.name)) return;
    if (RANGE_MARK.test(node.name)) {
      // A link or a control that is written for a bookmark alone would keep an empty paragraph.
      this.moveTo(
        wrappers.filter((wrapper) => this.keepsContent(wrapper)),
        run,
      );
    } else {
      this.moveTo(wrappers, run);
      this.noteContent();
    }
    this.compiler.element(node);
  }

  private keepsContent(wrapper: XmlElement): boolean {
    if (this.isCut && isUnseen(wrapper)) return false;
    return this.paragraph.inlines.some(
      (inline) => inline.wrappers.includes(wrapper) && this.isContentOfWrappers(inline),
    );
  }

  /** Section tags leave nothing, and blocks are written outside all wrappers. */
  private isContentOfWrappers({ kind, node, start, end }: Inline): boolean {
    if (kind !== 'text') return !LEFT_OUT.test(node.name) && !RANGE_MARK.test(node.name);
    for (let offset = start; offset < end;) {
      const tag = spanAt(this.tags, offset);
      if (!tag || !(tag.definition?.yieldsBlocks || this.compiler.context.plan.sectionOf(tag)))
        return true;
      offset = tag.end;
    }
    return false;
  }

  private text(inline: Inline): void {
    const { view } = this.compiler.context.plan.source;
    for (let offset = inline.start; offset < inline.end;) {
      const tag = spanAt(this.tags, offset);
      if (tag?.start === offset) this.tag(tag, inline);
      const nextTag = this.tags.find(({ start }) => start > offset);
      const end = Math.min(inline.end, tag?.end ?? nextTag?.start ?? Infinity);
      if (!tag) this.literal(view.text.slice(offset, end), inline);
      offset = end;
    }
  }

  private literal(text: string, { run, wrappers }: Inline): void {
    const { builder } = this.compiler;
    if (this.isCut && wrappers.every(isUnseen) && text.trim() === '') {
      this.moveTo([], undefined);
      builder.add((out) => out.startBlank());
      this.moveTo(wrappers, run);
      builder.add(textElement(text));
      this.moveTo([], undefined);
      builder.add((out) => out.endBlank());
      return;
    }
    this.moveTo(wrappers, run);
    this.noteContent();
    builder.add(textElement(text));
  }

  private tag(tag: Tag, { run, wrappers }: Pick<Inline, 'run' | 'wrappers'>): void {
    const { builder, context } = this.compiler;
    const section = context.plan.sectionOf(tag);
    if (section) {
      this.sectionTag(tag, section);
    } else if (run && (!tag.definition?.fillsChart || tag.problem)) {
      const around = tag.definition?.yieldsBlocks ? [] : wrappers;
      this.moveTo(around, undefined);
      this.noteContent();
      const site = new WordSite(context.plan.source, this.paragraph, run, around);
      builder.add(
        slotStep<PartOutput>(
          tag,
          cutInPreview(site.writeText),
          (out, content, use) => {
            if (tag.definition?.makesTableOfList && around.length > 0)
              throw new ContentError(
                "is a list, and its table can't stand in a link or a content control. Move the placeholder out of it.",
              );
            writeShaped(out, content, site, use);
          },
          (out, markup, use) => writeRaw(out, markup, site, use),
        ),
      );
    }
  }

  private chart(chart: TemplateChart, { node, wrappers }: Inline, run: XmlElement): void {
    const { compiler } = this;
    this.moveTo(wrappers, undefined);
    this.noteContent();
    const drawing = compiler.capture(() => {
      this.moveTo(wrappers, run);
      compiler.element(node);
      this.moveTo(wrappers, undefined);
    });
    const site = new WordSite(compiler.context.plan.source, this.paragraph, run, wrappers);
    compiler.builder.add(templateChartStep(chart, site, drawing));
  }

  private sectionTag(tag: Tag, section: Section): void {
    const placement = this.compiler.context.plan.placementOf(section);
    if (placement?.kind !== 'literal') return;
    this.moveTo(
      placement.wrappers.filter((wrapper) => !isUnseen(wrapper)),
      undefined,
    );
    if (tag === section.open) this.compiler.builder.openSection();
    else
      this.compiler.closeSection(
        section,
        section.open.isUncertain ? allowDropIfSkipped : undefined,
      );
  }

  private noteContent(): void {
    if (this.isCut) this.compiler.builder.add((out) => out.noteContent());
  }

  /** Closes and opens elements until the next thing written lands in these wrappers and this run. */
  private moveTo(wrappers: readonly XmlElement[], run: XmlElement | undefined): void {
    const { compiler } = this;
    if (run && run === this.openRun) return;
    if (this.openRun) compiler.builder.add(this.openRun.endTag);

    const shared = sharedDepth(this.openWrappers, wrappers);
    for (const wrapper of this.openWrappers.slice(shared).reverse())
      compiler.builder.add(wrapper.endTag);
    for (const wrapper of wrappers.slice(shared)) {
      if (!isUnseen(wrapper)) this.noteContent();
      compiler.openWrapper(wrapper);
    }
    if (run) compiler.builder.add(run.startTag + runProperties(run.child('w:rPr')));
    this.openWrappers = wrappers;
    this.openRun = run;
  }
}
