/** Changes the nodes on the screen only where they differ from a new drawing, so that the rest needs no new layout. */

export function isElement(node: Node): node is Element {
  return node.nodeType === Node.ELEMENT_NODE;
}

function patchAttributes(shown: Element, wanted: Element): void {
  for (const name of shown.getAttributeNames()) {
    if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
  }
  for (const name of wanted.getAttributeNames()) {
    if (shown.getAttribute(name) === wanted.getAttribute(name)) continue;
    // A copy of the attribute brings its namespace along.
    shown.setAttributeNode(wanted.getAttributeNode(name)?.cloneNode() as Attr);
  }
}

function childrenOf(parent: Node): ChildNode[] {
  const children: ChildNode[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** How many nodes at the end of both lists read the same. Without it, a new paragraph would rewrite all later ones. */
function commonEnd(shown: Node[], wanted: Node[]): number {
  const most = Math.min(shown.length, wanted.length);
  let count = 0;
  while (count < most && shown.at(-1 - count)?.textContent === wanted.at(-1 - count)?.textContent)
    count++;
  return count;
}

function patchChildren(parent: Element, wantedParent: Element): void {
  const [shown, wanted] = [childrenOf(parent), childrenOf(wantedParent)];
  const surplus = shown.length - wanted.length;
  if (surplus !== 0) {
    const at = Math.min(shown.length, wanted.length) - commonEnd(shown, wanted);
    for (const node of shown.splice(at, Math.max(0, surplus))) node.remove();
    for (const node of wanted.splice(at, Math.max(0, -surplus)))
      parent.insertBefore(node, shown[at] ?? null);
  }
  for (const [index, node] of wanted.entries()) {
    const old = shown[index];
    if (old) patch(old, node);
  }
}

/** Makes `shown` equal to `wanted`, and uses `wanted` up. */
export function patch(shown: ChildNode, wanted: ChildNode): void {
  if (shown.isEqualNode(wanted)) return;
  if (shown.nodeName !== wanted.nodeName) {
    shown.replaceWith(wanted);
  } else if (isElement(shown) && isElement(wanted)) {
    patchAttributes(shown, wanted);
    patchChildren(shown, wanted);
  } else {
    shown.nodeValue = wanted.nodeValue;
  }
}
