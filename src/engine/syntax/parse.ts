import { shorten, type Finding } from '../diagnostics/finding.ts';
import type { FormatName } from '../formats/format.ts';
import { valueTag } from '../tags/index.ts';
import { placeholderTag } from '../tags/placeholder.ts';
import { reportTag } from '../tags/report.ts';
import type { DelimiterPair } from './delimiters.ts';
import { joinForeignSections } from './dialects.ts';
import { namesIn } from './expression.ts';
import { pairSections } from './pair.ts';
import { isWithinWord, proposePlaceholders, scanPlaceholders } from './placeholders.ts';
import { scanTags } from './scan.ts';
import { spanAt, type Span } from './span.ts';
import type { Section, Tag } from './tag.ts';

/** Text in which whatever doesn't parse as a tag is left alone. */
interface CodeSpan extends Span {
  /** A link's address: unlike in a script, a tag there is meant as one even if the data lacks its field. */
  isAddress?: boolean;
}

/** The body, a header, a note and so on. No section leaves its story. */
export interface Story extends Span {
  /** The offset in an earlier story whose scope this one takes: where a note or a link stands. */
  anchor?: number;
}

/** Where a tag stands, if the format restricts tags by it: a `value` is an address or a property. */
export type Place = 'paragraph' | 'cell' | 'value';

/** A template as the parser sees it, whatever its format. */
export interface Source {
  format: FormatName;
  /** The text, with all that isn't the author's words masked (see characters.ts). */
  text: string;
  /** In the order of the text. */
  stories: readonly Story[];
  placeAt?(offset: number): Place;
  /** The sorted spans where braces usually mean something else, given the candidate tags. */
  findCode?(tags: readonly Tag[]): CodeSpan[];
}

export interface ParsedTemplate extends Pick<Source, 'format' | 'text' | 'stories'> {
  delimiters: DelimiterPair;
  tags: Tag[];
  /** In the order of their opening tags. Those with a problem at either end are included. */
  sections: Section[];
  /** What is doubtful about the file itself. */
  notes?: Finding[];
}

function scanStory(source: Source, story: Story, delimiters: DelimiterPair): Tag[] {
  if (!delimiters.isPlaceholder) return scanTags(source.text, story, delimiters);
  const holdsTables = !reportTag.whyUnsupported?.(source.format);
  return scanPlaceholders(source.text, story, delimiters, (offset) =>
    holdsTables && source.placeAt?.(offset) !== 'value' ? placeholderTag : valueTag,
  );
}

export function parseTemplate(source: Source, delimiters: DelimiterPair): ParsedTemplate {
  const candidates = source.stories.map((story) => scanStory(source, story, delimiters));
  const code = source.findCode?.(candidates.flat()) ?? [];
  const stories = candidates.map((story) => {
    const isLenient = (tag: Tag): boolean =>
      spanAt(code, tag.start) !== undefined && tag.problem?.code !== 'misplaced-tag';
    for (const tag of story) {
      tag.isInCode = isLenient(tag) && !spanAt(code, tag.start)?.isAddress;
      tag.isInCode ||= isWithinWord(source.text, tag);
      tag.problem ??= checkPlace(tag, source) ?? checkSupport(tag, source.format);
    }
    const tags = story.filter((tag) => !isLenient(tag) || isTagInCode(tag, delimiters));
    const sections = pairSections(tags, delimiters);
    joinForeignSections(sections, tags, delimiters);
    const paired = new Set(sections.flatMap(({ open, close }) => [open, close]));
    return {
      sections,
      tags: tags.filter((tag) => !isLenient(tag) || !tag.problem || paired.has(tag)),
    };
  });
  const tags = stories.flatMap((story) => story.tags);
  const proposals = tags.some(({ expression }) => expression)
    ? []
    : proposePlaceholders(source.text, source.stories);
  return {
    format: source.format,
    text: source.text,
    stories: source.stories,
    delimiters,
    tags,
    sections: stories.flatMap((story) => story.sections),
    notes: [...proposals, ...tags.flatMap((tag) => checkCell(tag, source) ?? [])],
  };
}

export function problemsOf({ tags, notes = [] }: ParsedTemplate): Finding[] {
  return [...notes, ...tags.map((tag) => tag.problem).filter((problem) => problem !== undefined)];
}

export function isSound({ open, close }: Section): boolean {
  return !open.problem && !close.problem;
}

/** Rules out what only happens to parse: `if (a) { b }`, or the `{3}` of a regular expression. */
function isTagInCode(tag: Tag, { open }: DelimiterPair): boolean {
  if (tag.problem) return false;
  if (open.length === 1 && /^.\s/.test(tag.text)) return false;
  const { expression } = tag;
  if (!expression || tag.role !== 'content') return true;
  return ['literal', 'this'].includes(expression.kind) || namesIn(expression).length > 0;
}

function checkPlace(tag: Tag, source: Source): Finding | undefined {
  const { definition } = tag;
  if (!definition || !source.placeAt) return undefined;
  const isText = definition.printsText ?? (definition.opensSection && !definition.needsTableCell);
  if (isText) return undefined;
  const place = source.placeAt(tag.start);
  let reason: string | undefined;
  if (place === 'value' && tag.expression)
    reason =
      "can't stand in an address, a description or a property, which hold text only. Use a value tag.";
  else if (place === 'paragraph' && definition.needsTableCell && !definition.takesText)
    reason = 'works only inside a table of its own file. Move it into a cell there.';
  return reason === undefined
    ? undefined
    : { code: 'misplaced-tag', message: `${shorten(tag.text)} ${reason}`, span: tag };
}

/** Outside a table, a tag for a cell's look still prints its value, as AOP's own templates expect. */
function checkCell(tag: Tag, source: Source): Finding | undefined {
  const { definition, problem } = tag;
  if (problem || !definition?.needsTableCell || source.placeAt?.(tag.start) !== 'paragraph')
    return undefined;
  const message = `${shorten(tag.text)} is not inside a table of its own file, so it only prints its value. Move it into a cell there.`;
  return { code: 'misplaced-tag', severity: 'warning', message, span: tag };
}

function checkSupport(tag: Tag, format: FormatName): Finding | undefined {
  const reason = tag.definition?.whyUnsupported?.(format);
  if (!reason) return undefined;
  return { code: 'unsupported-tag', message: `${shorten(tag.text)}: ${reason}`, span: tag };
}
