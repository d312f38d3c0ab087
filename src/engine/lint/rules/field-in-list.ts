import type { Analysis } from '../../analysis/analysis.ts';
import { loopsAlong } from '../../analysis/loops.ts';
import { respell, withClosingTag } from '../../analysis/respell.ts';
import { memoizeByObject } from '../../evaluate/memoize.ts';
import { spanAt, spansWithin, type Span } from '../../syntax/span.ts';
import { subjectName } from '../../syntax/expression.ts';
import type { Tag } from '../../syntax/tag.ts';
import type { TextEdit } from '../../types.ts';
import type { Rule, RuleFinding } from '../rule.ts';
import { atName, type UnknownName } from '../unknown-names.ts';

/** The lists whose sections are broken. A field outside such a loop is that mistake, not another. */
function brokenLoops({ parsed }: Analysis, story: Span): Set<string> {
  const broken = spansWithin(parsed.tags, story).filter(
    ({ role, problem }) => role !== 'content' && problem && problem.code !== 'unsupported-tag',
  );
  return new Set(
    broken.map(
      (tag) =>
        (tag.expression && subjectName(tag.expression)) ??
        /[^.|]*(?=\||$)/.exec(tag.label)?.[0] ??
        '',
    ),
  );
}

function loopsOf({ suggestion }: UnknownName): string[] {
  return loopsAlong(suggestion?.route ?? []).subjects;
}

/** Tags on one line that need the same loop are one mistake. */
function groupByLine(names: UnknownName[], text: string): [UnknownName, ...UnknownName[]][] {
  const groups: [UnknownName, ...UnknownName[]][] = [];
  for (const name of names) {
    const group = groups.at(-1);
    const last = group?.at(-1);
    const isAlike =
      last?.facts.block === name.facts.block && loopsOf(last).join() === loopsOf(name).join();
    if (group && isAlike && !text.slice(last.reference.end, name.reference.start).includes('\n'))
      group.push(name);
    else groups.push([name]);
  }
  return groups;
}

function whyNoWrap(
  { reference: { node }, facts: { block } }: UnknownName,
  list: string | undefined,
): string | undefined {
  if (node?.kind === 'name' && node.up > 0) return 'and "../" leads out of them. Remove it.';
  const isInOpposite = block.open?.definition?.isInverted && block.open.label === list;
  return isInOpposite
    ? 'and this section shows only when there are none. Write # for ^, or remove the tag.'
    : undefined;
}

function report(group: [UnknownName, ...UnknownName[]], analysis: Analysis): RuleFinding {
  const [first, ...others] = group;
  const { open, close, isPlaceholder } = analysis.parsed.delimiters;
  const closerOf = ({ facts }: UnknownName): Tag | undefined =>
    analysis.blocks.openedBy(facts.tag)?.close;
  const subjects = loopsOf(first);
  const belongs = `"${first.reference.name}" is a field of the items of "${subjects.at(-1) ?? ''}"`;
  const trouble = isPlaceholder
    ? `and placeholders have no loops. Write ${open}${subjects[0] ?? ''}${close} for a table, or convert the template to braces.`
    : whyNoWrap(first, subjects[0]);
  if (trouble)
    return { code: 'field-in-list', message: `${belongs}, ${trouble}`, ...atName(first) };
  const opening = subjects.map((subject) => `${open}#${subject}${close}`).join('');
  const closing = subjects
    .map((subject) => `${open}/${subject}${close}`)
    .reverse()
    .join('');
  const { start } = first.facts.tag;
  const end = Math.max(...group.map((name) => (closerOf(name) ?? name.facts.tag).end));

  const deeper = group.flatMap((name): TextEdit[] => {
    const { rest } = loopsAlong(name.suggestion?.route ?? []);
    const edits = name.uses.map((use) => respell(use, rest));
    return rest.length > 1 ? withClosingTag(edits, name.facts.tag, closerOf(name)) : [];
  });
  const edits = [
    { start, end: start, text: opening },
    ...deeper,
    { start: end, end, text: closing },
  ];
  return {
    code: 'field-in-list',
    message: `${belongs}, and this tag is outside a loop over them. Wrap it in ${opening}.`,
    related: others.map(({ reference }) => ({
      message: `So is "${reference.name}".`,
      span: reference,
    })),
    fixes: [{ title: `Wrap in ${opening}`, edits, needsReview: true }],
    ...atName(first),
  };
}

export const fieldInList: Rule = {
  check({ unknownNames, analysis }) {
    const brokenIn = memoizeByObject((story: Span) => brokenLoops(analysis, story));
    const names = unknownNames.filter(({ cause, suggestion, facts }) => {
      const story = cause === 'in-list' && spanAt(analysis.parsed.stories, facts.tag.start);
      return story && !suggestion?.route.some(({ name }) => brokenIn(story).has(name));
    });
    return groupByLine(names, analysis.parsed.text).map((group) => report(group, analysis));
  },
};
