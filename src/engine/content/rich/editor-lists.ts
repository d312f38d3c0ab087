/** Word and the Quill editor write a list as a flat row of items that each name their level. */
import {
  classesOf,
  declared,
  descendants,
  element,
  isElement,
  isGap,
  textIn,
  type HtmlElement,
  type HtmlNode,
} from './html-node.ts';

interface FlatItem {
  item: HtmlElement;
  /** From 1. */
  level: number;
  /** Items of one level stay in one list while this is the same. */
  key: string;
  /** The list that it starts, if it is the first. */
  list: HtmlElement;
}

const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50 };
const LIST_BOX = /^(margin|text-indent|mso-)/;

function romanValue(numeral: string): number {
  const digits = Array.from(numeral, (letter) => ROMAN[letter] ?? 0);
  return digits.reduce(
    (sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit),
    0,
  );
}

/** The list whose first item has this label, such as "3.", "b)" or a bullet. */
function listFor(label: string): HtmlElement {
  const digits = /(\d+)[.)]?$/.exec(label)?.[1];
  if (digits) return element('ol', [], { start: digits === '1' ? undefined : digits });
  const letters = /^\(?([a-z]+)[.)]$/i.exec(label)?.[1];
  if (!letters) return element('ul');
  const lower = letters.toLowerCase();
  const isRoman = /^(i|[ivxl]{2,})$/.test(lower);
  const type = isRoman ? 'i' : 'a';
  const start = isRoman ? romanValue(lower) : lower.charCodeAt(0) - 96;
  return element('ol', [], {
    type: lower === letters ? type : type.toUpperCase(),
    start: start === 1 ? undefined : start,
  });
}

function wordItem(node: HtmlElement): FlatItem | undefined {
  const [, id, level] = /^(l\d+) level(\d)/i.exec(declared(node, 'mso-list') ?? '') ?? [];
  if (node.name !== 'p' || !id) return undefined;
  const label = descendants(node.children).find(
    (inner) => declared(inner, 'mso-list')?.toLowerCase() === 'ignore',
  );
  const list = listFor(label ? textIn(label).trim().slice(0, 20) : '');
  if (label) label.children = [];
  const declarations = node.declarations.filter(([property]) => !LIST_BOX.test(property));
  const item = { ...element('li', node.children), declarations };
  return { item, list, level: Number(level), key: `${id} ${list.name}` };
}

function quillItem(item: HtmlElement, parent: HtmlElement): FlatItem {
  const kind = item.attributes.get('data-list');
  const indent = classesOf(item).find((name) => /^ql-indent-\d$/.test(name));
  let { name } = parent;
  if (kind !== undefined) name = kind === 'ordered' ? 'ol' : 'ul';
  if (kind?.endsWith('checked')) item.children.unshift(kind === 'checked' ? '☑ ' : '☐ ');
  item.attributes.delete('data-list');
  item.attributes.set(
    'class',
    classesOf(item)
      .filter((other) => other !== indent)
      .join(' '),
  );
  return { item, list: element(name), level: Number(indent?.at(-1) ?? 0) + 1, key: name };
}

function isQuillList({ name, children }: HtmlElement): boolean {
  const isMarked = (item: HtmlElement): boolean =>
    item.attributes.has('data-list') ||
    classesOf(item).some((other) => /^ql-indent-\d$/.test(other));
  return (name === 'ol' || name === 'ul') && children.filter(isElement).some(isMarked);
}

function flatItems(node: HtmlElement, parent: HtmlElement): FlatItem[] | undefined {
  if (isQuillList(node))
    return node.children.filter(isElement).map((item) => quillItem(item, node));
  if (node.name === 'li' && !/^(ul|ol|menu|dir)$/.test(parent.name))
    return [{ item: node, list: element('ul'), level: 1, key: 'stray' }];
  const item = wordItem(node);
  return item && [item];
}

/** Makes real lists of such items, and of an `<li>` that has no list. */
export function nestLists(parent: HtmlElement): void {
  const children: HtmlNode[] = [];
  let open: FlatItem[] = [];

  function add(next: FlatItem): void {
    open = open.filter(
      ({ level, key }) => level < next.level || (level === next.level && key === next.key),
    );
    const outer = open.at(-1);
    if (outer?.level === next.level) {
      outer.list.children.push(next.item);
      outer.item = next.item;
      return;
    }
    next.list.children.push(next.item);
    (outer?.item.children ?? children).push(next.list);
    open.push(next);
  }

  for (const node of parent.children) {
    if (isElement(node)) nestLists(node);
    const items = isElement(node) ? flatItems(node, parent) : undefined;
    if (items) items.forEach(add);
    else if (open.length === 0 || !isGap(node)) {
      open = [];
      children.push(node);
    }
  }
  parent.children = children;
}
