import { Parser } from 'htmlparser2';
import { lastAtOrBefore, type Span } from '../../../syntax/span.ts';

export interface OutlineElement extends Span {
  name: string;
  attributes: Record<string, string>;
  innerStart: number;
  /** The same as `end` where there is no end tag. */
  innerEnd: number;
  children: OutlineNode[];
}

interface OutlineText extends Span {
  /** With its character references read. */
  text: string;
}

export type OutlineNode = OutlineElement | OutlineText;

const BLOCKS = new Set(
  `address article aside blockquote caption center col colgroup dd details dialog div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre section
  summary table tbody td tfoot th thead tr ul`.split(/\s+/),
);

/** As in a browser, deeper elements become siblings. */
const DEEPEST = 512;

/** The elements and texts of some HTML, with their offsets. */
export function readOutline(html: string): OutlineNode[] {
  const top: OutlineNode[] = [];
  const open: OutlineElement[] = [];
  const add = (node: OutlineNode): number =>
    (open[Math.min(open.length, DEEPEST) - 1]?.children ?? top).push(node);
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      const [start, end] = [parser.startIndex, parser.endIndex + 1];
      const element = {
        name,
        attributes,
        start,
        innerStart: end,
        innerEnd: end,
        end,
        children: [],
      };
      add(element);
      open.push(element);
    },
    ontext(text) {
      add({ text, start: parser.startIndex, end: parser.endIndex + 1 });
    },
    onclosetag(_name, isImplied) {
      const element = open.pop();
      if (!element) return;
      const last = element.children.at(-1)?.end ?? element.innerStart;
      element.innerEnd = isImplied ? last : Math.max(last, parser.startIndex);
      element.end = isImplied ? last : html.indexOf('>', parser.endIndex) + 1 || html.length;
    },
  });
  parser.end(html);
  return top;
}

/** Whether it is a block, or has one inside. */
export function holdsBlock(node: OutlineNode): node is OutlineElement {
  return 'name' in node && (BLOCKS.has(node.name) || node.children.some(holdsBlock));
}

/** Most markup with a block starts with one, and need not be parsed. */
export function hasBlocks(html: string): boolean {
  const first = /^<([a-z\d]+)(?: [^<>]*)?>/.exec(html)?.[1];
  return BLOCKS.has(first ?? '') || readOutline(html).some(holdsBlock);
}

export function isBlank(node: OutlineNode): boolean {
  return 'text' in node && !/[^ \t\r\n]/.test(node.text);
}

/** The elements whose content has this offset, from the outermost in. */
export function elementsAt(nodes: OutlineNode[], offset: number): OutlineElement[] {
  const node = nodes[lastAtOrBefore(nodes, offset, ({ start }) => start)];
  const isInside = node && 'name' in node && node.innerStart <= offset && offset < node.innerEnd;
  return isInside ? [node, ...elementsAt(node.children, offset)] : [];
}

export function isInLink(nodes: OutlineNode[], offset: number): boolean {
  return elementsAt(nodes, offset).some(({ name }) => name === 'a');
}
