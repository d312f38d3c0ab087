import type { Analysis } from '../../analysis/analysis.ts';
import type { Reference, TagFacts } from '../../analysis/facts.ts';
import { subjectSpan, withClosingTag } from '../../analysis/respell.ts';
import { isQuote } from '../../syntax/characters.ts';
import { subexpressions, type Expression } from '../../syntax/expression.ts';
import type { Span } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';
import type { Rule, RuleFinding } from '../rule.ts';

/** Latin-1 letters and Devanagari, beside ASCII. */
const AOP_NAME = /^[\w$\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u00FF\p{Script=Devanagari}]+$/u;

/** Something that only Galley reads, and how both would spell it. */
interface Addition extends Span {
  what: string;
  portable?: string;
}

function at({ start, end }: Span, what: string, portable?: string): Addition[] {
  return [{ start, end, what, portable }];
}

function inReference(reference: Reference, tag: Tag): Addition[] {
  const { name, node, countedLoop, isQuoted } = reference;
  if (node?.kind === 'name' && node.up > 0) return at(node, '"../"');
  if (countedLoop && name.endsWith('_position')) {
    const index = `${name.replace(/position$/, 'index')} + 1`;
    return at(reference, `"${name}"`, node === tag.expression ? index : `(${index})`);
  }
  if (countedLoop && name.endsWith('_count')) return at(reference, `"${name}"`);
  return isQuoted || AOP_NAME.test(name) ? [] : at(reference, 'a name in this alphabet');
}

function inNode(node: Expression, tag: Tag): Addition[] {
  const textOf = ({ start, end }: Span): string =>
    tag.text.slice(start - tag.start, end - tag.start);
  if (node.kind === 'literal' && typeof node.value === 'string') {
    const ends = [textOf(node).charAt(0), textOf(node).slice(-1)];
    const isCurly = ends.some((end) => isQuote(end) && !`"'`.includes(end));
    return isCurly ? at(node, 'curly quotes', JSON.stringify(node.value)) : [];
  }
  if (node.kind !== 'member' || node.key.kind !== 'number') return [];
  const step = { start: node.object.end, end: node.key.end };
  return textOf(step).includes('.') ? at(step, 'an index after a dot', `[${node.key.digits}]`) : [];
}

/** A quick test that spares nearly every tag the closer look. */
function mayHaveAddition({ tag, bareArguments }: TagFacts): boolean {
  return bareArguments.length > 0 || /[^ -~]|\.\.\/|\.\s*\d|_position|_count/.test(tag.text);
}

function additionsIn({ tag, references, bareArguments }: TagFacts): Addition[] {
  if (!tag.expression || tag.problem) return [];
  const quoted = ({ start, end }: Span): string =>
    JSON.stringify(tag.text.slice(start - tag.start, end - tag.start));
  return [
    ...bareArguments.flatMap((argument) =>
      at(argument, "a filter's argument without quotes", quoted(argument)),
    ),
    ...references
      .filter(({ form }) => form !== 'key')
      .flatMap((reference) => inReference(reference, tag)),
    ...subexpressions(tag.expression).flatMap((node) => inNode(node, tag)),
  ];
}

/** One hint for a tag, with one fix for all that has a portable spelling. */
function report(additions: Addition[], tag: Tag, close?: Tag): RuleFinding[] {
  const [first] = additions.toSorted((a, b) => a.start - b.start);
  if (!first) return [];
  const edits = additions.flatMap(({ start, end, portable }) =>
    portable === undefined ? [] : { start, end, text: portable },
  );
  const whats = [...new Set(additions.map(({ what }) => what))].join(' or ');
  const fixes =
    edits.length > 0
      ? [{ title: 'Spell it as AOP does', edits: withClosingTag(edits, tag, close) }]
      : [];
  return [
    {
      code: 'not-on-aop',
      message: `This works in Galley, but AOP's tag language doesn't have ${whats}.`,
      span: first,
      fixes,
    },
  ];
}

function shortClosers({ parsed }: Analysis): RuleFinding[] {
  return parsed.sections
    .filter(
      ({ open, close }) =>
        !open.problem && !close.problem && close.label !== '' && close.label !== open.label,
    )
    .flatMap(({ close }) =>
      report(
        at(subjectSpan(close), "a closing tag that leaves out its section's filters", ''),
        close,
      ),
    );
}

export const notOnAop: Rule = {
  check({ analysis, evidence }) {
    // With nothing known of the data, a bare argument may well be a variable, which AOP reads too.
    const knowsFields = evidence.shape.kinds.size > 0;
    const inTags = analysis.facts.filter(mayHaveAddition).flatMap((facts) => {
      const additions = additionsIn(knowsFields ? facts : { ...facts, bareArguments: [] });
      return report(additions, facts.tag, analysis.blocks.openedBy(facts.tag)?.close);
    });
    return [...inTags, ...shortClosers(analysis)];
  },
};
