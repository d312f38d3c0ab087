import { ElementStyle } from './element-style.ts';
import { Flow } from './flow.ts';
import { isElement, type HtmlElement, type HtmlNode } from './html-node.ts';
import { inherit, slotOf, type Inherited } from './inherited.ts';
import type { Block, Image } from './model.ts';
import { readList } from './read-list.ts';
import { readTable } from './read-table.ts';
import { richLimits } from './rich-limits.ts';

/** Reads nodes into blocks of their own, for an item or a cell. */
export type ReadBlocks = (nodes: HtmlNode[], around: Inherited) => Block[];

const BLOCKS = new Set(
  `address article aside blockquote caption center dd details dir div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre section summary
  table tbody td tfoot th thead tr ul`.split(/\s+/),
);
const QUOTATION_MARKS = ['“', '”'] as const;

function isBlock({ name }: HtmlElement, css: ElementStyle): boolean {
  const display = css.keyword('display') ?? '';
  if (/^(block|flex|grid|list-item)$/.test(display)) return true;
  return BLOCKS.has(name) && !(display === 'inline' && /^(div|p|dt|dd)$/.test(name));
}

function imageOf({ attributes }: HtmlElement, css: ElementStyle, link?: string): Image {
  return {
    kind: 'image',
    source: attributes.get('src')?.trim() ?? '',
    description: attributes.get('alt') ?? attributes.get('title') ?? '',
    width: css.width('width'),
    height: css.size('height'),
    maxWidth: css.width('max-width'),
    link,
  };
}

/** A form's field shows what it holds. */
function inputText({ attributes }: HtmlElement): string {
  const type = attributes.get('type')?.toLowerCase() ?? 'text';
  if (type === 'checkbox' || type === 'radio') return attributes.has('checked') ? '☑' : '☐';
  return type === 'hidden' || type === 'password' ? '' : (attributes.get('value') ?? '');
}

function readInline(element: HtmlElement, css: ElementStyle, inside: Inherited, flow: Flow): void {
  const { name, children } = element;
  const number = slotOf(element, inside);
  if (number !== undefined) {
    const { width, height, maxWidth, link } = imageOf(element, css, inside.link);
    flow.addObject({ kind: 'slot', number, width, height, maxWidth, link }, inside);
  } else if (name === 'img') flow.addObject(imageOf(element, css, inside.link), inside);
  else if (name === 'input') flow.addText(inputText(element), inside);
  else if (name === 'q')
    readNodes([QUOTATION_MARKS[0], ...children, QUOTATION_MARKS[1]], inside, flow);
  else if (name !== 'br') readNodes(children, inside, flow);
  // Word writes a page break as a `<br>` with a style.
  else if (!css.breaksPage('before') && !css.breaksPage('after')) flow.addLineBreak(inside);
}

/** The margins of an element go to the first and the last of its paragraphs. */
function addMargins(css: ElementStyle, first: Block | undefined, last: Block | undefined): void {
  const [top, bottom] = [css.length('margin-top'), css.length('margin-bottom')];
  if (first?.kind === 'paragraph' && top !== undefined)
    first.format.spaceBefore = Math.max(top, first.format.spaceBefore ?? 0);
  if (last?.kind === 'paragraph' && bottom !== undefined)
    last.format.spaceAfter = Math.max(bottom, last.format.spaceAfter ?? 0);
}

function readBlock(element: HtmlElement, css: ElementStyle, inside: Inherited, flow: Flow): void {
  const { name, children } = element;
  const read: ReadBlocks = (nodes, around) => {
    const inner = new Flow(flow);
    readNodes(nodes, around, inner);
    inner.endParagraph();
    return inner.blocks;
  };
  flow.endParagraph();
  const count = flow.blocks.length;
  let blocks: Block[] = [];
  if (name === 'hr') blocks = [{ kind: 'rule' }];
  else if (name === 'blockquote') blocks = [{ kind: 'quote', blocks: read(children, inside) }];
  else if (/^(ul|ol|menu|dir)$/.test(name)) blocks = readList(element, css, inside, read);
  else if (name === 'table' && inside.tableDepth < richLimits.tableDepth)
    blocks = readTable(element, css, inside, read);
  else readInline(element, css, inside, flow);

  for (const block of blocks) flow.addBlock(block);
  flow.endParagraph();
  const isEmpty = flow.blocks.length === count;
  if (isEmpty && name === 'p' && !css.breaksPage('before') && !css.breaksPage('after'))
    flow.addEmptyParagraph(inside);
  if (flow.blocks.length > count) addMargins(css, flow.blocks[count], flow.blocks.at(-1));
}

function readElement(element: HtmlElement, around: Inherited, flow: Flow): void {
  const css = new ElementStyle(element);
  if (css.keyword('display') === 'none') return;
  const standsAlone = isBlock(element, css);
  const inside = inherit(element, css, around, standsAlone || /^(html|body)$/.test(element.name));
  const id = element.attributes.get('id');

  if (css.breaksPage('before')) flow.addBlock({ kind: 'page-break' });
  if (id !== undefined) flow.addAnchor(id);
  if (standsAlone) readBlock(element, css, inside, flow);
  else readInline(element, css, inside, flow);
  if (css.breaksPage('after')) flow.addBlock({ kind: 'page-break' });
}

function readNodes(nodes: HtmlNode[], around: Inherited, flow: Flow): void {
  for (const node of nodes) {
    if (isElement(node)) readElement(node, around, flow);
    else flow.addText(node, around);
  }
}

export function readBlocks(nodes: HtmlNode[], slotAttribute?: string): Block[] {
  const flow = new Flow();
  readNodes(nodes, { style: {}, format: {}, tableDepth: 0, slotAttribute }, flow);
  // A lone line may go on in the tag's paragraph, so a break at its end counts.
  if (flow.blocks.length > 1) flow.endParagraph();
  return flow.blocks;
}
