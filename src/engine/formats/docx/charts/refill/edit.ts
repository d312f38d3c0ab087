import { rewrite } from '../../import/rewrite.ts';
import type { XmlElement } from '../../package/xml.ts';

/** Gives what stands for an element, or nothing to have it copied. */
export type Replace = (element: XmlElement) => string | undefined;

/** An element's XML, with descendants replaced. */
export function edited(element: XmlElement, replace: Replace): string {
  return rewrite(element, { replace, change: () => ({}) });
}

/** An element's XML with new children: `replace` changes those it has, and `added` goes before the first that `followers` names. */
export function withChildren(
  element: XmlElement,
  replace: Replace,
  added = '',
  followers: readonly string[] = [],
): string {
  const { children, startTag, endTag } = element;
  const pieces = children.map((child) => replace(child) ?? child.xml);
  const place = children.findIndex(({ name }) => followers.includes(name));
  pieces.splice(place < 0 ? pieces.length : place, 0, added);
  return startTag + pieces.join('') + endTag;
}

/** The `val` of a child, which is how a chart has its settings. */
export function settingOf(element: XmlElement | undefined, name: string): string | undefined {
  return element?.child(`c:${name}`)?.attribute('val');
}

export function indexOf(element: XmlElement): number {
  return Number(settingOf(element, 'idx') ?? 0);
}

/** Whether it takes something from the template's workbook, which is not kept. */
export function hasFormula(element: XmlElement): boolean {
  return element.find(({ name }) => name.endsWith(':f')).length > 0;
}
