import { ElementStyle } from './element-style.ts';
import { childrenNamed, isElement, isGap, type HtmlElement, type HtmlNode } from './html-node.ts';
import type { Inherited } from './inherited.ts';
import { MARKERS, type List, type ListItem, type Marker } from './model.ts';
import type { ReadBlocks } from './read-blocks.ts';

const TYPES = new Map<string, Marker>([
  ['1', 'decimal'],
  ['a', 'lower-latin'],
  ['A', 'upper-latin'],
  ['i', 'lower-roman'],
  ['I', 'upper-roman'],
  ['disc', 'disc'],
  ['circle', 'circle'],
  ['square', 'square'],
]);
const BULLETS: Marker[] = ['disc', 'circle', 'square', 'none'];
/** Word counts no further. */
const HIGHEST = 32_767;

function countOf({ attributes }: HtmlElement, name: string): number | undefined {
  const number = parseInt(attributes.get(name) ?? '');
  return Number.isNaN(number) ? undefined : Math.min(HIGHEST, Math.max(0, number));
}

/** What stands between the items, as editors put an inner list, goes with the item before it. */
function groupItems(nodes: HtmlNode[]): { item?: HtmlElement; nodes: HtmlNode[] }[] {
  const groups: { item?: HtmlElement; nodes: HtmlNode[] }[] = [];
  for (const node of nodes) {
    const last = groups.at(-1);
    if (isElement(node) && node.name === 'li') groups.push({ item: node, nodes: [node] });
    else if (last) last.nodes.push(node);
    else if (!isGap(node)) groups.push({ nodes: [node] });
  }
  return groups.filter(({ item }) => !item || new ElementStyle(item).keyword('display') !== 'none');
}

function markerOf(element: HtmlElement, css = new ElementStyle(element)): Marker | undefined {
  return css.oneOf('list-style-type', MARKERS) ?? TYPES.get(element.attributes.get('type') ?? '');
}

/** Nothing, for a list without items. */
export function readList(
  element: HtmlElement,
  css: ElementStyle,
  inside: Inherited,
  read: ReadBlocks,
): List[] {
  const groups = groupItems(element.children);
  const [first] = childrenNamed(element, 'li');
  const marker = (first && markerOf(first)) ?? markerOf(element, css);
  const isReversed = element.attributes.has('reversed');
  const start = countOf(element, 'start') ?? (isReversed ? Math.min(HIGHEST, groups.length) : 1);
  const items = groups.map(({ item, nodes }, index): ListItem => {
    const counted = isReversed ? Math.max(0, start - index) : undefined;
    return { blocks: read(nodes, inside), number: (item && countOf(item, 'value')) ?? counted };
  });
  const isOrdered = marker ? !BULLETS.includes(marker) : element.name === 'ol';
  return items.length > 0 ? [{ kind: 'list', isOrdered, marker, start, items }] : [];
}
