import { element } from '../../../../content/rich/html-node.ts';
import type { Image, Inline, RichStyle } from '../../../../content/rich/model.ts';
import { textOfInlines } from '../../../../content/rich/walk.ts';
import { traced } from '../../../../content/trace.ts';
import { codeSpan } from '../../markdown-escape.ts';
import { imageNode, lookOf } from './html-nodes.ts';
import { safeHtml, type HtmlSettings } from './safe-html.ts';

export interface InlineSettings extends HtmlSettings {
  isInTable?: boolean;
}

/** What can be put around inlines. Neighbours with the same key share it, and the empty key has none. */
interface Wrapper {
  keyOf(inline: Inline): string;
  /** `canMark` says whether Markdown would read emphasis marks around it. */
  wrap(inside: string, key: string, canMark: boolean): string;
}

/** More than a value needs escaped, since a mark or a tag may be put right beside any of these. */
const MARKS = /[\\`*~[\]]|<(?! )|&(?=#?\w*(?:;|$))|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

function destination(address: string): string {
  return address.replace(/[()\s<>\\|]|&(?=#?\w+;)/g, (mark) =>
    mark === '&' ? '&amp;' : encodeURIComponent(mark).replace('(', '%28').replace(')', '%29'),
  );
}

function styled(name: string, has: (style: RichStyle) => boolean | undefined, marks = ''): Wrapper {
  return {
    keyOf: (inline) => (inline.kind === 'text' && has(inline.style) ? name : ''),
    wrap: (inside, _key, canMark) =>
      marks && canMark ? marks + inside + marks : `<${name}>${inside}</${name}>`,
  };
}

function spanFor(inline: Inline): string {
  if (inline.kind !== 'text') return '';
  const span = element('span', [], {}, lookOf(inline.style));
  const html = safeHtml([span], { isInMarkdown: true, addressOf: () => undefined });
  return html === '<span></span>' ? '' : html.replace('</span>', '');
}

/** From the outside in. */
const WRAPPERS: Wrapper[] = [
  {
    keyOf: (inline) => (inline.kind === 'anchor' ? '' : (inline.link ?? '')),
    wrap: (inside, address) => `[${inside}](${destination(address)})`,
  },
  { keyOf: spanFor, wrap: (inside, startTag) => `${startTag}${inside}</span>` },
  styled('strong', ({ bold }) => bold, '**'),
  styled('em', ({ italic }) => italic, '*'),
  styled('s', ({ strikethrough }) => strikethrough, '~~'),
  styled('u', ({ underline }) => underline),
  styled('sub', ({ script }) => script === 'sub'),
  styled('sup', ({ script }) => script === 'super'),
];

function groupBy(inlines: Inline[], keyOf: (inline: Inline) => string): [string, Inline[]][] {
  const groups: [string, Inline[]][] = [];
  for (const inline of inlines) {
    const [key, last] = [keyOf(inline), groups.at(-1)];
    if (last?.[0] === key) last[1].push(inline);
    else groups.push([key, [inline]]);
  }
  return groups;
}

function escapeText(text: string, { isInTable }: InlineSettings): string {
  const escaped = text.replace(MARKS, '\\$&');
  return isInTable ? escaped.replaceAll('|', '\\|') : escaped;
}

function imageMarkdown(image: Image, settings: InlineSettings): string {
  const address = settings.addressOf(image.source);
  const description = escapeText(image.description.replace(/\s+/g, ' '), settings);
  if (address === undefined) return description;
  if (!image.width && !image.height && settings.origin === undefined)
    return `![${description}](${destination(address)})`;
  // Alone on its line, an `<img>` would start a block of HTML, in which escapes don't hold.
  return safeHtml([element('span', [imageNode(image)])], settings);
}

/** Text that needs no wrapper. Its line breaks stay `\n`. */
function leaves(inlines: Inline[], settings: InlineSettings): string {
  const kindOf = (inline: Inline): string =>
    inline.kind === 'text' && inline.style.isCode ? 'code' : inline.kind;
  const pieces = groupBy(inlines, kindOf).map(([kind, group]) => {
    const lines = textOfInlines(group).split('\n');
    if (kind === 'text')
      return lines.map((line) => traced(escapeText(line, settings), settings.origin)).join('\n');
    if (kind === 'code') {
      const pipe = settings.isInTable ? '\\|' : '|';
      return lines.map((line) => codeSpan(line.replaceAll('|', pipe), 1)).join('\n');
    }
    return group
      .map((inline) => {
        if (inline.kind === 'image') return imageMarkdown(inline, settings);
        const id = inline.kind === 'anchor' ? inline.name : undefined;
        return safeHtml([element('a', [], { id })], settings);
      })
      .join('');
  });
  return pieces.join('');
}

/** `isFenced` says for each end that a mark there has no letter and no other mark beside it. */
function wrapAll(
  inlines: Inline[],
  depth: number,
  isFenced: [before: boolean, after: boolean],
  settings: InlineSettings,
): string {
  const wrapper = WRAPPERS[depth];
  if (!wrapper) return leaves(inlines, settings);
  const groups = groupBy(inlines, (inline) => wrapper.keyOf(inline));
  const pieces: string[] = [];
  groups.forEach(([key, group], index) => {
    const [previous, next] = [pieces.at(-1), groups[index + 1]?.[1]];
    const before = previous === undefined ? isFenced[0] : /[\s(]$/.test(previous.slice(-1));
    const after = next ? /^[\s.,;:!?)]/.test(textOfInlines(next.slice(0, 1))) : isFenced[1];
    const whole = wrapAll(group, depth + 1, [before, after], settings);
    const inside = whole.trim();
    if (key === '' || inside === '') {
      pieces.push(whole);
      return;
    }
    const start = whole.slice(0, whole.length - whole.trimStart().length);
    const end = whole.slice(whole.trimEnd().length);
    const canMark = (before || start !== '') && (after || end !== '');
    const wrapped = start + wrapper.wrap(inside, key, canMark) + end;
    // An exclamation mark would make a picture of a link.
    if (wrapped.startsWith('[') && previous?.endsWith('!'))
      pieces[index - 1] = `${previous.slice(0, -1)}\\!`;
    pieces.push(wrapped);
  });
  return pieces.join('');
}

/** The lines of a paragraph. Marks that Markdown wouldn't read, as within a word, are written as HTML. */
export function inlineLines(inlines: Inline[], settings: InlineSettings): string[] {
  return wrapAll(inlines, 0, [true, true], settings).split('\n');
}
