/** Word's own mail-merge fields. On a label sheet, a MERGEFIELD is read as a value tag. */
import { parseTag } from '../../../../syntax/parse-tag.ts';
import { spanning, spansWithin, type Span } from '../../../../syntax/span.ts';
import { createTag, type Tag } from '../../../../syntax/tag.ts';
import type { TagDefinition } from '../../../../tags/definition.ts';
import { valueTag } from '../../../../tags/index.ts';
import type { XmlElement } from '../../package/xml.ts';
import { fieldName } from '../../view/marks.ts';
import type { Field, Inline, Paragraph, TextView } from '../../view/model.ts';

export interface MergeField extends Span {
  /** All of them are left out of the document. */
  inlines: Inline[];
  /** Absent for NEXT, which starts a label and prints nothing. */
  tag?: Tag;
  /** Where the value goes, and in which formatting. */
  place: Pick<Inline, 'run' | 'wrappers'>;
}

const PATH = /^[\p{L}_][\p{L}\p{M}\p{N}_]*(\.[\p{L}_][\p{L}\p{M}\p{N}_]*)*$/u;
/** Word shows no more of a name. */
const LONGEST_SHOWN = 40;

const CASES: Record<string, (text: string) => string> = {
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  caps: (text) => text.toLowerCase().replace(/(?<!\S)\p{L}/gu, (letter) => letter.toUpperCase()),
  firstcap: (text) => text.replace(/\p{L}/u, (letter) => letter.toUpperCase()),
};

/** The quoted text or the word that follows `lead`, a pattern. */
function argumentOf(instruction: string, lead: string): string {
  const [, quoted, bare] =
    new RegExp(`${lead}\\s*(?:"([^"]*)"|(\\S+))`, 'i').exec(instruction) ?? [];
  return quoted ?? bare ?? '';
}

/** A value tag that follows the field's switches for case, and for text before and after. */
function definitionFor(instruction: string): TagDefinition {
  const [before, after] = [argumentOf(instruction, '\\\\b'), argumentOf(instruction, '\\\\f')];
  const [, caseName = ''] = /\\\*\s*(upper|lower|caps|firstcap)\b/i.exec(instruction) ?? [];
  const changeCase = CASES[caseName.toLowerCase()];
  return {
    ...valueTag,
    produce(value, context) {
      const text = context.print(value);
      return { kind: 'text', text: text && before + (changeCase?.(text) ?? text) + after };
    },
  };
}

/** The name between « and » counts before the instruction's, since that is the one the editor shows and changes. */
function tagFor(instruction: string, span: Span, { text }: TextView): Tag {
  const typed = text.slice(span.start, span.end);
  const match = /«([^«»]+)»/.exec(typed);
  const shown = match?.[1] && match[1].length < LONGEST_SHOWN ? match[1] : undefined;
  const name = shown ?? argumentOf(instruction, 'MERGEFIELD');
  const start = span.start + (match?.index ?? 0) + 1;
  const inside = shown ? { start, end: start + shown.length } : span;
  const tag = createTag(span, typed, 'content', name, name);
  const path = shown && PATH.test(shown) ? parseTag(text, span, inside) : undefined;
  tag.definition = definitionFor(instruction);
  tag.expression = path?.expression ?? {
    kind: 'name',
    ...inside,
    name: { ...inside, text: name },
    up: 0,
  };
  return tag;
}

function simpleFieldOf({ node, wrappers }: Inline): XmlElement | undefined {
  return [...wrappers, node].findLast(({ name }) => name === 'w:fldSimple');
}

function isWhole(inlines: Inline[], owner: Field | XmlElement): boolean {
  const types = inlines.map(({ node }) => node.attribute('w:fldCharType'));
  return !('instruction' in owner) || (types.includes('begin') && types.includes('end'));
}

/** The MERGEFIELD and NEXT fields of a paragraph. One inside another field's instruction is left to Word. */
export function findMergeFields(
  paragraph: Paragraph,
  tags: readonly Tag[],
  view: TextView,
): MergeField[] {
  const byOwner = new Map<Field | XmlElement, Inline[]>();
  for (const inline of paragraph.inlines) {
    const owner = simpleFieldOf(inline) ?? inline.field;
    if (owner) byOwner.set(owner, [...(byOwner.get(owner) ?? []), inline]);
  }
  return [...byOwner].flatMap(([owner, inlines]): MergeField[] => {
    const instruction =
      'instruction' in owner ? owner.instruction : (owner.attribute('w:instr') ?? '');
    const name = fieldName(instruction);
    const [first, last] = [inlines[0], inlines.at(-1)];
    if (!first || !last || !/^(MERGEFIELD|NEXT)$/.test(name) || !isWhole(inlines, owner)) return [];
    const span = spanning(first, last);
    if (span.start === span.end || spansWithin(tags, span).length > 0) return [];

    const formatted = inlines.find(({ kind }) => kind === 'text') ?? first;
    const place = {
      // A field with no result has no run, and stands in for one without properties.
      run: formatted.run ?? formatted.node,
      wrappers: formatted.wrappers.filter((wrapper) => wrapper !== owner),
    };
    const tag = name === 'NEXT' ? undefined : tagFor(instruction, span, view);
    return [{ ...span, inlines, tag, place }];
  });
}
