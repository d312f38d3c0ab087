import { maskSpans, matchSpans, type Span } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';
import { frontMatterLength } from './front-matter.ts';
import { splitLines, textWithout, type Line } from './lines.ts';
import { markdown } from './markdown-html.ts';

export type LineKind =
  'blank' | 'text' | 'heading' | 'table-head' | 'row' | 'list' | 'code' | 'html' | 'front-matter';

export interface MarkdownLine extends Line {
  kind: LineKind;
}

export interface MarkdownLayout {
  /** The template with its tags overwritten, so that their pipes and stars mean nothing. */
  masked: string;
  lines: MarkdownLine[];
  codeSpans: Span[];
}

const BLOCK_KINDS: Record<string, LineKind> = {
  bullet_list_open: 'list',
  ordered_list_open: 'list',
  heading_open: 'heading',
  table_open: 'row',
  fence: 'code',
  code_block: 'code',
  html_block: 'html',
};

/** Stands for a section tag. */
export const SILENT = '\0';

/** The markers of quotes and lists at the start of a line, and its indent. */
export const BLOCK_MARKERS = /^(?:[ \t]*(?:>|[-+*](?=\s)|\d+[.)](?=\s)))*[ \t]*/;

const CODE_SPAN = /(?<![`\\])(`+)(?!`)(?:(?!\n\s*\n)[^])+?(?<!`)\1(?!`)/g;

/** A tag line is read as blank, unless what follows may carry on a table, a list or HTML. */
function linesToParse(lines: MarkdownLine[], textOf: (line: Line) => string): MarkdownLine[] {
  let following = '';
  return lines
    .toReversed()
    .filter((line) => {
      if (!line.isTagLine) following = textOf(line);
      return !line.isTagLine || !/^[ \t<]|\|/.test(following);
    })
    .reverse();
}

/** Works out what each line of a Markdown template is, as the parser that draws it would. */
export function layOutMarkdown(text: string, candidates: readonly Tag[]): MarkdownLayout {
  const tags = candidates.filter((tag) => tag.expression ?? tag.role === 'close');
  const silentTags = tags.filter((tag) => tag.role !== 'content');
  const masked = maskSpans(maskSpans(text, tags, '1'), silentTags, SILENT);
  const textOf = (line: Line): string =>
    textWithout(masked, { start: line.start, end: line.textEnd }, silentTags);
  const lines = splitLines(text, silentTags).map((line): MarkdownLine => ({
    ...line,
    kind: 'text',
  }));

  const printed = lines.filter((line) => !line.isTagLine);
  for (const line of printed.slice(0, frontMatterLength(printed.map(textOf))))
    line.kind = 'front-matter';

  const parsedLines = linesToParse(
    lines.filter((line) => line.kind !== 'front-matter'),
    textOf,
  );
  // A tag reads as one digit, so that "{n}. text" is an item of a numbered list.
  const source = parsedLines.map(textOf).join('\n').replace(/1+/g, '1');
  for (const token of markdown.parse(source, {})) {
    const kind = BLOCK_KINDS[token.type];
    if (!kind || !token.map) continue;
    for (const [index, line] of parsedLines.slice(...token.map).entries()) {
      line.kind = kind === 'row' && index === 0 ? 'table-head' : kind;
    }
  }
  for (const line of lines) {
    const isLiteral = line.kind === 'code' || line.kind === 'front-matter';
    if (!isLiteral && textOf(line).trim() === '') line.kind = 'blank';
  }

  const blocksOfCode = lines.filter(({ kind }) => ['code', 'html', 'front-matter'].includes(kind));
  return { masked, lines, codeSpans: matchSpans(maskSpans(masked, blocksOfCode, '\n'), CODE_SPAN) };
}

export function isTableLine({ kind }: MarkdownLine): boolean {
  return kind === 'row' || kind === 'table-head';
}
