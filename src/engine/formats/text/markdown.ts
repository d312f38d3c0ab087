import { refusalOfMarkdown } from '../../content/rich/markdown-size.ts';
import type { ContentWriter } from '../../evaluate/program.ts';
import { parseTemplate, type ParsedTemplate } from '../../syntax/parse.ts';
import { spanAt, spansWithin, type Span } from '../../syntax/span.ts';
import { compileText, type Cut } from './compile-text.ts';
import type { Conversion, TextFormat } from './document.ts';
import { fillDraft } from './draft/finish.ts';
import { markdownSyntax } from './draft/markdown-syntax.ts';
import { withoutFrontMatter } from './front-matter.ts';
import { isCode } from './html-places.ts';
import { sectionTags } from './lines.ts';
import { emphasisCuts } from './markdown-emphasis.ts';
import { markdownToPage } from './markdown-html.ts';
import { isTableLine, layOutMarkdown, SILENT, type MarkdownLayout } from './markdown-lines.ts';
import { MarkdownOutput } from './markdown-output.ts';
import { findEmbeddedHtml, MarkdownWriters } from './markdown-writer.ts';
import { toWord } from './to-word.ts';
import { widenToRows } from './whole-lines.ts';

/** Front matter is not shown, so it needs no markers. */
const yamlWriter: ContentWriter<MarkdownOutput> = (out, content) => {
  if (content.kind === 'text') out.writeYamlValue(content.text);
  else if (content.kind !== 'marker' || content.reason === 'broken') out.write(content.text);
};

function findCode(layout: MarkdownLayout): Span[] {
  const blocks = layout.lines.filter((line) => line.kind === 'code');
  const html = findEmbeddedHtml(layout).places.filter(isCode);
  const spans = layout.codeSpans.filter((span) => !spanAt(html, span.start));
  return [...blocks, ...spans, ...html].sort((a, b) => a.start - b.start);
}

function lineStartCuts({ lines, masked }: MarkdownLayout): Cut<MarkdownOutput>[] {
  return lines.map(({ start, kind }) => {
    let at = start;
    while (masked[at] === SILENT) at++;
    return {
      start: at,
      end: at,
      step: (out) => out.startLine(kind),
    };
  });
}

/** A code span with a tag gets its backticks at run time, when its text is known. */
function codeSpanCuts(
  { codeSpans, masked }: MarkdownLayout,
  { tags }: ParsedTemplate,
): Cut<MarkdownOutput>[] {
  return codeSpans
    .filter((span) => spansWithin(tags, span).length > 0)
    .flatMap(({ start, end }): Cut<MarkdownOutput>[] => {
      const backticks = masked.slice(start, end).search(/[^`]/);
      return [
        {
          start,
          end: start + backticks,
          step: (out) => out.startCodeSpan(),
        },
        {
          start: end - backticks,
          end,
          step: (out) => out.endCodeSpan(backticks),
        },
      ];
    });
}

/** A backslash before a tag is written when the text after it is known. In code and HTML it escapes nothing. */
function backslashCuts(
  { masked, lines }: MarkdownLayout,
  { tags }: ParsedTemplate,
  isLiteral: (span: Span) => boolean,
): Cut<MarkdownOutput>[] {
  return Array.from(masked.matchAll(/\\[^]/g), ({ index }) => ({ start: index, end: index + 1 }))
    .filter(({ end }) => spanAt(tags, end) !== undefined)
    .filter(({ start }) => !/^(code|html|front-matter)$/.test(spanAt(lines, start)?.kind ?? ''))
    .filter((span) => !spanAt(tags, span.start) && !isLiteral(span))
    .map((span) => ({ ...span, step: (out) => out.holdBackslash() }));
}

const asWord: Conversion = async (_filled, template, run) => {
  const { read } = await import('../../content/rich/read-markdown.ts');
  return toWord((text, settings) => read(withoutFrontMatter(text), settings), template, run);
};

const asPage: Conversion = (filled, _template, { interpreter }) => {
  const refusal = refusalOfMarkdown(filled);
  if (!refusal) return markdownToPage(filled);
  interpreter.reportAt({ start: 0, end: 0 }, refusal.code, () => `The document ${refusal.message}`);
  return markdownToPage('');
};

export const markdownFormat: TextFormat = {
  name: 'md',
  conversions: {
    html: asPage,
    docx: asWord,
    pdf: asWord,
  },
  compile(text, delimiters) {
    const stories = [{ start: 0, end: text.length }];
    const parsed = parseTemplate(
      { format: 'md', text, stories, findCode: (tags) => findCode(layOutMarkdown(text, tags)) },
      delimiters,
    );
    const layout = layOutMarkdown(text, parsed.tags);
    const silentTags = sectionTags(parsed);
    for (const section of parsed.sections) {
      widenToRows(section, {
        text,
        lines: layout.lines,
        silentTags,
        isRow: isTableLine,
        repeatsRow: ({ extent }) => /(?<!\\)\|/.test(layout.masked.slice(extent.start, extent.end)),
      });
    }
    const writers = new MarkdownWriters(text, parsed, layout);
    const literals = [layout.codeSpans, findEmbeddedHtml(layout).tags];
    const isLiteral = ({ start }: Span): boolean => literals.some((spans) => spanAt(spans, start));
    const program = compileText<MarkdownOutput>(text, parsed, {
      writerFor: (tag) =>
        spanAt(layout.lines, tag.start)?.kind === 'front-matter'
          ? yamlWriter
          : writers.writerFor(tag),
      markupAt: (tag) => ({ surrounding: writers.siteOf(tag), write: writers.writerFor(tag) }),
      cuts: [
        ...lineStartCuts(layout),
        ...codeSpanCuts(layout, parsed),
        ...backslashCuts(layout, parsed, isLiteral),
        ...emphasisCuts(layout, parsed.tags, isLiteral),
      ],
    });
    return {
      parsed,
      fill: (scope, run) =>
        fillDraft(run, markdownSyntax, () => run.toText(program, new MarkdownOutput(), scope)),
      preview: (filled) => ({ kind: 'prose', html: markdownSyntax.toHtml(filled) }),
    };
  },
};
