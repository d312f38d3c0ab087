import type { Analysis } from '../analysis/analysis.ts';
import type { Reference, TagFacts } from '../analysis/facts.ts';
import { respell, withClosingTag } from '../analysis/respell.ts';
import { namesNear, suggestFor, type Suggestion } from '../analysis/suggest.ts';
import { sampleOf } from '../data/schema/shape.ts';
import { asGuess, toReview, type Finding } from '../diagnostics/finding.ts';
import { isSlip } from '../diagnostics/spelling.ts';
import type { Fix } from '../types.ts';

/** A name that a tag uses, once or more, and that is certainly not there. */
export interface UnknownName {
  facts: TagFacts;
  reference: Reference;
  /** All its uses in the tag. */
  uses: Reference[];
  suggestion?: Suggestion;
  /** Which rule reports it, so that one cause gives one diagnostic. */
  cause:
    Suggestion['cause'] | 'none' | 'undeclared' | 'key' | 'in-code' | 'carbone' | 'section-end';
}

function isCarbone({ tag, references: [first] }: TagFacts): boolean {
  return first?.isUnknown === true && /^d\s*[.[]/.test(tag.subject);
}

function causeOf(
  facts: TagFacts,
  reference: Reference,
  suggestion: Suggestion | undefined,
  analysis: Analysis,
): UnknownName['cause'] {
  const { tag } = facts;
  if (tag.isInCode && tag.role === 'content' && reference.form === 'name') return 'in-code';
  if (isCarbone(facts)) return 'carbone';
  if (reference.holders.some((holder) => sampleOf(holder)?.fields.has(reference.name)))
    return 'undeclared';
  const isMismatched = analysis.blocks.openedBy(tag)?.close?.problem?.code === 'mismatched-section';
  if (isMismatched && reference.form !== 'key') return 'section-end';
  if (reference.form === 'key' && suggestion?.cause !== 'case') return 'key';
  return suggestion?.cause ?? 'none';
}

/** A schema that allows any other field still makes a slip of a declared one worth a warning. */
function isNearDeclared({ field, countedLoop, holders, name }: Reference): boolean {
  if (field ?? countedLoop) return false;
  return (
    holders.every((holder) => holder.declared) &&
    holders.some((holder) => namesNear(name, holder).some((other) => isSlip(name, other)))
  );
}

export function findUnknownNames(analysis: Analysis): UnknownName[] {
  return analysis.facts.flatMap((facts) => {
    if (facts.tag.definition?.needsNoValue) return [];
    const names: UnknownName[] = [];
    for (const reference of facts.references.filter(
      (other) => other.isUnknown || isNearDeclared(other),
    )) {
      const earlier = names.find(
        (other) =>
          other.reference.name === reference.name &&
          other.reference.holders[0] === reference.holders[0],
      );
      if (earlier) {
        earlier.uses.push(reference);
        continue;
      }
      const suggestion = suggestFor(reference, facts.level);
      const cause = causeOf(facts, reference, suggestion, analysis);
      names.push({ facts, reference, uses: [reference], suggestion, cause });
    }
    return names;
  });
}

/** What all findings of unknown names share. Only a declared schema makes one an error. */
export function atName({ reference }: UnknownName): Pick<Finding, 'span' | 'severity'> {
  const isDeclared = reference.isUnknown && reference.holders.some((holder) => holder.declared);
  return { span: reference, severity: isDeclared ? 'error' : 'warning' };
}

/** `The data` or `The schema`, whichever lacks the name. */
export function authority(name: UnknownName): string {
  return atName(name).severity === 'error' ? 'The schema' : 'The data';
}

/** The fix that puts the suggestion in the name's place, at both ends of a section. */
export function suggestionFixes(
  { facts, reference, uses, suggestion }: UnknownName,
  analysis: Analysis,
): Fix[] {
  if (!suggestion) return [];
  const path =
    suggestion.route.length > 0 ? suggestion.route.map(({ name }) => name) : [suggestion.name];
  if (analysis.parsed.delimiters.isPlaceholder && path.length > 1) return [];
  const edits = uses.map((use) => respell(use, path));
  const close = analysis.blocks.openedBy(facts.tag)?.close;
  const fix = {
    title: `Change to ${path.join('.')}`,
    edits: withClosingTag(edits, facts.tag, close),
  };
  return [
    suggestion.cause === 'in-object'
      ? toReview(fix)
      : asGuess(fix, reference.name, suggestion.name),
  ];
}

export function suggestedName({ suggestion }: UnknownName): string | undefined {
  return suggestion && (suggestion.route.map(({ name }) => name).join('.') || suggestion.name);
}
