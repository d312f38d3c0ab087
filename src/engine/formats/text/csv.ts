import { traced } from '../../content/trace.ts';
import type { ContentWriter } from '../../evaluate/program.ts';
import type { SectionHooks } from '../../evaluate/section-step.ts';
import { parseTemplate } from '../../syntax/parse.ts';
import { maskSpans, spansWithin, type Span } from '../../syntax/span.ts';
import type { Section, Tag } from '../../syntax/tag.ts';
import { compileText, type Cut } from './compile-text.ts';
import { CsvOutput } from './csv-output.ts';
import { detectSeparator, SILENT, VALUE } from './csv-separator.ts';
import type { TextFormat } from './document.ts';
import { sectionTags, splitLines, textWithout } from './lines.ts';
import { plainMarker, plainToHtml } from './plain-markers.ts';
import { widenToRows } from './whole-lines.ts';

const writer: ContentWriter<CsvOutput> = (out, content) => {
  if (content.kind === 'raw') out.write(content.text);
  else if (content.kind === 'marker')
    out.write(traced(plainMarker(content.reason, content.text), content.origin));
  else
    out.writeValue(content.kind === 'text' ? traced(content.text, content.origin) : content.text);
};

/** The quotes, separators and line breaks that give the template its fields. */
function findStructure(
  masked: string,
  separator: string,
): { cuts: Cut<CsvOutput>[]; separators: Span[] } {
  const cuts: Cut<CsvOutput>[] = [];
  const separators: Span[] = [];
  let isInQuotes = false;
  let isAtFieldStart = true;
  for (let start = 0, end = 1; start < masked.length; start = end++) {
    const character = masked.charAt(start);
    if (character === SILENT) continue;
    const wasAtFieldStart: boolean = isAtFieldStart;
    isAtFieldStart = false;
    if (character === '"' && isInQuotes && masked[end] === '"') {
      cuts.push({ start, end: ++end, step: '"' });
    } else if (character === '"' && (isInQuotes || wasAtFieldStart)) {
      isInQuotes = !isInQuotes;
      cuts.push({
        start,
        end,
        step: (out) => out.quoteField(),
      });
    } else if (!isInQuotes && character === separator) {
      separators.push({ start, end });
      cuts.push({
        start,
        end,
        step: (out) => out.endField(),
      });
      isAtFieldStart = true;
    } else if (!isInQuotes && (character === '\r' || character === '\n')) {
      if (masked.startsWith('\r\n', start)) end++;
      const lineBreak = masked.slice(start, end);
      cuts.push({
        start,
        end,
        step: (out) => out.endRow(lineBreak),
      });
      isAtFieldStart = true;
    }
  }
  return { cuts, separators };
}

/** `{:x}` makes a field for each item, unless its body brings its own separator at either end. */
function columnHooks(
  { open, extent }: Section,
  separators: Span[],
): SectionHooks<CsvOutput> | undefined {
  const isAtEdge = ({ start, end }: Span): boolean => start === extent.start || end === extent.end;
  if (!open.definition?.repeatsColumns || spansWithin(separators, extent).some(isAtEdge))
    return undefined;
  return {
    beforePass(out, index) {
      if (index > 0) out.endField();
    },
  };
}

function tableHtml(rows: string[][]): string {
  const rowHtml = (row: string[]): string =>
    `<tr>${row.map((field) => `<td>${plainToHtml(field)}</td>`).join('')}</tr>`;
  return `<table class="sheet">${rows.map(rowHtml).join('')}</table>`;
}

function maskTags(text: string, tags: Tag[], silentTags: Tag[]): string {
  return maskSpans(maskSpans(text, tags, VALUE), silentTags, SILENT);
}

export const csvFormat: TextFormat = {
  name: 'csv',
  compile(text, delimiters) {
    const parsed = parseTemplate(
      { format: 'csv', text, stories: [{ start: 0, end: text.length }] },
      delimiters,
    );
    const silentTags = sectionTags(parsed);
    const masked = maskTags(text, parsed.tags, silentTags);
    const separator = detectSeparator(masked);
    const { cuts, separators } = findStructure(masked, separator);
    const lines = splitLines(text, silentTags);

    for (const section of parsed.sections.filter(({ open }) => !open.definition?.repeatsColumns)) {
      widenToRows(section, {
        text,
        lines,
        silentTags,
        isRow: () => true,
        repeatsRow: ({ extent }, line) =>
          spansWithin(separators, extent).length > 0 ||
          textWithout(text, line, silentTags).trim() ===
            textWithout(text, extent, silentTags).trim(),
      });
    }
    const program = compileText(text, parsed, {
      writerFor: () => writer,
      hooksFor: (section) => columnHooks(section, separators),
      cuts,
    });
    return {
      parsed,
      // The preview is a table of the fields, so a preview run yields that and no CSV text.
      fill(scope, run) {
        const out = new CsvOutput(separator, run.preview !== undefined);
        const csv = run.toText(program, out, scope);
        return run.preview ? tableHtml(out.rows) : csv;
      },
      preview: (html) => ({ kind: 'prose', html }),
    };
  },
};
