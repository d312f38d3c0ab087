import { element, isElement, isGap, type Declaration } from '../../../../content/rich/html-node.ts';
import type { HtmlElement, HtmlNode } from '../../../../content/rich/html-node.ts';
import { traced } from '../../../../content/trace.ts';
import { characterReference, escapeAttribute, escapeHtml } from '../../html-escape.ts';

export interface HtmlSettings {
  /** The address to write for a picture's source. Without one, its description stands in. */
  addressOf: (source: string) => string | undefined;
  /** In a Markdown template it has to stay on one line, and must not be read as Markdown. */
  isInMarkdown: boolean;
  /** Its own links leave their text only. */
  isInLink?: boolean;
  origin?: number;
}

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** Any other element leaves only its content. */
const ELEMENTS = words(
  `a abbr address article aside b bdi bdo big blockquote br caption center cite code col colgroup dd del
  details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hr i img ins kbd li
  mark ol p pre q rp rt ruby s samp section small span strike strong sub summary sup table tbody td
  tfoot th thead time tr tt u ul var wbr`,
);
const EMPTY_ELEMENTS = words('br col hr img wbr');
/** The reader has checked `href`, and left only the ids that links lead to. */
const ATTRIBUTES = words(
  `align alt bgcolor border cellpadding cellspacing class color colspan datetime dir face height hidden
  href id lang open reversed rowspan scope size span start title type valign value width`,
);
/** None of these can lay anything over the rest of the page. */
const PROPERTIES =
  /^((background|border|font|list-style|margin|padding|text|white-space|break|page-break)(-[a-z-]+)?|(min-|max-)?(width|height)|color|direction|display|float|clear|line-height|letter-spacing|vertical-align|table-layout|overflow-wrap|caption-side)$/;
const INHERITED = /^(font|color|direction|line-height|text-align)/;
const FUNCTIONS = /\b(rgba?|hsla?)\([\d\s.,%/]*\)/gi;
const PLAIN_VALUE = /^[\p{L}\p{N} #%.,'"/+_-]+$/u;
const MARKDOWN_MARKS = /[\r\n|*_`~[\]\\]/g;

function isSafe([property, value]: Declaration): boolean {
  const isPulledOut = property.startsWith('margin') && value.includes('-');
  return (
    PROPERTIES.test(property) && PLAIN_VALUE.test(value.replace(FUNCTIONS, '0')) && !isPulledOut
  );
}

function guarded(escaped: string, { isInMarkdown }: HtmlSettings): string {
  return isInMarkdown ? escaped.replace(MARKDOWN_MARKS, characterReference) : escaped;
}

function attributesOf(node: HtmlElement, src: string | undefined, settings: HtmlSettings): string {
  let written = '';
  const add = (name: string, value: string): void => {
    written += ` ${name}="${guarded(escapeAttribute(value, true), settings)}"`;
  };
  if (src !== undefined) add('src', src);
  for (const [name, value] of node.attributes)
    if (ATTRIBUTES.has(name) && (value !== '' || name !== 'class')) add(name, value);
  const style = node.declarations
    .filter(isSafe)
    .map(([property, value]) => `${property}: ${value}`);
  if (style.length > 0) add('style', style.join('; '));
  if (src !== undefined && settings.origin !== undefined)
    add('data-galley-origin', String(settings.origin));
  return written;
}

function textHtml(text: string, isPreformatted: boolean, settings: HtmlSettings): string {
  const isFolded = settings.isInMarkdown && !isPreformatted && isGap(text);
  const escaped = escapeHtml(isFolded ? text.replace(/\s+/, ' ') : text);
  return traced(guarded(escaped, settings), isGap(text) ? undefined : settings.origin);
}

/** What the body of a whole page hands down to its text goes to an element around it. */
function bodyHtml(body: HtmlElement, inside: string, settings: HtmlSettings): string {
  const holder = element('div', [], { dir: body.attributes.get('dir') });
  holder.declarations = body.declarations.filter(([property]) => INHERITED.test(property));
  const attributes = attributesOf(holder, undefined, settings);
  return attributes ? `<div${attributes}>${inside}</div>` : inside;
}

function nodeHtml(node: HtmlNode, isPreformatted: boolean, settings: HtmlSettings): string {
  if (!isElement(node)) return textHtml(node, isPreformatted, settings);
  const { name, attributes, children } = node;
  if (name === 'input' && attributes.get('type') === 'checkbox')
    return attributes.has('checked') ? '☑' : '☐';
  const src = name === 'img' ? settings.addressOf(attributes.get('src')?.trim() ?? '') : undefined;
  if (name === 'img' && src === undefined)
    return textHtml(attributes.get('alt') ?? '', false, settings);

  const isPre = name === 'pre';
  const inside = children
    .map((child) => nodeHtml(child, isPreformatted || isPre, settings))
    .join('');
  if (name === 'body') return bodyHtml(node, inside, settings);
  if (!ELEMENTS.has(name)) return inside;
  if (name === 'a' && settings.isInLink) {
    const target = element('span', [], { id: attributes.get('id') });
    return (attributes.has('id') ? nodeHtml(target, false, settings) : '') + inside;
  }
  const start = `<${name}${attributesOf(node, src, settings)}>`;
  return EMPTY_ELEMENTS.has(name) ? start : `${start}${inside}</${name}>`;
}

/** Writes what is on the lists above and nothing else, with every element closed. */
export function safeHtml(nodes: HtmlNode[], settings: HtmlSettings): string {
  return nodes.map((node) => nodeHtml(node, false, settings)).join('');
}
