import type { Block, Inline, Paragraph } from './model.ts';

/** The blocks that lie directly in a block. */
function blocksIn(block: Block): Block[] {
  switch (block.kind) {
    case 'quote':
      return block.blocks;
    case 'list':
      return block.items.flatMap((item) => item.blocks);
    case 'table':
      return block.rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.blocks));
    default:
      return [];
  }
}

/** At any depth, in reading order. It makes no lists on the way, since a table may have 100,000 cells. */
function visitParagraphs(blocks: Block[], visit: (paragraph: Paragraph) => void): void {
  for (const block of blocks) {
    if (block.kind === 'paragraph') visit(block);
    else if (block.kind !== 'table') visitParagraphs(blocksIn(block), visit);
    else
      for (const { cells } of block.rows)
        for (const cell of cells) visitParagraphs(cell.blocks, visit);
  }
}

function paragraphsIn(blocks: Block[]): Paragraph[] {
  const found: Paragraph[] = [];
  visitParagraphs(blocks, (paragraph) => found.push(paragraph));
  return found;
}

export function inlinesIn(blocks: Block[]): Inline[] {
  const found: Inline[] = [];
  visitParagraphs(blocks, ({ inlines }) => {
    for (const inline of inlines) found.push(inline);
  });
  return found;
}

export function textOfInlines(inlines: Inline[]): string {
  return inlines.map((inline) => (inline.kind === 'text' ? inline.text : '')).join('');
}

/** A line for each paragraph. */
export function plainText(blocks: Block[]): string {
  return paragraphsIn(blocks)
    .map(({ inlines }) => textOfInlines(inlines))
    .join('\n');
}

/** Whether a block is a paragraph that would lose nothing as part of another. */
export function isPlainParagraph(block: Block | undefined): block is Paragraph {
  if (block?.kind !== 'paragraph' || block.role) return false;
  const { align = 'start', ...others } = block.format;
  return (align === 'start' || align === 'left') && !Object.values(others).some(Boolean);
}
