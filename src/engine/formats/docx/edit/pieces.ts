import type { Span } from '../../../syntax/span.ts';
import { CONTROL_BINDINGS, runContent, sharedDepth, WRAPPER_PROPERTIES } from '../markup.ts';
import type { XmlElement } from '../package/xml.ts';
import type { Field, Inline, Paragraph } from '../view/model.ts';

/** A part of a paragraph that is being rewritten. */
export interface Piece {
  kind: Inline['kind'];
  /** The text, for the kinds `text` and `tab`; else the XML. */
  content: string;
  /** The start of its run: the start tag and the properties. Empty for what stands outside runs. */
  runStart: string;
  runEnd: string;
  /** Pieces of the same run are written as one. */
  run: object | undefined;
  wrappers: readonly XmlElement[];
  field?: Field;
  node?: XmlElement;
}

export function isTyped({ kind }: Piece): boolean {
  return kind === 'text' || kind === 'tab';
}

function pieceOf({ kind, node, run, wrappers, field }: Inline, text: string): Piece {
  return {
    kind,
    content: kind === 'text' || kind === 'tab' ? text : node.xml,
    runStart: run ? run.startTag + (run.child('w:rPr')?.xml ?? '') : '',
    runEnd: run?.endTag ?? '',
    run,
    wrappers,
    field,
    node,
  };
}

export function hiddenPiece(node: XmlElement): Piece {
  return {
    kind: 'hidden',
    content: node.xml,
    runStart: '',
    runEnd: '',
    run: undefined,
    wrappers: [],
    node,
  };
}

/** The paragraph's pieces before a range, inside it and after it. What has no width goes with the side that keeps it nearest to its text. */
export function cutParagraph(
  paragraph: Paragraph,
  text: string,
  range: Span,
): Record<'before' | 'inside' | 'after', Piece[]> {
  const sides: Record<'before' | 'inside' | 'after', Piece[]> = {
    before: [],
    inside: [],
    after: [],
  };
  for (const inline of paragraph.inlines) {
    const { start, end } = inline;
    if (start === end) {
      const laterSide = start < range.end ? 'inside' : 'after';
      const side = start < range.start ? 'before' : laterSide;
      sides[side].push(pieceOf(inline, ''));
      continue;
    }
    const cuts = {
      before: [start, range.start],
      inside: [range.start, range.end],
      after: [range.end, end],
    } as const;
    for (const side of ['before', 'inside', 'after'] as const) {
      const from = Math.max(start, cuts[side][0]);
      const to = Math.min(end, cuts[side][1]);
      if (from < to) sides[side].push(pieceOf(inline, text.slice(from, to)));
    }
  }
  return sides;
}

function wrapperStart(wrapper: XmlElement, isEdited: boolean): string {
  const properties = wrapper.children.filter((child) => WRAPPER_PROPERTIES.has(child.name));
  const bindings = isEdited
    ? properties.flatMap((child) => child.children).filter(({ name }) => CONTROL_BINDINGS.has(name))
    : [];
  const xml = properties.map((child) => child.xml).join('');
  return wrapper.startTag + bindings.reduce((kept, binding) => kept.replace(binding.xml, ''), xml);
}

/** The XML of the pieces. `editedWrappers` lose their link to stored data, which would undo the edit. */
export function writePieces(
  pieces: readonly Piece[],
  editedWrappers: readonly XmlElement[],
): string {
  let xml = '';
  let text: string | undefined;
  let previous: Piece | undefined;

  function moveTo(next: Piece | undefined): void {
    const isSameRun = next?.run !== undefined && next.run === previous?.run;
    if (text !== undefined && !(isSameRun && isTyped(next))) {
      xml += runContent(text);
      text = undefined;
    }
    if (isSameRun) return;
    const [from, to] = [previous?.wrappers ?? [], next?.wrappers ?? []];
    const shared = sharedDepth(from, to);
    xml += previous?.runEnd ?? '';
    for (const wrapper of from.slice(shared).reverse()) xml += wrapper.endTag;
    for (const wrapper of to.slice(shared))
      xml += wrapperStart(wrapper, editedWrappers.includes(wrapper));
    xml += next?.runStart ?? '';
  }

  for (const piece of pieces) {
    moveTo(piece);
    if (isTyped(piece)) text = (text ?? '') + piece.content;
    else xml += piece.content;
    previous = piece;
  }
  moveTo(undefined);
  return xml;
}
