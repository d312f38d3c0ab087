import { withoutFrontMatter } from '../../formats/text/front-matter.ts';
import { withOwnAnchors } from './anchors.ts';
import { lineBreakIn, withLastBreak, type Joiner } from './text.ts';

const PAGE_BREAK = '<div style="page-break-after:always"></div>';
const DEFINITION = /^ {0,3}\[([^\]\n]+)\]:/gm;
/** Code, which is skipped; or `[label]`, `[text][label]` and `[label][]`, with the colon of a definition. */
const REFERENCE =
  /^(```|~~~)[^]*?^\1|`[^`\n]*`|(?<!\\)\[([^[\]\n]+)\](?:\[([^[\]\n]*)\])?(?!\()(:?)/gm;

/** The first definition of a link or note holds for a whole file, so each document needs its own labels. */
function withOwnLabels(text: string, number: number): string {
  const labels = new Set(
    Array.from(text.matchAll(DEFINITION), ([, label = '']) => label.toLowerCase()),
  );
  if (labels.size === 0) return text;
  const rename = (
    whole: string,
    _fence?: string,
    words = '',
    second = '',
    colon = '',
    at = 0,
  ): string => {
    const label = second || words;
    if (!labels.has(label.toLowerCase())) return whole;
    const isDefinition = colon !== '' && /(^|\n) {0,3}$/.test(text.slice(Math.max(0, at - 4), at));
    const shown = isDefinition || label.startsWith('^') ? '' : `[${words}]`;
    return `${shown}[${label}_${number}]${colon}`;
  };
  return text.replace(REFERENCE, rename);
}

/** Documents follow each other with a page break for printing. Only the first keeps its front matter. */
export class MarkdownJoiner implements Joiner {
  next(text: string, number: number): string {
    if (number === 1) return withLastBreak(text);
    const own = withOwnLabels(withOwnAnchors(withoutFrontMatter(text), number), number);
    return ['', PAGE_BREAK, '', withLastBreak(own)].join(lineBreakIn(text));
  }
}
