import { replaceWith, shorten, toReview, type Finding } from '../diagnostics/finding.ts';
import { limits } from '../limits.ts';
import { BARRIER, findStringEnd, isQuote } from './characters.ts';
import type { DelimiterPair } from './delimiters.ts';
import { foreignTagAt } from './dialects.ts';
import { parseTag } from './parse-tag.ts';
import type { Span } from './span.ts';
import { createTag, type Tag } from './tag.ts';

/** Finds the tags in a span of `source`, in order. Text that fails to be a tag gets a `problem`. */
export function scanTags(source: string, span: Span, delimiters: DelimiterPair): Tag[] {
  return new Scanner(source.slice(0, span.end), delimiters).scan(span.start);
}

class Scanner {
  private readonly source: string;
  private readonly open: string;
  private readonly close: string;

  constructor(source: string, { open, close }: DelimiterPair) {
    this.source = source;
    this.open = open;
    this.close = close;
  }

  scan(from: number): Tag[] {
    // A lone ">" is ordinary text, but a lone "}" is almost always a tag that lost its start.
    const pattern = this.open.startsWith('{')
      ? `[{]{${this.open.length}}|[}]{${this.close.length}}`
      : this.open;
    const delimiter = new RegExp(`${pattern}|[{]%`, 'g');
    delimiter.lastIndex = from;
    const tags: Tag[] = [];
    for (let match; (match = delimiter.exec(this.source));) {
      const tag = this.readAt(match.index, match[0]);
      if (!tag) continue;
      tags.push(tag);
      delimiter.lastIndex = tag.end;
    }
    return tags;
  }

  private readAt(start: number, delimiter: string): Tag | undefined {
    const foreign = foreignTagAt(this.source, start, { open: this.open, close: this.close });
    if (foreign) return foreign;
    if (delimiter === this.open) return this.tagAt(start);
    return delimiter === this.close ? this.strayClose(start) : undefined;
  }

  private tagAt(start: number): Tag {
    const doubled = this.doubledAt(start);
    if (doubled) return doubled;

    const balancedEnd = this.findBalancedClose(start + this.open.length);
    const balanced = balancedEnd < 0 ? undefined : this.parse(start, balancedEnd);
    if (balanced && isBelievable(balanced)) return balanced;

    const firstEnd = this.findFirstClose(start + this.open.length);
    if (firstEnd < 0) return this.unclosed(start);
    return balanced && firstEnd === balancedEnd ? balanced : this.parse(start, firstEnd);
  }

  private parse(start: number, closeAt: number): Tag {
    const whole = { start, end: closeAt + this.close.length };
    return parseTag(this.source, whole, { start: start + this.open.length, end: closeAt });
  }

  /** The closing delimiter that is outside all strings, parentheses and object literals. */
  private findBalancedClose(from: number): number {
    const { source } = this;
    const limit = Math.min(source.length, from + limits.tagLength);
    let parentheses = 0;
    let objects = 0;
    for (let offset = from; offset < limit && source[offset] !== BARRIER; offset++) {
      const character = source.charAt(offset);
      const isOperator = parentheses > 0 && character === '>';
      if (objects === 0 && !isOperator && source.startsWith(this.close, offset)) return offset;
      if (isQuote(character)) offset = Math.max(offset, findStringEnd(source, offset, limit));
      else if (character === '(') parentheses++;
      else if (character === ')') parentheses--;
      else if (character === '}') objects--;
      else if (character === '{' && !/[#^/:([,]\s*$/.test(source.slice(from, offset))) break;
      else if (character === '{') objects++;
    }
    return -1;
  }

  /** The next closing delimiter, if it comes before the end of the line and the next tag. */
  private findFirstClose(from: number): number {
    const end = this.endOfAttempt(from);
    return this.source.startsWith(this.close, end) ? end : -1;
  }

  private endOfAttempt(from: number): number {
    const { source } = this;
    let offset = from;
    while (offset < source.length && !`\r\n${BARRIER}`.includes(source.charAt(offset))) {
      if (source.startsWith(this.open, offset) || source.startsWith(this.close, offset)) break;
      offset++;
    }
    return offset;
  }

  /** `{{name}}` is one mistake, not an unclosed tag, a tag and a stray brace. */
  private doubledAt(start: number): Tag | undefined {
    if (!this.source.startsWith(this.open, start + 1)) return undefined;
    const closeAt = this.findFirstClose(start + 1 + this.open.length);
    if (closeAt < 0 || !this.source.startsWith(this.close, closeAt + 1)) return undefined;
    const inner = this.parse(start + 1, closeAt);
    const span = { start, end: inner.end + 1 };
    const fix = replaceWith(`Change to ${shorten(inner.text)}`, span, inner.text);
    // Handlebars has other uses for these signs.
    const isForeign = /^\W\s*[@!>&]/.test(inner.text);
    return this.broken(inner, {
      code: 'doubled-delimiters',
      message: `This tag has doubled delimiters. Write ${shorten(inner.text)}, or change the template's delimiters.`,
      span,
      fixes: [isForeign ? toReview(fix) : fix],
    });
  }

  private unclosed(start: number): Tag {
    const from = start + this.open.length;
    const attempt = this.source.slice(from, this.endOfAttempt(from));
    const end = from + (/^[^\s\uFFFC]*/.exec(attempt)?.[0].length ?? 0);
    const span = { start, end };
    const meant = parseTag(this.source, span, { start: from, end });
    const mayGoOn = /^\s*[-+*/%|?:=!<>&]/.test(attempt.slice(end - from));
    const fix = replaceWith(`Add ${this.close}`, { start: end, end }, this.close);
    return this.broken(meant, {
      code: 'unclosed-tag',
      message: `The tag ${shorten(meant.text)} is not closed. Add ${this.close}, or write ${this.escaped(this.open)} to print ${this.open} itself.`,
      span,
      fixes: meant.problem ? [] : [mayGoOn ? toReview(fix) : fix],
    });
  }

  private strayClose(start: number): Tag {
    const span = { start, end: start + this.close.length };
    return this.broken(undefined, {
      code: 'unopened-tag',
      message: `This ${this.close} closes no tag. Add ${this.open} where the tag starts, or write ${this.escaped(this.close)} to print ${this.close} itself.`,
      span,
      fixes: [toReview(replaceWith(`Remove ${this.close}`, span, ''))],
    });
  }

  private escaped(delimiter: string): string {
    return `${this.open}"${delimiter}"${this.close}`;
  }

  /** Keeps the role that was meant, so that the other end of its section is not blamed too. */
  private broken(meant: Tag | undefined, problem: Finding): Tag {
    const { start, end } = problem.span;
    const text = this.source.slice(start, end);
    const { role = 'content', subject = '', label = '' } = meant ?? {};
    return Object.assign(createTag(problem.span, text, role, subject, label), { problem });
  }
}

/** Whether a reading that took quotes and line breaks into the tag should stand. */
function isBelievable(tag: Tag): boolean {
  const isParsed = tag.expression !== undefined;
  if (!tag.text.includes('\n')) return isParsed || !tag.problem;
  return isParsed || (tag.role === 'close' && !/\S\s*\n\s*\w/.test(tag.text));
}
