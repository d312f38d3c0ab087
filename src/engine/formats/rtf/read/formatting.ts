/** The formatting in force at a place, and the way from that of one place to that of another. */
import type { Span } from '../../../syntax/span.ts';
import type { Group } from './tree.ts';

export interface Property {
  name: string;
  value?: number;
  /** For the one property that is a group: the numbering of Word 6 and WordPad. */
  group?: { node: Group; rtf: string };
}

export type Properties = readonly Property[];

/** A field whose result is ordinary text, such as a link. */
export interface Field extends Span {
  instruction: string;
  /** The formatting around it. */
  outer: Formatting;
}

/** It never changes: a control word gives a new one. */
export interface Formatting {
  /** What is in force again after the innermost group. */
  outer: Formatting | undefined;
  group: Group;
  character: Properties;
  paragraph: Properties;
  /** How many characters after each `\u` stand in for it. */
  fallbacks: number;
  field: Field | undefined;
}

/** A place between two nodes. */
export interface Point {
  at: number;
  formatting: Formatting;
}

function names(list: string): RegExp {
  return new RegExp(`^(${list.trim().split(/\s+/).join('|')})$`);
}

const OF_CHARACTERS = names(`
  a?(b|i|f|fs|cf|caps|scaps|strike|outl|shad|expnd|up|dn|lang) a?ul[a-z]* cb cs v sub super nosupersub
  striked embo impr expndtw kerning charscalex highlight chcbpat chcfpat chshdng langfe langnp langfenp
  noproof rtlch ltrch fcs loch hich dbch cgrid deleted revised webhidden`);

const OF_PARAGRAPHS = names(`
  s q[lrcjd] fi li ri lin rin sb sa sbauto saauto sl slmult keep keepn pagebb (no)?widctlpar intbl itap
  ls ilvl outlinelevel rtlpar ltrpar contextualspace hyphpar noline tx tb tq(r|c|dec) tl(dot|mdot|hyph|ul|th|eq)
  box brdr[a-z]+ brsp shading cbpat cfpat abs[wh] p[hv](mrg|pg|col|para) pos(neg)?[xy][a-z]* dxfrtext
  dfrmtxt[xy] nowrap wrap(default|around|tight|through) aspalpha aspnum faauto adjustright yts`);

/** Their meaning depends on the words before them, so a later one doesn't replace an earlier one. */
const IN_SEQUENCE = names(
  'rtlch ltrch fcs loch hich dbch af tx tb tq[a-z]+ tl[a-z]+ brdr[a-z]+ brsp',
);
/** Some writers never reset the formatting. Past this length, a list keeps one of each name. */
const MOST_PROPERTIES = 150;

type Owner = 'character' | 'paragraph';
const kinds = new Map<string, { owner: Owner | undefined; isInSequence: boolean }>();

function kindOf(name: string): { owner: Owner | undefined; isInSequence: boolean } {
  let kind = kinds.get(name);
  if (!kind) {
    const ofParagraph = OF_PARAGRAPHS.test(name) || name === 'pn' ? 'paragraph' : undefined;
    const owner = OF_CHARACTERS.test(name) ? 'character' : ofParagraph;
    kinds.set(name, (kind = { owner, isInSequence: IN_SEQUENCE.test(name) }));
  }
  return kind;
}

/** The same formatting, if the word is none of formatting. */
export function withProperty(formatting: Formatting, property: Property): Formatting {
  const { name, value } = property;
  if (name === 'plain') return { ...formatting, character: [] };
  if (name === 'pard') return { ...formatting, paragraph: [] };
  if (name === 'uc') return { ...formatting, fallbacks: Math.max(0, Math.min(9, value ?? 1)) };
  const { owner, isInSequence } = kindOf(name);
  if (!owner) return formatting;
  const before = formatting[owner];
  const keepsAll = isInSequence && before.length < MOST_PROPERTIES;
  const after = before.filter((other) => keepsAll || other.name !== name);
  after.push(property);
  return owner === 'character'
    ? { ...formatting, character: after }
    : { ...formatting, paragraph: after };
}

export function valueOf(properties: Properties, name: string): number | undefined {
  return properties.findLast((property) => property.name === name)?.value;
}

export function isOn(properties: Properties, name: string): boolean {
  const property = properties.findLast((other) => other.name === name);
  return property !== undefined && property.value !== 0;
}

/** The name of the last of several words that rule each other out, unless that one is switched off. */
export function choiceOf(properties: Properties, choices: RegExp): string | undefined {
  const property = properties.findLast(({ name }) => choices.test(name));
  return property?.value === 0 ? undefined : property?.name;
}

export function underlineOf(character: Properties): string | undefined {
  const name = choiceOf(character, /^ul(?!c$)/);
  return name === 'ulnone' ? undefined : name;
}

export function toRtf(properties: Properties): string {
  return properties
    .map(({ name, value, group }) => group?.rtf ?? `\\${name}${value ?? ''}`)
    .join('');
}

/** Sets exactly these properties of a paragraph. */
export function paragraphReset(paragraph: Properties): string {
  const rtf = `\\pard${toRtf(paragraph)}`;
  return rtf.endsWith('}') ? rtf : `${rtf} `;
}

function change(from: Formatting, to: Formatting): string {
  const [before, after] = [toRtf(from.character), toRtf(to.character)];
  const isSameParagraph = toRtf(from.paragraph) === toRtf(to.paragraph);
  return (
    (isSameParagraph ? '' : paragraphReset(to.paragraph)) +
    (before === after ? '' : `\\plain${after} `) +
    (from.fallbacks === to.fallbacks ? '' : `\\uc${to.fallbacks} `)
  );
}

function fromOutside(formatting: Formatting): Formatting[] {
  const levels = [];
  for (let level: Formatting | undefined = formatting; level; level = level.outer)
    levels.push(level);
  return levels.reverse();
}

/** Like `bridge`, with `rtf` written outside all groups, whose ends would undo it. */
export function bridgeThrough(from: Formatting, rtf: string, to: Formatting): string {
  const [outermost = from] = fromOutside(from);
  return bridge(from, outermost) + rtf + bridge(outermost, to);
}

/**
 * What has to stand between the RTF up to one place and the RTF from another: it closes and opens
 * groups, and sets the formatting of each. Both places are in the same story and the same field.
 */
export function bridge(from: Formatting, to: Formatting): string {
  const [left, entered] = [fromOutside(from), fromOutside(to)];
  const shared = left.findLastIndex(({ group }, depth) => group === entered[depth]?.group);
  let current = left[shared] ?? from;
  const levels = entered.slice(shared).map((level) => {
    const rtf = change(current, level);
    current = level;
    return rtf;
  });
  return '}'.repeat(left.length - 1 - shared) + levels.join('{');
}
