import { TRACE_MARK, type Span } from '../../worker/protocol.ts';

const ORIGIN = 'data-galley-origin';
const MARKED = 'data-galley-marked';
const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

export const traceStyle = `
[${ORIGIN}] { cursor: pointer; border-radius: 2px; }
[${ORIGIN}]:hover { background: #1f5fd01a; }
[${MARKED}] { background: #1f5fd024; box-shadow: 0 0 0 1px #1f5fd0a0; }`;

function textNodesOf(root: Element): Text[] {
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes;
}

/** Turns the engine's marks around each tag's output into elements that know their tag. */
export function drawTraces(root: Element): void {
  let origin: string | undefined;
  for (const node of textNodesOf(root)) {
    // Texts and the offsets that marks carry take turns; the mark of an end carries none.
    const pieces: (string | undefined)[] = node.data.split(TRACE_MARK);
    if (pieces.length === 1 && origin === undefined) continue;
    const canWrap = node.parentElement?.namespaceURI === HTML_NAMESPACE;
    const nodes = pieces.flatMap((piece, index): (string | Node)[] => {
      if (index % 2 === 1) origin = piece;
      if (index % 2 === 1 || !piece) return [];
      if (origin === undefined || !canWrap) return [piece];
      // An element of our own, which no style of the template is aimed at.
      const element = document.createElement('galley-output');
      element.setAttribute(ORIGIN, origin);
      element.textContent = piece;
      return [element];
    });
    node.replaceWith(...nodes);
  }
  for (const element of root.querySelectorAll('[alt], [title]')) {
    for (const attribute of element.attributes)
      attribute.value = attribute.value.replace(TRACE_MARK, '');
  }
}

/** Where the tag that made an element starts. */
export function originOf(element: Element): number | undefined {
  const origin = element.closest(`[${ORIGIN}]`)?.getAttribute(ORIGIN);
  return origin ? Number(origin) : undefined;
}

/** Marks the output of the tags in a span of the template, and no other. Gives what it marked. */
export function markOutput(root: Element, tags: Span | undefined): Element[] {
  for (const element of root.querySelectorAll(`[${MARKED}]`)) element.removeAttribute(MARKED);
  if (!tags) return [];
  const marked = [...root.querySelectorAll(`[${ORIGIN}]`)].filter((element) => {
    const origin = Number(element.getAttribute(ORIGIN));
    return tags.start <= origin && origin < tags.end;
  });
  for (const element of marked) element.setAttribute(MARKED, '');
  return marked;
}
