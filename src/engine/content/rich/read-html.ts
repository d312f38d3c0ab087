import type { ContentError } from '../resources.ts';
import { nestLists } from './editor-lists.ts';
import { classesOf, descendants, isElement, type HtmlElement, type HtmlNode } from './html-node.ts';
import { checkLinks } from './links.ts';
import type { RichText } from './model.ts';
import { parseHtml } from './parse-html.ts';
import { readBlocks } from './read-blocks.ts';

export interface ReadSettings {
  /** Drops paragraphs that hold nothing but spaces and line breaks. */
  dropsEmptyParagraphs?: boolean;
  /** An element with this attribute is a slot, and the value is its number. Never given for HTML from the data. */
  slotAttribute?: string;
  /** Told of what is left out, while the rest is read. */
  report: (error: ContentError) => void;
}

/** Throws a `ContentError` for a text that is past the limits. */
export type RichReader = (source: string, settings: ReadSettings) => RichText;

function isBlank(node: HtmlNode): boolean {
  if (!isElement(node)) return node.trim() === '';
  const breaksPage = node.declarations.some(([property]) => /break-(before|after)$/.test(property));
  return (
    !breaksPage && !/^(img|hr|input|table|li)$/.test(node.name) && node.children.every(isBlank)
  );
}

function dropEmptyParagraphs(parent: HtmlElement): void {
  parent.children = parent.children.filter(
    (node) => !(isElement(node) && /^(p|div)$/.test(node.name) && isBlank(node)),
  );
}

/** CKEditor keeps the lines of its tables in a style sheet that doesn't come along. */
function ruleEditorTable(figure: HtmlElement): void {
  if (figure.name !== 'figure' || !classesOf(figure).includes('table')) return;
  const table = figure.children.filter(isElement).find(({ name }) => name === 'table');
  if (table && !table.attributes.has('border')) table.attributes.set('border', '1');
}

export function readTree(root: HtmlElement, settings: ReadSettings): RichText {
  nestLists(root);
  const elements = descendants([root]);
  if (settings.dropsEmptyParagraphs) elements.forEach(dropEmptyParagraphs);
  elements.forEach(ruleEditorTable);
  checkLinks(elements, settings.report);
  const blocks = readBlocks(root.children, settings.slotAttribute);
  return { kind: 'rich', blocks, html: root.children };
}

export const read: RichReader = (source, settings) => readTree(parseHtml(source), settings);
