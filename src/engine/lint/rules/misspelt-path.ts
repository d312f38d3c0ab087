import type { TagFacts } from '../../analysis/facts.ts';
import { levelsFrom } from '../../analysis/levels.ts';
import { spellPath, withClosingTag } from '../../analysis/respell.ts';
import { namesNear } from '../../analysis/suggest.ts';
import { shorten } from '../../diagnostics/finding.ts';
import { closestName, fold } from '../../diagnostics/spelling.ts';
import type { Span } from '../../syntax/span.ts';
import type { LintContext, Rule, RuleFinding } from '../rule.ts';
import { atName, type UnknownName } from '../unknown-names.ts';

interface Respelling {
  span: Span;
  text: string;
  reason: string;
}

/** `{first-name}`, `{first name}` and `{owner's}` are read as two names. */
function asOneName({ tag, level }: TagFacts): Respelling | undefined {
  if (!/^[\p{L}\p{N}_]+([ '’-][\p{L}\p{N}_]+)+$/u.test(tag.subject)) return undefined;
  const names = levelsFrom(level).flatMap(({ shape }) => namesNear(tag.subject, shape));
  const meant =
    names.find((name) => name === tag.subject) ??
    names.find((name) => fold(name) === fold(tag.subject));
  const start = tag.start + tag.text.indexOf(tag.subject);
  if (meant === undefined || start < tag.start) return undefined;
  const span = { start, end: start + tag.subject.length };
  const sign = /['’]/.test(tag.subject) ? 'an apostrophe' : 'a space or a hyphen';
  return { span, text: spellPath([meant]), reason: `A name can't contain ${sign}` };
}

/** `{item.title}` or `{items.title}` inside the loop, as other languages have it. */
function withoutItemName({ facts, reference }: UnknownName): Respelling | undefined {
  const member =
    reference.form === 'member'
      ? reference
      : facts.references.find(
          ({ node }) => node?.kind === 'member' && node.object === reference.node,
        );
  const object = member?.node?.kind === 'member' ? member.node.object : undefined;
  if (!member || object?.kind !== 'name') return undefined;
  const name = object.name.text;
  const isNamed = (loop = ''): boolean =>
    ['item', 'row', loop].includes(name) || closestName(name, [loop]) !== undefined;
  const loop = levelsFrom(facts.level).find((level) => level.isLoop && isNamed(level.name));
  if (!loop?.shape.fields.has(member.name)) return undefined;
  const span = { start: object.start, end: member.end + Number(member.isQuoted) * 2 };
  return {
    span,
    text: spellPath([member.name]),
    reason: "Inside a loop, the item's fields go by their own names",
  };
}

/** `{#status == open}` */
function asText({ facts, reference }: UnknownName): Respelling | undefined {
  const { expression } = facts.tag;
  const isOperand =
    expression?.kind === 'binary' &&
    /^[=!]=/.test(expression.operator) &&
    expression.right === reference.node;
  if (
    !isOperand ||
    reference.form !== 'name' ||
    facts.references.some((other) => other !== reference && other.isUnknown)
  )
    return undefined;
  return {
    span: reference,
    text: JSON.stringify(reference.name),
    reason: `There is no field "${reference.name}", and a text needs quotes`,
  };
}

function report(
  { span, text, reason }: Respelling,
  { tag }: TagFacts,
  { analysis }: LintContext,
): Omit<RuleFinding, 'code'> {
  const edits = withClosingTag(
    [{ start: span.start, end: span.end, text }],
    tag,
    analysis.blocks.openedBy(tag)?.close,
  );
  const fixes = [{ title: `Change to ${shorten(text)}`, edits, needsReview: text.startsWith('"') }];
  return { message: `${reason}. Write ${shorten(text)}.`, span, fixes, covers: [tag] };
}

/** A field that is there, named in a way that the language doesn't have. */
export const misspeltPath: Rule = {
  check(context) {
    const unparsed = context.analysis.facts.flatMap((facts): RuleFinding[] => {
      const respelling =
        facts.tag.problem?.code === 'bad-expression' &&
        facts.tag.role === 'content' &&
        asOneName(facts);
      return respelling ? [{ ...report(respelling, facts, context), code: 'bad-expression' }] : [];
    });
    const unknown = context.unknownNames.flatMap((name): RuleFinding[] => {
      if (name.cause === 'in-code' || name.cause === 'carbone' || name.facts.tag.problem) return [];
      const respelling =
        asOneName(name.facts) ??
        withoutItemName(name) ??
        (name.suggestion ? undefined : asText(name));
      return respelling
        ? [{ ...atName(name), ...report(respelling, name.facts, context), code: 'unknown-field' }]
        : [];
    });
    return [...unparsed, ...unknown];
  },
};
