import type { Analysis } from '../../analysis/analysis.ts';
import type { Block } from '../../analysis/blocks.ts';
import { replaceWith, shorten, toReview } from '../../diagnostics/finding.ts';
import { spansWithin } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';
import type { LintContext, Rule, RuleFinding } from '../rule.ts';

/** The last tag after which the section could end: the last that needs it, and whole sections only. */
function lastUser(block: Block, analysis: Analysis): Tag | undefined {
  const level = analysis.levelOf(block);
  if (!block.parent || level === analysis.levelOf(block.parent)) return undefined;
  const needsLevel = (tag: Tag): boolean => {
    const facts = analysis.factsOf(tag);
    const usesItem = tag.expression?.kind === 'this' && facts?.level === level;
    return (
      usesItem ||
      (facts?.references.some(({ holder, form }) => form === 'name' && holder === level.shape) ??
        false)
    );
  };
  const last = spansWithin(analysis.parsed.tags, block.extent).findLast(needsLevel);
  const inner =
    last &&
    block.children.find(
      ({ open, close }) => open && close && open.start <= last.start && last.start < close.end,
    );
  return inner?.close ?? last;
}

function unclosed(open: Tag, { analysis }: LintContext): RuleFinding[] {
  const block = analysis.blocks.openedBy(open);
  const last = block && lastUser(block, analysis);
  if (!open.problem || !last) return [];
  const { delimiters } = analysis.parsed;
  const closer = `${delimiters.open}/${open.subject}${delimiters.close}`;
  const fix = replaceWith(
    `Add ${shorten(closer)} after ${shorten(last.text)}`,
    { start: last.end, end: last.end },
    closer,
  );
  const related = [
    { message: 'This is the last tag that needs it.', span: last },
    ...(open.problem.related ?? []),
  ];
  return [{ ...open.problem, related, fixes: [toReview(fix)], replaces: open.problem }];
}

function unopened(close: Tag, { analysis, unknownNames }: LintContext): RuleFinding[] {
  const block = analysis.blocks.at(close.start);
  const first = unknownNames.find(
    ({ facts, cause, suggestion }) =>
      cause === 'in-list' &&
      facts.block === block &&
      facts.tag.end <= close.start &&
      suggestion?.route[0]?.name === close.label,
  )?.facts.tag;
  if (!close.problem || !first) return [];
  const { delimiters } = analysis.parsed;
  const opener = `${delimiters.open}#${close.subject}${delimiters.close}`;
  const fix = replaceWith(
    `Add ${shorten(opener)} before ${shorten(first.text)}`,
    { start: first.start, end: first.start },
    opener,
  );
  const related = [{ message: 'This is the first tag that needs it.', span: first }];
  return [{ ...close.problem, related, fixes: [toReview(fix)], replaces: close.problem }];
}

/** Where the opening tag names no field, it is the end that is wrong. */
function mismatched({ analysis, unknownNames }: LintContext): RuleFinding[] {
  return unknownNames.flatMap(({ cause, facts, reference }): RuleFinding[] => {
    const open = facts.tag;
    const close = analysis.blocks.openedBy(open)?.close;
    if (cause !== 'section-end' || !close?.problem || !open.expression) return [];
    const hasFilters = open.expression.kind === 'filter' && !close.label.includes('|');
    const wrong = hasFilters
      ? { start: open.expression.start, end: open.start + open.text.indexOf('|') }
      : open.expression;
    const meant = close.subject.trim().replace(/\?$/, '');
    return [
      {
        code: 'mismatched-section',
        message: `${shorten(open.text)} doesn't match ${shorten(close.text)}, and there is no field "${reference.name}". Did you mean "${shorten(meant)}"?`,
        span: reference,
        related: [{ message: 'The section closes here.', span: close }],
        fixes: [replaceWith(`Change to ${shorten(meant)}`, wrong, meant)],
        replaces: close.problem,
      },
    ];
  });
}

/** The parser finds a section whose ends don't pair up. The data tells which end is wrong, and where the other belongs. */
export const sectionEnds: Rule = {
  check: (context) => [
    ...mismatched(context),
    ...context.analysis.parsed.tags.flatMap((tag) => {
      if (tag.problem?.code === 'unclosed-section') return unclosed(tag, context);
      return tag.problem?.code === 'unopened-section' ? unopened(tag, context) : [];
    }),
  ],
};
