import {
  paragraphOffsetIndex,
  type OoxmlNode,
  type OoxmlPackage,
} from '@docx-editor.dev/core/store';
import type { Paragraph, ParagraphFinder } from './contract.ts';

const WORD_NAMESPACE = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';

function descendants(node: OoxmlNode, name: string, found: OoxmlNode[] = []): OoxmlNode[] {
  if (node.kind === 'textValue') return found;
  if (node.localName === name && node.namespaceUri === WORD_NAMESPACE) found.push(node);
  for (const child of node.children) descendants(child, name, found);
  return found;
}

/** Nodes never change, and an edit leaves most of them in place. */
const known = new WeakMap<OoxmlNode, Paragraph>();

function describe(node: OoxmlNode): Paragraph | undefined {
  if (node.kind !== 'paragraph') return undefined;
  const { length, segments } = paragraphOffsetIndex(node);
  const starts = new Map(segments.map((segment) => [segment.node.id, segment.start]));
  const textOffsets = descendants(node, 't').map((text) => {
    const [value] = text.kind === 'textValue' ? [] : text.children;
    return starts.get(value?.id ?? '') ?? starts.get(text.id);
  });
  const paragraph = { id: node.id, length, textOffsets };
  known.set(node, paragraph);
  return paragraph;
}

function keyOf(path: string): string {
  return path.replace(/^\//, '').toLowerCase();
}

export function findParagraphsIn({ parts }: OoxmlPackage): ParagraphFinder {
  const roots = new Map([...parts.values()].map(({ name, root }) => [keyOf(name), root]));
  const ofParts = new Map<string, OoxmlNode[]>();
  return (part, index) => {
    const root = roots.get(keyOf(part));
    const nodes = ofParts.get(part) ?? (root ? descendants(root, 'p') : []);
    ofParts.set(part, nodes);
    const node = nodes[index];
    return node && (known.get(node) ?? describe(node));
  };
}
