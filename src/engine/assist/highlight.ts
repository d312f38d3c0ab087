import { shorten } from '../diagnostics/finding.ts';
import { subexpressions } from '../syntax/expression.ts';
import { isWidened } from '../syntax/nest.ts';
import { isSound, type ParsedTemplate } from '../syntax/parse.ts';
import type { Span } from '../syntax/span.ts';
import type { Section, Tag } from '../syntax/tag.ts';

export interface Highlight extends Span {
  kind: 'value-tag' | 'section-tag' | 'literal' | 'function';
}

export interface SectionOutline {
  open: Span;
  close: Span;
  /** The text that is repeated or left out. */
  extent: Span;
  /** How many sections it is written inside. */
  depth: number;
  /** The opening tag as typed. */
  name: string;
  /** What that text is, in words. */
  summary: string;
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

function highlight({ start, end }: Span, kind: Highlight['kind']): Highlight {
  return { start, end, kind };
}

function highlightTag(tag: Tag): Highlight[] {
  const highlights = [highlight(tag, tag.role === 'content' ? 'value-tag' : 'section-tag')];
  for (const node of tag.expression ? subexpressions(tag.expression) : []) {
    const isQuoted = node.kind === 'literal' && node.end - node.start !== String(node.value).length;
    if (isQuoted || node.kind === 'number') highlights.push(highlight(node, 'literal'));
    if (node.kind === 'filter') highlights.push(highlight(node.filter, 'function'));
    if (node.kind === 'call') highlights.push(highlight(node.method, 'function'));
  }
  return highlights;
}

export function highlightTags({ tags }: ParsedTemplate): Highlight[] {
  return tags.flatMap(highlightTag);
}

const TABLE_SUMMARIES = {
  cells: 'This section covers whole cells, and repeats them to the right.',
  'merged-rows': 'This section repeats rows, and merges the cells beside it.',
  labels: 'This section covers the sheet, with a label for each item.',
};

function summarise(section: Section, text: string): string {
  if (section.covers) return TABLE_SUMMARIES[section.covers];
  const isOneLine = !text.slice(section.extent.start, section.extent.end).trimEnd().includes('\n');
  if (isWidened(section))
    return isOneLine ? 'This section covers the whole row.' : 'This section covers whole rows.';
  return isOneLine
    ? 'This section covers the text between its tags.'
    : 'This section covers the lines between its tags.';
}

export function outlineSections({ sections }: ParsedTemplate, text: string): SectionOutline[] {
  let around: Section[] = [];
  return sections.filter(isSound).map((section) => {
    around = [...around.filter(({ close }) => close.start > section.open.start), section];
    return {
      open: spanOf(section.open),
      close: spanOf(section.close),
      extent: section.extent,
      depth: around.length - 1,
      name: shorten(section.open.text),
      summary: summarise(section, text),
    };
  });
}
