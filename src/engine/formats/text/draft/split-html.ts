import { applyEdits } from '../../../syntax/edits.ts';
import type { TextEdit } from '../../../types.ts';
import { characterReference, startTag } from '../html-escape.ts';
import { elementsAt, holdsBlock, isBlank, readOutline } from './html-outline.ts';
import type { OutlineElement, OutlineNode } from './html-outline.ts';
import type { PlacedMarkup } from './syntax.ts';

const PARAGRAPH = /^(p|h[1-6])$/;
const PHRASE =
  /^(a|abbr|b|bdi|bdo|big|cite|code|del|dfn|em|font|i|ins|kbd|label|mark|q|s|samp|small|span|strike|strong|sub|sup|time|tt|u|var)$/;

interface Block extends PlacedMarkup {
  /** The paragraph, if any, and the elements within it that are open at the mark. */
  around: OutlineElement[];
}

function textElementsAt(nodes: OutlineNode[], offset: number): OutlineElement[] {
  const open = elementsAt(nodes, offset);
  const outside = open.findLastIndex(({ name }) => !PHRASE.test(name));
  const around = open.slice(PARAGRAPH.test(open[outside]?.name ?? '') ? outside : outside + 1);
  // A link may hold whatever its parent may.
  return around.every(({ name }) => name === 'a') ? [] : around;
}

function showsNothing(node: OutlineNode): boolean {
  if (!('name' in node)) return isBlank(node);
  return PHRASE.test(node.name) && !node.attributes.id && node.children.every(showsNothing);
}

function endTags(elements: OutlineElement[]): string {
  return elements.reduce((tags, { name }) => `</${name}>${tags}`, '');
}

/** The content of a paragraph that is all of the markup, and has no look of its own. */
function loneParagraph(markup: string): string | undefined {
  const [only, ...others] = readOutline(markup).filter((node) => !isBlank(node));
  if (!only || others.length > 0 || !('name' in only) || only.name !== 'p') return undefined;
  const isPlain = Object.keys(only.attributes).length === 0;
  return isPlain ? markup.slice(only.innerStart, only.innerEnd) : undefined;
}

/** Splits one element that may hold text only, and hands its look on to the blocks that stood in it. */
class Splitter {
  private readonly html: string;
  private readonly host: OutlineElement;
  private isIdTaken = false;

  constructor(html: string, host: OutlineElement) {
    this.html = html;
    this.host = host;
  }

  split(blocks: Block[]): string {
    const { host } = this;
    let written = '';
    let previous = { end: host.innerStart, around: [host] };
    for (const block of [...blocks, undefined]) {
      written += this.part(previous, block ?? { start: host.innerEnd, around: [host] });
      if (!block) break;
      const edits = this.fit(readOutline(block.markup), block.around);
      written += applyEdits(block.markup, edits);
      previous = block;
    }
    return written;
  }

  /** The text between two blocks, without the elements that would be left empty at its ends. */
  private part(from: Pick<Block, 'end' | 'around'>, to: Pick<Block, 'start' | 'around'>): string {
    let [start, end] = [from.end, to.start];
    const hasText = (first: number, last: number): boolean =>
      /\S/.test(this.html.slice(first, last));
    if (readOutline(this.html.slice(start, end)).every(showsNothing)) return '';
    const [opened, closed] = [[...from.around], [...to.around]];
    for (let inner; (inner = opened.at(-1)) && !hasText(start, inner.innerEnd); opened.pop())
      start = inner.end;
    for (let inner; (inner = closed.at(-1)) && !hasText(inner.innerStart, end); closed.pop()) {
      if (inner.attributes.id) break;
      end = inner.start;
    }
    return this.startTags(opened) + this.html.slice(start, end) + endTags(closed);
  }

  /** An id goes to the first copy only. `own` attributes go before those of the element. */
  private copy(element: OutlineElement, name = element.name, own?: Record<string, string>): string {
    const { id, ...shared } = element.attributes;
    const keepsId = element === this.host && !this.isIdTaken && !own?.id;
    this.isIdTaken ||= keepsId;
    const both = (key: string, separator: string): string | undefined =>
      [shared[key], own?.[key]].filter(Boolean).join(separator) || undefined;
    const tag = startTag(name, {
      id: keepsId ? id : undefined,
      ...shared,
      ...own,
      class: both('class', ' '),
      style: both('style', ';'),
    });
    // In Markdown, a blank line in a value would end the HTML.
    return tag.replace(/[\r\n|]/g, characterReference);
  }

  private startTags(elements: OutlineElement[]): string {
    return elements.map((element) => this.copy(element)).join('');
  }

  /** Each stretch of text gets the elements around it, and each block the paragraph's attributes. */
  private fit(nodes: OutlineNode[], around: OutlineElement[]): TextEdit[] {
    const paragraph = around.find(({ name }) => PARAGRAPH.test(name));
    const phrases = around.filter((element) => element !== paragraph);
    const edits: TextEdit[] = [];
    const insert = (at: number, text: string): number => edits.push({ start: at, end: at, text });
    let stretch: OutlineNode[] = [];
    const endStretch = (): void => {
      const [first, last] = [stretch[0], stretch.at(-1)];
      if (first && last && !stretch.every(isBlank)) {
        insert(first.start, this.startTags(around));
        insert(last.end, endTags(around));
      }
      stretch = [];
    };

    for (const node of nodes) {
      if (!holdsBlock(node)) {
        stretch.push(node);
        continue;
      }
      endStretch();
      const { start, innerStart, innerEnd, end } = node;
      const isMerged = paragraph && node.name === 'p';
      const isWrapped = paragraph && !isMerged && Object.keys(paragraph.attributes).length > 0;
      if (isMerged)
        edits.push({
          start,
          end: innerStart,
          text: this.copy(paragraph, undefined, node.attributes),
        });
      if (isWrapped) insert(start, this.copy(paragraph, 'div'));
      for (const edit of this.fit(node.children, phrases)) edits.push(edit);
      if (isMerged) edits.push({ start: innerEnd, end, text: endTags([paragraph]) });
      if (isWrapped) insert(end, '</div>');
    }
    endStretch();
    return edits;
  }
}

/** Puts blocks in the place of their marks. The text on either side stays, in a paragraph of its own. */
export function splitHtml(html: string, blocks: PlacedMarkup[]): TextEdit[] {
  const outline = readOutline(html);
  const pasted: TextEdit[] = [];
  const byHost = new Map<OutlineElement, Block[]>();
  for (const block of blocks) {
    const around = textElementsAt(outline, block.start);
    const [host] = around;
    const text = host ? loneParagraph(block.markup) : block.markup;
    if (text !== undefined) pasted.push({ start: block.start, end: block.end, text });
    else if (host) {
      const others = byHost.get(host) ?? [];
      byHost.set(host, others);
      others.push({ ...block, around });
    }
  }
  // Edits must not overlap, so marks that lie within another edit wait for the next round.
  if (pasted.length > 0) return pasted;
  let reached = 0;
  return [...byHost]
    .sort(([a], [b]) => a.start - b.start)
    .flatMap(([host, inside]) => {
      if (host.start < reached) return [];
      reached = host.end;
      return { start: host.start, end: host.end, text: new Splitter(html, host).split(inside) };
    });
}
