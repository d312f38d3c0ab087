import { isInLink, readOutline, type OutlineNode } from './html-outline.ts';

export interface Heading {
  level: number;
  /** Where its text starts. */
  offset: number;
  content: OutlineNode[];
  isInLink: boolean;
}

/** In the order of the text. `offset` is where the HTML starts in the document. */
export function htmlHeadings(html: string, offset = 0): Heading[] {
  const outline = readOutline(html);
  const within = (node: OutlineNode): Heading[] => {
    if (!('name' in node) || node.name === 'template' || 'hidden' in node.attributes) return [];
    if (!/^h[1-6]$/.test(node.name)) return node.children.flatMap(within);
    return [
      {
        level: Number(node.name.slice(1)),
        offset: offset + node.innerStart,
        content: node.children,
        isInLink: isInLink(outline, node.start),
      },
    ];
  };
  return outline.flatMap(within);
}
