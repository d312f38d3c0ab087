import { LINK_SCHEME, urlPart } from '../../content/url.ts';
import type { ContentWriter, Output } from '../../evaluate/program.ts';
import type { ParsedTemplate } from '../../syntax/parse.ts';
import { maskSpans, spanAt, type Span } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';
import { htmlSurrounding, type Surrounding } from './content/site.ts';
import { lineBreakOf } from './document.ts';
import { markerHtml } from './html-escape.ts';
import { findHtmlPlaces, type HtmlPlace } from './html-places.ts';
import { htmlWriter } from './html-writer.ts';
import { escapeCodeBlock, escapeInline, escapeMarkdown, escapeTitle } from './markdown-escape.ts';
import {
  BLOCK_MARKERS,
  isTableLine,
  SILENT,
  type MarkdownLayout,
  type MarkdownLine,
} from './markdown-lines.ts';
import { MarkdownLinks } from './markdown-links.ts';
import { escapingWriter, literalBefore, literalCharacterBefore, urlPlace } from './writer.ts';

const FAR_INTO_LINE = 1_000;
/** What stands between a bracket and its address. */
const ADDRESS_LEAD = /^[\s>]*<?/;
const SCHEME = /^\s*(?!\d+:)[\w+.-]*:(?!\s)/;
/** Shows as nothing, and no scheme has it. */
const WORD_JOINER = '&#8288;';
const ADDRESS_MARKS = /[()[\]*]/g;
/** An address in plain text is open to emphasis and strikethrough as well. */
const BARE_ADDRESS_MARKS = /[()[\]*]|(?<![a-z\d])_|_(?![a-z\d])|~(?=~)|(?<=~)~/gi;
const HTML_TAG = /<!--[^]*?-->|<\/?[a-z][\w-]*(?:\s(?:"[^"]*"|'[^']*'|[^<>"'])*)?\/?>/gi;

/** The places of the HTML in a Markdown template. Its Markdown text has none. */
export function findEmbeddedHtml({ masked, lines, codeSpans }: MarkdownLayout): {
  places: HtmlPlace[];
  tags: Span[];
} {
  const codeLines = lines.filter((line) => line.kind === 'code');
  const prose = maskSpans(maskSpans(masked, codeLines, ' '), codeSpans, ' ').replaceAll(
    SILENT,
    ' ',
  );
  const tags: Span[] = [];
  // A "<" that is escaped or opens no element is text in Markdown, and must not start one for the HTML tokenizer.
  const unescaped = prose.replace(/\\[\\<]/g, (pair: string, start: number) =>
    spanAt(lines, start)?.kind === 'html' ? pair : '  ',
  );
  const html = unescaped.replace(
    new RegExp(`${HTML_TAG.source}|<`, 'gi'),
    (match: string, start: number) => {
      if (match === '<') return ' ';
      tags.push({ start, end: start + match.length });
      return match;
    },
  );
  return { places: findHtmlPlaces(html), tags };
}

/** The markers of lists and quotes that a line begins with. */
function markersIn(line: string): string {
  // A line may hold thousands of tags, and each of them asks.
  const start = line.slice(0, FAR_INTO_LINE);
  return BLOCK_MARKERS.exec(start.replaceAll(SILENT, ''))?.[0] ?? '';
}

/** The last character that is not part of a section's tag. */
function lastSounding(text: string): string {
  let last = text.length - 1;
  while (text[last] === SILENT) last--;
  return text.charAt(last);
}

/** Escaped text that can't bring a forbidden scheme, should it be read as an address. */
function withoutScheme(escaped: string): string {
  const isForbidden = SCHEME.test(escaped) && !LINK_SCHEME.test(escaped.trimStart());
  return isForbidden ? escaped.replace(':', `${WORD_JOINER}:`) : escaped;
}

export class MarkdownWriters {
  private readonly text: string;
  private readonly lineBreak: string;
  private readonly parsed: ParsedTemplate;
  private readonly layout: MarkdownLayout;
  private readonly html: { places: HtmlPlace[]; tags: Span[] };
  private readonly links: MarkdownLinks;

  constructor(text: string, parsed: ParsedTemplate, layout: MarkdownLayout) {
    this.text = text;
    this.lineBreak = lineBreakOf(text);
    this.parsed = parsed;
    this.layout = layout;
    this.html = findEmbeddedHtml(layout);
    this.links = new MarkdownLinks(layout);
  }

  writerFor(tag: Tag): ContentWriter<Output> {
    const line = spanAt(this.layout.lines, tag.start);
    if (!line) throw new Error('Every tag stands on a line.');
    const before = this.layout.masked.slice(line.start, tag.start);
    const markers = markersIn(before);
    const { lineBreak } = this;

    if (line.kind === 'code') {
      const indent = /^[ \t>]*/.exec(markers)?.[0] ?? '';
      const goesOn = spanAt(this.parsed.tags, tag.end) !== undefined;
      return escapingWriter((value) => escapeCodeBlock(value, lineBreak + indent, goesOn));
    }
    if (spanAt(this.layout.codeSpans, tag.start)) {
      const pipe = isTableLine(line) ? '\\|' : '|';
      return escapingWriter((value) => value.replace(/[\r\n]+/g, ' ').replaceAll('|', pipe));
    }
    if (this.isInHtml(tag, line)) return this.htmlWriter(tag);
    const title = this.links.titleMarkAt(tag.start);
    if (title) return escapingWriter((value) => escapeTitle(value, title));
    return (
      this.addressWriter(tag) ??
      this.textWriter(tag, line, before, lineBreak + markers.replace(/[^>\t]/g, ' '))
    );
  }

  siteOf(tag: Tag): Surrounding {
    const line = spanAt(this.layout.lines, tag.start);
    if (!line) throw new Error('Every tag stands on a line.');
    const before = this.layout.masked.slice(line.start, tag.start);
    if (this.isInHtml(tag, line))
      return {
        ...htmlSurrounding(spanAt(this.html.places, tag.start), this.lineBreak),
        isOneLine: true,
      };
    const markers = markersIn(before);
    const isCode =
      line.kind === 'code' ||
      line.kind === 'front-matter' ||
      spanAt(this.layout.codeSpans, tag.start);
    const isInLink = this.links.addressAt(tag.start) ?? this.links.titleMarkAt(tag.start);
    return {
      format: 'md',
      place: isCode || isInLink ? 'value' : 'text',
      isOneLine: isTableLine(line) || line.kind === 'heading',
      continuation: this.lineBreak + markers.replace(/[^>\t]/g, ' '),
    };
  }

  private isInHtml(tag: Tag, line: MarkdownLine): boolean {
    const kind = spanAt(this.html.places, tag.start)?.kind;
    const isInCode = kind === 'script' || kind === 'style';
    return line.kind === 'html' || isInCode || spanAt(this.html.tags, tag.start) !== undefined;
  }

  /** A blank line or a pipe in a value would take it back out of the HTML, into Markdown. */
  private htmlWriter(tag: Tag): ContentWriter<Output> {
    const place = spanAt(this.html.places, tag.start);
    const source = { text: this.text, parsed: this.parsed };
    return htmlWriter(tag, place, source, (escaped) =>
      escaped.replace(/\r\n?|\n/g, '&#10;').replaceAll('|', '&#124;'),
    );
  }

  private addressWriter(tag: Tag): ContentWriter<Output> | undefined {
    const isAutolink = this.layout.masked[tag.start - 1] === '<' && this.text[tag.end] === '>';
    const found = this.links.addressAt(tag.start);
    if (!found && !isAutolink) return undefined;
    const { before, schemeEnd } = urlPlace(this.text, this.parsed, found?.start ?? tag.start, tag);
    const place = {
      before: before.replace(ADDRESS_LEAD, ''),
      schemeEnd,
      isPicture: found?.isPicture,
    };
    return escapingWriter((value, run) => {
      const address = urlPart(value, place, tag, run).replace(
        found?.isBare ? BARE_ADDRESS_MARKS : ADDRESS_MARKS,
        (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
      );
      const wouldBeElement =
        isAutolink && !found && !/^(https?|mailto|tel):|^[\w.+-]+@[\w.-]+$/i.test(address);
      if (wouldBeElement) return ` ${escapeInline(value)} `;
      // In a link's destination, "&colon;" is read as a colon.
      return found && !found.isBare ? address.replace(/&(?=#?\w+;)/g, '&amp;') : address;
    });
  }

  private textWriter(
    tag: Tag,
    line: MarkdownLine,
    before: string,
    continuation: string,
  ): ContentWriter<Output> {
    // Far into a line, the start no longer matters, and looking back from every tag would be slow.
    const literal =
      before.length > FAR_INTO_LINE
        ? before
        : literalBefore(this.text, this.parsed, line.start, tag);
    const pastMarkers = literal.slice(0, FAR_INTO_LINE).replace(BLOCK_MARKERS, '');
    const place = {
      isAtLineStart: pastMarkers === '',
      isInTable: isTableLine(line),
      isInHeading: line.kind === 'heading',
      continuation,
      characterBefore: lastSounding(before),
      literalCharacterBefore: literalCharacterBefore(this.text, this.parsed, tag),
      followsOpenElement: /<[a-z][^<>]*$/i.test(literal.slice(-FAR_INTO_LINE)),
      characterAfter: this.text.charAt(tag.end),
    };
    // A trace would undo a list's number or a link's label, and change what emphasis within a word touches.
    const after = this.text.slice(tag.end, tag.end + 4);
    const mayBeNumber = /^[.)]/.test(after) && /^\d*$/.test(pastMarkers);
    const isDelicate = /\w[*_~]+$|\]\[$/.test(before.slice(-4)) || /^[*_~]+[^\W_]|^\]:/.test(after);
    const mayBeAddress = this.links.mayStartAddress(tag.start);
    const escape = (value: string): string => {
      const escaped = escapeMarkdown(value, place);
      return mayBeAddress ? withoutScheme(escaped) : escaped;
    };
    return escapingWriter(escape, {
      marker: (reason, text) => markerHtml(reason, escapeInline(text).replaceAll('|', '\\|')),
      canTrace: (escaped) => !isDelicate && !(mayBeNumber && /^\d+$/.test(escaped)),
    });
  }
}
