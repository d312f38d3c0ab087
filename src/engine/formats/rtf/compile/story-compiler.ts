import { encodeUrl, urlPart } from '../../../content/url.ts';
import { ProgramBuilder } from '../../../evaluate/program-builder.ts';
import type { Action, ContentWriter, Program, Step } from '../../../evaluate/program.ts';
import { sectionStep } from '../../../evaluate/section-step.ts';
import { cutInPreview, slotStep } from '../../../evaluate/slot-step.ts';
import { spansWithin, type Span } from '../../../syntax/span.ts';
import type { Section, Tag } from '../../../syntax/tag.ts';
import { urlPlace } from '../../text/writer.ts';
import { bridge, bridgeThrough, toRtf, type Point } from '../read/formatting.ts';
import type { Block, Paragraph, Row, Story } from '../read/model.ts';
import { delimited } from '../read/tree.ts';
import { sourceOffset, writtenSpans, type Line } from '../view.ts';
import { writeShaped, writeText } from '../write/content.ts';
import { writeRaw } from '../write/foreign.ts';
import { discountPicture } from '../write/picture.ts';
import { Site } from '../write/site.ts';
import { escapeText } from '../write/text.ts';
import { RtfOutput } from './output.ts';
import { pointOf, type Plan } from './plan.ts';
import { isUnique, uniqueNodesIn } from './unique.ts';

/** A span of the source that is not copied, and what is compiled in its place. */
interface Cut extends Span {
  compile?: () => void;
}

/** Runs the step for the first copy only. `at` is its place in the template. */
function once(at: number, step: Action<RtfOutput>): Action<RtfOutput> {
  return (out, scope, run) => {
    const { writtenOnce } = out.additions;
    if (writtenOnce.has(at)) return;
    writtenOnce.add(at);
    step(out, scope, run);
  };
}

/** Compiles one story. Its source is copied, apart from the characters of its tags. */
export class StoryCompiler {
  private readonly plan: Plan;
  private readonly story: Story;
  private readonly lines: Map<Paragraph, Line>;
  private readonly source: string;
  private readonly builder = new ProgramBuilder<RtfOutput>();
  private readonly cuts: Cut[] = [];

  constructor(plan: Plan, story: Story, lines: Map<Paragraph, Line>) {
    this.plan = plan;
    this.story = story;
    this.lines = lines;
    this.source = plan.view.file.source;
  }

  /** `range` is the story's group, or for the body the whole file. */
  compile(range: Span): Program<RtfOutput> {
    const { builder, source } = this;
    this.blocks(this.story.blocks);
    const withTags = this.story.inner.filter((inner) => this.plan.hasTags(inner));
    this.innerStories(withTags);
    if (this.plan.placements.size > 0) this.uniqueNodes(withTags);
    let copied = range.start;
    // Cuts that start at the same place keep their order, and those that remove nothing go first.
    const removes = ({ start, end }: Cut): number => Number(end > start);
    for (const cut of this.cuts.sort((a, b) => a.start - b.start || removes(a) - removes(b))) {
      const piece = source.slice(copied, Math.max(copied, cut.start));
      // The texts on both sides of a cut that adds nothing become one, and the output doesn't see their seam.
      builder.add(cut.compile ? piece : delimited(piece));
      cut.compile?.();
      copied = Math.max(copied, cut.end);
    }
    builder.add(source.slice(copied, range.end));
    return builder.build();
  }

  private addStep(at: number, step: Step<RtfOutput>, end = at): void {
    this.cuts.push({ start: at, end, compile: () => this.builder.add(step) });
  }

  private innerStories(stories: Story[]): void {
    for (const story of stories) {
      const { group, copy } = story;
      const program = new StoryCompiler(this.plan, story, this.lines).compile(group);
      const step: Action<RtfOutput> = (out, scope, run) =>
        out.write(run.toText(program, new RtfOutput(out.additions), scope));
      this.addStep(group.start, isUnique(group) ? once(group.start, step) : step, group.end);
      if (copy) this.cuts.push(copy);
    }
  }

  /** The stories in `compiled` see to their own. */
  private uniqueNodes(compiled: Story[]): void {
    const skipped = compiled.flatMap(({ group, copy }) => [
      group.start,
      copy?.start ?? group.start,
    ]);
    for (const { start, end } of uniqueNodesIn(this.story.group, new Set(skipped))) {
      const rtf = this.source.slice(start, end);
      this.addStep(
        start,
        once(start, (out) => out.write(rtf)),
        end,
      );
    }
  }

  private blocks(blocks: Block[]): void {
    for (const block of blocks) {
      if (block.kind === 'paragraph') this.paragraph(block);
      else block.rows.forEach((row, index) => this.row(row, block.rows[index - 1]));
    }
  }

