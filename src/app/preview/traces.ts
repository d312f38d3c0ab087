import { BEFORE_PICTURE, TRACE_MARK, type Appearance, type Span } from '../../worker/protocol.ts';

const ORIGIN = 'data-galley-origin';
const PASS = 'data-galley-pass';
const MARKED = 'data-galley-marked';
export const OUTPUT = `[${ORIGIN}]`;
const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

export const traceStyle = `
[${ORIGIN}] { cursor: pointer; border-radius: 2px; }
[${ORIGIN}]:hover { background: #1f5fd01a; }
[${MARKED}] { background: #1f5fd024; box-shadow: 0 0 0 1px #1f5fd0a0; }
img[${MARKED}] { background: none; box-shadow: 0 0 0 3px #1f5fd0a0; }`;

function textNodesOf(root: Element): Text[] {
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes;
}

/** In Word's preview a text leads each picture; in HTML's the picture knows its tag, but not its pass. */
function tracePictures(root: Element): void {
  const passes = new Map<number, number>();
  let lead: Element | undefined;
  for (const element of root.querySelectorAll(`[${ORIGIN}], img`)) {
    if (element.localName !== 'img') {
      lead = element.textContent === BEFORE_PICTURE ? element : undefined;
    } else if (lead) {
      for (const { name, value } of lead.attributes) element.setAttribute(name, value);
      lead.remove();
      lead = undefined;
    } else if (element.hasAttribute(ORIGIN)) {
      const pass = (passes.get(originOf(element)) ?? -1) + 1;
      passes.set(originOf(element), pass);
      element.setAttribute(PASS, String(pass));
    }
  }
}

/** Turns the engine's marks around each tag's output into elements that know their tag. */
export function drawTraces(root: Element): void {
  let origin: string | undefined;
  const passes = new Map<string | undefined, number>();
  for (const node of textNodesOf(root)) {
    // Texts and the offsets that marks carry take turns; the mark of an end carries none.
    const pieces: (string | undefined)[] = node.data.split(TRACE_MARK);
    if (pieces.length === 1 && origin === undefined) continue;
    const canWrap = node.parentElement?.namespaceURI === HTML_NAMESPACE;
    const nodes = pieces.flatMap((piece, index): (string | Node)[] => {
      if (index % 2 === 1) {
        origin = piece;
        passes.set(origin, (passes.get(origin) ?? -1) + 1);
      }
      if (index % 2 === 1 || !piece) return [];
      if (origin === undefined || !canWrap) return [piece];
      // An element of our own, which no style of the template is aimed at.
      const element = document.createElement('galley-output');
      element.setAttribute(ORIGIN, origin);
      element.setAttribute(PASS, String(passes.get(origin)));
      element.textContent = piece;
      return [element];
    });
    node.replaceWith(...nodes);
  }
  tracePictures(root);
  for (const element of root.querySelectorAll('[alt], [title]')) {
    for (const attribute of element.attributes)
      attribute.value = attribute.value.replace(TRACE_MARK, '');
  }
}

function outputsIn(root: Element): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(`[${ORIGIN}]`)];
}

function originOf(output: Element): number {
  return Number(output.getAttribute(ORIGIN));
}

/** Where the tag that made an element starts, and which of its outputs the element is part of. */
export function outputAt(element: Element): { origin: number; pass: number } | undefined {
  const output = element.closest(`[${ORIGIN}]`);
  return output ? { origin: originOf(output), pass: Number(output.getAttribute(PASS)) } : undefined;
}

/** The outputs of the tags in a span of the template. */
export function outputsOfTags(root: Element, { start, end }: Span): Element[] {
  return outputsIn(root).filter((output) => start <= originOf(output) && originOf(output) < end);
}

/** Where a tag has more outputs than passes, as rich text does, they can't be told apart, and all count. */
export function outputsOfField(root: Element, appearances: Appearance[]): Element[] {
  const outputs = outputsIn(root);
  return appearances.flatMap(({ origin, passes, passCount }) => {
    const ofTag = outputs.filter((output) => originOf(output) === origin);
    const passOf = (output: Element): number => Number(output.getAttribute(PASS));
    if (!passes || ofTag.some((output) => passOf(output) >= passCount)) return ofTag;
    return ofTag.filter((output) => passes.includes(passOf(output)));
  });
}

export function markOutput(root: Element, marked: Element[]): void {
  for (const element of root.querySelectorAll(`[${MARKED}]`)) element.removeAttribute(MARKED);
  for (const element of marked) element.setAttribute(MARKED, '');
}
