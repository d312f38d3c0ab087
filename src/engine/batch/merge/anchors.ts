const TARGET = /(<[a-z][^<>]*?\s(?:id|name)\s*=\s*["']?)([^\s"'<>]+)/gi;
const LINK = /(\shref\s*=\s*["']?#|\]\(#)([^\s"'<>)]+)/gi;

/**
 * Gives the places that a document links to names of their own, so that its notes and contents don't
 * lead into another. Ids that nothing links to, or that `styles` selects, stay as they are.
 */
export function withOwnAnchors(text: string, number: number, styles = ''): string {
  const linked = new Set(Array.from(text.matchAll(LINK), ([, , name]) => name));
  if (linked.size === 0) return text;
  const renamed = new Set(
    Array.from(text.matchAll(TARGET), ([, , name = '']) => name).filter(
      (name) => linked.has(name) && !styles.includes(`#${name}`),
    ),
  );
  const rename = (whole: string, _start: string, name: string): string =>
    renamed.has(name) ? `${whole}_${number}` : whole;
  return text.replace(TARGET, rename).replace(LINK, rename);
}
