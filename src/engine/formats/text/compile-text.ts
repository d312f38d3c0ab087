import { ProgramBuilder } from '../../evaluate/program-builder.ts';
import { Output, type ContentWriter, type Program, type Step } from '../../evaluate/program.ts';
import { sectionStep, type SectionHooks } from '../../evaluate/section-step.ts';
import { cutInPreview, slotStep } from '../../evaluate/slot-step.ts';
import { nestSections } from '../../syntax/nest.ts';
import type { ParsedTemplate } from '../../syntax/parse.ts';
import { spanAt, type Span } from '../../syntax/span.ts';
import type { Section, Tag } from '../../syntax/tag.ts';
import { shapedWriter } from './content/index.ts';
import type { MarkupPlace } from './content/site.ts';
import { sectionTags, splitLines } from './lines.ts';

export class TextOutput extends Output {
  /** The part of `length` that marks stand for. */
  hiddenLength = 0;
  protected isAtLineStart = true;

  override write(text: string): void {
    super.write(text);
    if (text) this.isAtLineStart = text.endsWith('\n') || text.endsWith('\r');
  }

  /** The limits on the size of a preview and of a document count what marks stand for. */
  countHidden(length: number): void {
    this.length += length;
    this.hiddenLength += length;
  }

  /** A line of section tags vanishes, but still ends a line that was begun before it. */
  endTagLine(lineBreak: string): void {
    if (!this.isAtLineStart) this.write(lineBreak);
  }
}

/** A span of the template that is not copied; `step` stands in its place. */
export interface Cut<Out extends Output> extends Span {
  step?: Step<Out>;
}

/** What sets one text format apart from the others. */
export interface Dialect<Out extends TextOutput> {
  writerFor(tag: Tag): ContentWriter<Out>;
  /** Absent in a format that holds nothing but text. */
  markupAt?(tag: Tag): MarkupPlace;
  hooksFor?(section: Section): SectionHooks<Out> | undefined;
  cuts?: Cut<Out>[];
}

function tagLineCuts<Out extends TextOutput>(text: string, silentTags: Tag[]): Cut<Out>[] {
  return splitLines(text, silentTags)
    .filter((line) => line.isTagLine)
    .flatMap(({ start, textEnd, end }) => {
      const lineBreak = text.slice(textEnd, end);
      const step = (out: Out): void => out.endTagLine(lineBreak);
      return [
        { start, end: textEnd },
        { start: textEnd, end, step },
      ];
    });
}

function stepFor<Out extends TextOutput>(tag: Tag, dialect: Dialect<Out>): Step<Out> {
  const write = dialect.writerFor(tag);
  const markup = dialect.markupAt?.(tag);
  // An address or an attribute may hold a whole picture.
  const writeText = markup?.surrounding.place === 'value' ? write : cutInPreview(write);
  if (tag.definition?.printsText && !tag.definition.makesTableOfList)
    return slotStep(tag, writeText);
  return slotStep(tag, writeText, shapedWriter(write, markup));
}

/** Compiles `range` of a text. Sections repeat their `extent`, which the format has set by now. */
export function compileText<Out extends TextOutput>(
  text: string,
  parsed: ParsedTemplate,
  dialect: Dialect<Out>,
  range: Span = { start: 0, end: text.length },
): Program<Out> {
  const boundaries = nestSections(parsed.sections);
  const silentTags = sectionTags(parsed);
  const isSilent = new Set(silentTags);
  const lineCuts = tagLineCuts<Out>(text, silentTags);
  const tagCuts = parsed.tags.map((tag): Cut<Out> => {
    const { start, end } = tag;
    return {
      start,
      end,
      step: isSilent.has(tag) ? undefined : stepFor(tag, dialect),
    };
  });
  const ownCuts = (dialect.cuts ?? []).filter((cut) => !spanAt(lineCuts, cut.start));
  const cuts = [...ownCuts, ...lineCuts, ...tagCuts].sort((a, b) => a.start - b.start);

  const builder = new ProgramBuilder<Out>();
  let copied = range.start;
  let nextBoundary = 0;

  function copyUpTo(offset: number): void {
    if (offset <= copied) return;
    builder.add(text.slice(copied, offset));
    copied = offset;
  }

  function advanceTo(offset: number): void {
    for (
      let boundary;
      (boundary = boundaries[nextBoundary]) && boundary.at <= offset;
      nextBoundary++
    ) {
      const { at, side, section } = boundary;
      copyUpTo(at);
      if (side === 'open') builder.openSection();
      else
        builder.closeSection((body) =>
          sectionStep(section.open, body, dialect.hooksFor?.(section)),
        );
    }
    copyUpTo(offset);
  }

  for (const { start, end, step } of cuts) {
    advanceTo(start);
    if (step) builder.add(step);
    copied = Math.max(copied, end);
  }
  advanceTo(range.end);
  return builder.build();
}
