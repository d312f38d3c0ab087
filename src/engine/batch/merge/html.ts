import { Parser } from 'htmlparser2';
import { withOwnAnchors } from './anchors.ts';
import type { Joiner } from './text.ts';

const OF_HEAD = ['html', 'head', 'title', 'meta', 'link', 'base', 'style', 'script', 'noscript'];
const END = /(<\/body\s*>\s*)?(<\/html\s*>\s*)?$/i;
const ONLY_MAIN = /^(\s*<main\b[^>]*>)((?:(?!<\/?main\b)[^])*)(<\/main\s*>\s*)$/i;
const STYLE = /<style\b[^>]*>([^]*?)<\/style\s*>/gi;

/** Where a page's content starts, whether or not it has a `body` tag. */
function contentStart(html: string): number {
  let start = html.length;
  let inHeadElement = false;
  const found = (offset: number): void => {
    start = Math.min(start, offset);
    parser.pause();
  };
  const parser = new Parser({
    onopentag(name) {
      if (name === 'body') found(parser.endIndex + 1);
      else if (!OF_HEAD.includes(name) && !inHeadElement) found(parser.startIndex);
      else inHeadElement ||= /^(title|style|script|noscript)$/.test(name);
    },
    onclosetag(name) {
      if (/^(title|style|script|noscript)$/.test(name)) inHeadElement = false;
    },
    ontext(text) {
      if (!inHeadElement && text.trim() !== '') found(parser.startIndex);
    },
  });
  parser.write(html);
  return start;
}

/** A page has one `main`, so that counts to what is around the content. */
function split(html: string): { before: string; content: string; after: string } {
  const start = contentStart(html);
  const end = Math.max(start, html.search(END));
  const body = html.slice(start, end);
  const [, open = '', content = body, close = ''] = ONLY_MAIN.exec(body) ?? [];
  return { before: html.slice(0, start) + open, content, after: close + html.slice(end) };
}

function stylesIn(html: string): string {
  return Array.from(html.matchAll(STYLE), ([, css]) => css).join('\n');
}

/** One page with the head of the first document. Each is printed on a new sheet. */
export class HtmlJoiner implements Joiner {
  private styles = '';
  private after = '';

  next(html: string, number: number): string {
    const { before, content, after } = split(html);
    const styles = stylesIn(before);
    if (number === 1) {
      this.styles = styles;
      this.after = after;
      return `${before}<div>${content}</div>\n`;
    }
    // Styles that the record's values have changed hold for its document alone.
    const ownStyles = styles === this.styles ? '' : `<style>@scope {${styles}}</style>`;
    const own = withOwnAnchors(content, number, styles);
    return `<div style="break-before:page;margin-top:4em">${ownStyles}${own}</div>\n`;
  }

  end(): string {
    return this.after;
  }
}
