import { defaultTreeAdapter, html, parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { dropUnwritable } from '../../evaluate/print.ts';
import { ContentError } from '../resources.ts';
import { element, isGap, type HtmlElement, type HtmlNode } from './html-node.ts';
import { richLimits } from './rich-limits.ts';
import { applyStyles } from './style-sheet.ts';

/** Elements whose content is not text to read. */
const UNSHOWN = new Set(
  `head title meta link base script style template iframe frameset object embed applet noembed
  noframes audio video canvas map datalist select xml`.split(/\s+/),
);
const STARTS_INSIDE_TABLE = /^\s*<(tr|td|th|thead|tbody|tfoot|caption|colgroup)[\s>]/i;

function tooMuch(what: string): ContentError {
  return new ContentError(`has ${what}. Simplify it, or split it up.`, { code: 'limit-exceeded' });
}

/** The limits hold while it parses, since the time for that grows with the square of the depth. */
function parseWithinLimits(source: string): Tree.Document {
  let depth = 0;
  let count = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > richLimits.depth)
        throw tooMuch(`elements nested more than ${richLimits.depth} deep`);
      if (++count > richLimits.elements)
        throw tooMuch(`more than ${richLimits.elements.toLocaleString('en-US')} elements`);
    },
    onItemPop(): void {
      depth--;
    },
  };
  return parse(source, { treeAdapter, scriptingEnabled: false, sourceCodeLocationInfo: true });
}

function convert(node: Tree.ChildNode, sheets: string[]): HtmlNode[] {
  // A character reference can spell what no document may hold.
  if (defaultTreeAdapter.isTextNode(node)) return [dropUnwritable(node.value)];
  if (!defaultTreeAdapter.isElementNode(node) || node.namespaceURI !== html.NS.HTML) return [];

  const name = node.tagName;
  const children = node.childNodes.flatMap((child) => convert(child, sheets));
  if (name === 'style') sheets.push(children.filter((child) => typeof child === 'string').join(''));
  // The parser makes these where a list or a table stands inside a paragraph.
  const isStray = name === 'p' && !node.sourceCodeLocation?.endTag && children.every(isGap);
  if (UNSHOWN.has(name) || isStray) return [];
  const attributes = new Map(node.attrs.map(({ name, value }) => [name, dropUnwritable(value)]));
  return [{ name, attributes, declarations: [], children }];
}

/** Reads a fragment or a whole page as a browser does, and gives a root whose elements know their CSS. */
export function parseHtml(source: string): HtmlElement {
  const whole = STARTS_INSIDE_TABLE.test(source) ? `<table>${source}` : source;
  const sheets: string[] = [];
  const nodes = parseWithinLimits(`<!doctype html>${whole}`).childNodes;
  const root = element(
    '',
    nodes.flatMap((node) => convert(node, sheets)),
  );
  applyStyles(root, sheets.join('\n'));
  return root;
}
