export type Declaration = [property: string, value: string];

export interface HtmlElement {
  name: string;
  attributes: Map<string, string>;
  /** The CSS that applies to it, from style sheets and its own `style`. Later ones win. */
  declarations: Declaration[];
  children: HtmlNode[];
}

export type HtmlNode = HtmlElement | string;

/** A large table comes here millions of times, so it makes no list that it doesn't keep. */
function given(values: Record<string, string | number | undefined>): Declaration[] {
  const pairs: Declaration[] = [];
  for (const key in values) {
    const value = values[key];
    if (value !== undefined) pairs.push([key, String(value)]);
  }
  return pairs;
}

export function element(
  name: string,
  children: HtmlNode[] = [],
  attributes: Record<string, string | number | undefined> = {},
  style: Record<string, string | undefined> = {},
): HtmlElement {
  return { name, children, attributes: new Map(given(attributes)), declarations: given(style) };
}

export function isElement(node: HtmlNode | undefined): node is HtmlElement {
  return typeof node === 'object';
}

export function childrenNamed(parent: HtmlElement, ...names: string[]): HtmlElement[] {
  return parent.children.filter(isElement).filter(({ name }) => names.includes(name));
}

/** In document order. */
export function descendants(nodes: HtmlNode[], found: HtmlElement[] = []): HtmlElement[] {
  for (const node of nodes) {
    if (!isElement(node)) continue;
    found.push(node);
    descendants(node.children, found);
  }
  return found;
}

export function textIn(node: HtmlNode): string {
  return isElement(node) ? node.children.map(textIn).join('') : node;
}

export function classesOf({ attributes }: HtmlElement): string[] {
  return attributes.get('class')?.split(/\s+/) ?? [];
}

export function declared({ declarations }: HtmlElement, property: string): string | undefined {
  return declarations.findLast(([name]) => name === property)?.[1];
}

/** White space between elements. A no-break space is text. */
export function isGap(node: HtmlNode): boolean {
  return typeof node === 'string' && !/[^ \t\r\n]/.test(node);
}