  private row(row: Row, previous: Row | undefined): void {
    const { plan, cuts } = this;
    const boundary = (at: number, compile: () => void): void =>
      void cuts.push({ start: at, end: at, compile });
    const opening = plan.sectionsAt(row, 'open');
    opening.forEach(() => boundary(row.start.at, () => this.builder.openSection()));
    this.addStep(row.start.at, (out) => out.startRow());
    const mayFollowAnother = opening.length > 0 || (previous && plan.repeatedRows.has(previous));
    if (row.isInherited && mayFollowAnother)
      this.addStep(row.start.at, `${toRtf(row.definition)} `);
    for (const cell of row.cells) this.blocks(cell);
    // TextEdit would end the table after each copy.
    if (plan.repeatedRows.has(row)) cuts.push(...row.lastRowWords);
    this.addStep(row.end.at, (out) => out.endRow());
    for (const section of plan.sectionsAt(row, 'close'))
      boundary(row.end.at, () => this.closeSection(section));
  }

  private paragraph(paragraph: Paragraph): void {
    const { plan, source } = this;
    const { mark, labels, inlines } = paragraph;
    const line = this.lines.get(paragraph);
    const tags = line ? plan.tagsIn(line) : [];
    const format = mark.formatting.paragraph;
    if (line && tags.length > 0) {
      for (const label of labels) this.blank(label);
      let start = line.start;
      for (const tag of tags) {
        this.literal(line, { start, end: tag.start });
        this.tag(tag, line);
        start = tag.end;
      }
      this.literal(line, { start, end: line.end });
    } else if (inlines.length > 0) {
      this.addStep(paragraph.start.at, (out) => out.noteContent(format));
    }
    // The whole paragraph counts, as Word keeps a second, far larger copy beside a picture.
    if (inlines.some(({ kind }) => /^(picture|shape|object)$/.test(kind)))
      this.addStep(mark.start, (_out, _scope, run) =>
        discountPicture(mark.start - paragraph.start.at, run),
      );
    const mayDrop = plan.dropsTagLines && tags.some((tag) => plan.sectionOf(tag));
    const rtf = source.slice(mark.start, mark.end);
    const step = (out: RtfOutput): void => {
      if (mayDrop) out.allowDrop();
      out.endParagraph(mark, rtf);
    };
    this.addStep(mark.start, step, mark.end);
  }

  private blank({ start, end }: Span): void {
    const rtf = this.source.slice(start, end);
    this.addStep(start, (out) => out.writeBlank(rtf), end);
  }

  /** What stands between the tags of a line. */
  private literal(line: Line, range: Span): void {
    const [first] = spansWithin(line.pieces, range);
    if (!first || range.start >= range.end) return;
    if (this.plan.view.text.slice(range.start, range.end).trim() === '') {
      for (const span of writtenSpans(line, range)) this.blank(span);
    } else {
      const format = line.paragraph.mark.formatting.paragraph;
      this.addStep(sourceOffset(first, range.start), (out) => out.noteContent(format));
    }
  }

  /** A tag's output stands where its first character did. What lies between its characters stays. */
  private tag(tag: Tag, line: Line): void {
    const [first, ...others] = writtenSpans(line, tag);
    const point = pointOf(line, tag);
    if (!first || !point) return;
    const section = this.plan.sectionOf(tag);
    if (!section) {
      const site = new Site(this.plan.view.file, line, point.formatting);
      this.addStep(first.start, this.slot(tag, site), first.end);
    } else if (this.plan.placements.get(section)?.rows) {
      others.unshift(first);
    } else if (tag === section.open) {
      this.cuts.push({ ...first, compile: () => this.builder.openSection() });
    } else {
      this.cuts.push({ ...first, compile: () => this.closeSection(section) });
    }
    for (const span of others) this.cuts.push(span);
  }

  private slot(tag: Tag, site: Site): Step<RtfOutput> {
    if (this.story.kind === 'link address') return slotStep(tag, this.addressWriter(tag, site));
    return slotStep<RtfOutput>(
      tag,
      cutInPreview((out, content) => writeText(out, content, site)),
      (out, content, context) => writeShaped(out, content, site, context),
      (out, markup) => writeRaw(out, markup, site),
    );
  }

  private addressWriter(tag: Tag, { line, formatting }: Site): ContentWriter<RtfOutput> {
    const { view, parsed } = this.plan;
    const place = urlPlace(view.text, parsed, line.start, tag);
    return (out, { kind, text }, run) => {
      const part = kind === 'text' ? urlPart(text, place, tag, run) : encodeUrl(text);
      out.write(escapeText(part, formatting.fallbacks));
    };
  }

  private closeSection(section: Section): void {
    const placement = this.plan.placements.get(section);
    if (!placement) return;
    const { open, close, setups } = placement;
    const lead = (from: Point, to: Point, setup: string | undefined): string =>
      setup
        ? bridgeThrough(from.formatting, setup, to.formatting)
        : bridge(from.formatting, to.formatting);
    const back = lead(close, open, setups?.open);
    const past = lead(open, close, setups?.close);
    const restart = this.plan.restartMarks.get(section) ?? '';
    this.builder.closeSection((body) =>
      sectionStep(section.open, body, {
        beforePass: (out, index) => out.write(index > 0 ? restart + back : restart),
        afterSection(out, passes) {
          if (passes > 0) return;
          out.write(past);
          if (section.open.isUncertain && !placement.rows) out.allowDrop();
        },
      }),
    );
  }
}
