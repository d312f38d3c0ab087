import { escapeXml, type XmlElement } from '../package/xml.ts';

/** New values for attributes; `undefined` removes one. */
export type Changes = Record<string, string | undefined>;

export interface Rules {
  /** What stands for the element and all that it holds, if it is not to be copied. */
  replace(element: XmlElement): string | undefined;
  change(element: XmlElement): Changes;
  /** More content, for the element's end. */
  append?(element: XmlElement): string;
}

/** Our own marks have such names, and nothing from outside may pass for one. */
export function hasReservedName({ name }: XmlElement): boolean {
  return /(^|:)galley-/.test(name);
}

/** The XML of an element as the rules change it, without comments and processing instructions. */
export function rewrite(element: XmlElement, rules: Rules): string {
  const replaced = hasReservedName(element) ? '' : rules.replace(element);
  if (replaced !== undefined) return replaced;
  const changes = rules.change(element);
  const startTag =
    Object.keys(changes).length > 0 ? element.startTagWith(changes) : element.startTag;
  const own =
    element.children.length > 0
      ? element.children.map((child) => rewrite(child, rules)).join('')
      : escapeXml(element.text);
  const inside = own + (rules.append?.(element) ?? '');
  return inside === '' ? `${startTag.slice(0, -1)}/>` : startTag + inside + element.endTag;
}
