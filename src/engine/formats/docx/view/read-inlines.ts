import type { Span } from '../../../syntax/span.ts';
import { INLINE_WRAPPERS, WRAPPER_PROPERTIES } from '../markup.ts';
import type { XmlElement } from '../package/xml.ts';
import { fieldMark, isComputedField, isGeneratedList, markFor } from './marks.ts';
import type { Field, Inline } from './model.ts';
import type { ViewText } from './view-text.ts';

type Leaf = Pick<Inline, 'node' | 'run' | 'wrappers'>;

type Shown = Span & Pick<Inline, 'kind'>;

/** Spelled out, since spreading objects took a tenth of the time to read a template. */
function inlineOf({ node, run, wrappers }: Leaf, field: Field | undefined, shown: Shown): Inline {
  return { node, run, wrappers, field, kind: shown.kind, start: shown.start, end: shown.end };
}

function shownAs(kind: Inline['kind'], { start, end }: Span): Shown {
  return { kind, start, end };
}

/** A run or wrapper with nothing in it is a leaf itself. */
function leavesOf(
  parent: XmlElement,
  wrappers: readonly XmlElement[],
  leaves: Leaf[] = [],
): Leaf[] {
  for (const node of parent.children) {
    if (node.name === 'w:pPr' || WRAPPER_PROPERTIES.has(node.name)) continue;
    const countBefore = leaves.length;
    if (node.name === 'w:r') {
      for (const child of node.children)
        if (child.name !== 'w:rPr') leaves.push({ node: child, run: node, wrappers });
    } else if (INLINE_WRAPPERS.has(node.name)) {
      leavesOf(node, [...wrappers, node], leaves);
    }
    if (leaves.length === countBefore) leaves.push({ node, run: undefined, wrappers });
  }
  return leaves;
}

/** The instruction of the field that begins at `index`, as far as it stands in this paragraph. */
function readField(leaves: Leaf[], index: number): Field {
  const instructionNodes: XmlElement[] = [];
  for (let next = index + 1; next < leaves.length; next++) {
    const node = leaves[next]?.node;
    if (node?.name === 'w:fldChar') break;
    if (node?.name === 'w:instrText') instructionNodes.push(node);
  }
  const instruction = instructionNodes.map((node) => node.text).join('');
  return { instruction, instructionNodes, isInResult: false };
}

/** Writes the paragraphs of one story into the text view. Fields may run from one into the next. */
export class InlineReader {
  private readonly text: ViewText;
  private readonly openFields: Field[] = [];

  constructor(text: ViewText) {
    this.text = text;
  }

  get isInGeneratedList(): boolean {
    return this.openFields.some((field) => isGeneratedList(field.instruction));
  }

  /** `markOf` may name a leaf better than the default does. */
  read(paragraph: XmlElement, markOf: (node: XmlElement) => string | undefined): Inline[] {
    const leaves = leavesOf(paragraph, []);
    return leaves.map((leaf, index): Inline => {
      if (leaf.node.name === 'w:fldChar') return this.fieldCharacter(leaf, leaves, index);
      const field = this.openFields.at(-1);
      return inlineOf(leaf, field, this.show(leaf, leaves[index - 1], markOf));
    });
  }

  private fieldCharacter(leaf: Leaf, leaves: Leaf[], index: number): Inline {
    const type = leaf.node.attribute('w:fldCharType');
    let shown = '';
    if (type === 'begin') {
      const field = readField(leaves, index);
      if (!this.isHidden(leaf) && !this.isInGeneratedList) shown = fieldMark(field.instruction);
      this.openFields.push(field);
    }
    const field = type === 'end' ? this.openFields.pop() : this.openFields.at(-1);
    if (field && type === 'separate') field.isInResult = true;
    return inlineOf(leaf, field, this.mark(shown));
  }

  private isHidden({ wrappers }: Leaf): boolean {
    if (this.isInGeneratedList) return false;
    const isComputed = (wrapper: XmlElement): boolean =>
      wrapper.name === 'w:fldSimple' && isComputedField(wrapper.attribute('w:instr') ?? '');
    return (
      wrappers.some(isComputed) ||
      this.openFields.some((field) => !field.isInResult || isComputedField(field.instruction))
    );
  }

  private show(
    leaf: Leaf,
    previous: Leaf | undefined,
    markOf: (node: XmlElement) => string | undefined,
  ): Shown {
    const { node, run, wrappers } = leaf;
    const simpleField = [...wrappers, node].find((element) => element.name === 'w:fldSimple');
    const named = markOf(node);
    if (simpleField && (simpleField === node || this.isHidden(leaf))) {
      const isFirst = !previous?.wrappers.includes(simpleField);
      return this.mark(isFirst ? fieldMark(simpleField.attribute('w:instr') ?? '') : '');
    }
    if (this.isHidden(leaf)) return this.mark('');
    if (!run || (node.name !== 'w:t' && node.name !== 'w:tab'))
      return this.mark(named ?? markFor(node));

    // Word shows a line break in the XML of a text as a space.
    const text = node.name === 'w:tab' ? '\t' : node.text.replace(/[\r\n\u2028\u2029]/g, ' ');
    if (this.isInGeneratedList) return shownAs('locked', this.text.addObject(text, 'locked'));
    if (node.name === 'w:tab') return shownAs('tab', this.text.addObject(text));

    return shownAs('text', this.text.add(text));
  }

  private mark(shown: string): Shown {
    return shownAs(shown ? 'mark' : 'hidden', this.text.addObject(shown, 'mark'));
  }
}
