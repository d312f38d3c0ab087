import MarkdownIt from 'markdown-it';
import { declared, descendants, isElement, isGap, type HtmlElement } from './html-node.ts';
import { refusalOfMarkdown } from './markdown-size.ts';
import { parseHtml } from './parse-html.ts';
import { readTree, type RichReader } from './read-html.ts';

const markdown = new MarkdownIt({ html: true });
// Addresses are checked with those of any HTML, which also tells the user.
markdown.validateLink = () => true;

/** `- [x] Done` gets a box. */
function markTask(item: HtmlElement): void {
  const first = item.children.find((node) => !isGap(node));
  const { children } = isElement(first) && first.name === 'p' ? first : item;
  const [text] = children;
  if (typeof text === 'string')
    children[0] = text.replace(/^\[([ x])\] /i, (_box, mark) => (mark === ' ' ? '☐ ' : '☑ '));
}

/** One paragraph is just its text, so that it can stand within a line. */
function unwrapLoneParagraph(body: HtmlElement): void {
  const [first, ...others] = body.children.filter((node) => !isGap(node));
  if (isElement(first) && first.name === 'p' && first.attributes.size === 0 && others.length === 0)
    body.children = first.children;
}

export const read: RichReader = (source, settings) => {
  const refusal = refusalOfMarkdown(source);
  if (refusal) throw refusal;
  const root = parseHtml(markdown.render(source));
  for (const element of descendants([root])) {
    if (element.name === 'body') unwrapLoneParagraph(element);
    if (element.name === 'li') markTask(element);
    // A column's heading is aligned like its cells.
    if (
      element.name === 'th' &&
      !declared(element, 'text-align') &&
      !element.attributes.has('align')
    )
      element.declarations.push(['text-align', 'start']);
  }
  return readTree(root, settings);
};
