import { limits } from '../limits.ts';
import type { ParsedTemplate, Story } from '../syntax/parse.ts';
import { lastAtOrBefore, spansWithin, type Span } from '../syntax/span.ts';
import type { Section, Tag } from '../syntax/tag.ts';

/** A stretch of the template with one scope: all of it, or the inside of a section. */
export interface Block {
  parent?: Block;
  open?: Tag;
  /** Absent for a section that is never closed, which is taken to reach as far as it can. */
  close?: Tag;
  extent: Span;
  depth: number;
  /** The tags that are worked out in this scope, in order. Those that open its sections are among them. */
  tags: Tag[];
  children: Block[];
}

function holds({ extent, close }: Block, offset: number): boolean {
  if (offset < extent.start) return false;
  return offset < extent.end || offset === (close?.start ?? extent.end);
}

/** A block that has no place in the tree yet. The block around it is the one that holds `from`. */
type Stretch = Pick<Block, 'close' | 'extent'> & { open: Tag; from: number };

/** A loop over some columns of several rows has a block in each row. */
function stretchesOf(open: Tag, section: Section | undefined, story: Story): Stretch[] {
  const { close, extent = { start: open.end, end: story.end }, scopes } = section ?? {};
  if (!scopes) return [{ open, close, extent, from: Math.min(open.start, extent.start) }];
  return scopes.map((scope) => ({ open, close, extent: scope, from: scope.start }));
}

/** The scopes of a template as a tree. Unlike a program, it has the sections with mistakes too. */
export class Blocks {
  readonly root: Block = { extent: { start: 0, end: Infinity }, depth: 0, tags: [], children: [] };
  private readonly stories: { start: number; outer: Block; blocks: Block[] }[] = [];
  private readonly opened = new Map<Tag, Block>();

  constructor({ stories, tags, sections }: ParsedTemplate) {
    const sectionOf = new Map(sections.map((section) => [section.open, section]));
    for (const story of stories) {
      const inStory = spansWithin(tags, story);
      const pending = inStory
        .filter((tag) => tag.role === 'open')
        .flatMap((open) => stretchesOf(open, sectionOf.get(open), story))
        .sort((a, b) => a.extent.start - b.extent.start || b.extent.end - a.extent.end);
      this.addStory(story, pending);
      for (const tag of inStory) {
        if (tag.role !== 'close')
          (this.opened.get(tag)?.parent ?? this.at(tag.start)).tags.push(tag);
      }
    }
  }

  /** The innermost block around an offset. */
  at(offset: number): Block {
    const story = this.stories[lastAtOrBefore(this.stories, offset, ({ start }) => start)];
    if (!story) return this.root;
    let block = story.blocks[lastAtOrBefore(story.blocks, offset, ({ extent }) => extent.start)];
    while (block && block !== story.outer && !holds(block, offset)) block = block.parent;
    return block ?? story.outer;
  }

  openedBy(tag: Tag): Block | undefined {
    return this.opened.get(tag);
  }

  private addStory(story: Story, stretches: Stretch[]): void {
    const outer = story.anchor === undefined ? this.root : this.at(story.anchor);
    const blocks: Block[] = [];
    let parent = outer;
    for (const { open, close, extent, from } of stretches) {
      while (parent !== outer && !holds(parent, from)) parent = parent.parent ?? outer;
      if (parent.depth >= limits.sectionDepth) continue;
      const end = parent === outer ? extent.end : Math.min(extent.end, parent.extent.end);
      const block: Block = {
        parent,
        open,
        close,
        extent: { ...extent, end },
        depth: parent.depth + 1,
        tags: [],
        children: [],
      };
      parent.children.push(block);
      blocks.push(block);
      // The tag is worked out in the outermost of its places, which an analysis comes to first.
      if (block.depth < (this.opened.get(open)?.depth ?? Infinity)) this.opened.set(open, block);
      parent = block;
    }
    this.stories.push({ start: story.start, outer, blocks });
  }
}
