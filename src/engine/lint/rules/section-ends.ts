import type { Analysis } from '../../analysis/analysis.ts';
import type { Block } from '../../analysis/blocks.ts';
import { replaceWith, shorten, toReview } from '../../diagnostics/finding.ts';
import { spanAt, spansWithin, type Span } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';
import type { LintContext, Rule, RuleFinding } from '../rule.ts';

function spell({ parsed: { delimiters } }: Analysis, inside: string): string {
  return delimiters.open + inside + delimiters.close;
}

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

/** What was meant as the closing tag: `{#items}` again, `{\items}`, or `/items}`. */
function botchedCloser(
  open: Tag,
  block: Block,
  { parsed }: Analysis,
): { tag: Tag; span: Span } | undefined {
  for (const tag of spansWithin(parsed.tags, block.extent)) {
    const code = tag.problem?.code;
    if (tag.label === open.label && (code === 'unclosed-section' || code === 'bad-expression'))
      return { tag, span: tag };
    const start = tag.start - open.subject.length - 1;
    if (code === 'unopened-tag' && parsed.text.slice(start, tag.start) === `/${open.subject}`)
      return { tag, span: { start, end: tag.end } };
  }
  return undefined;
}

function unclosed(open: Tag, { analysis }: LintContext): RuleFinding[] {
  const block = analysis.blocks.openedBy(open);
  if (!open.problem || !block) return [];
  const closer = spell(analysis, `/${open.subject}`);
  const botched = botchedCloser(open, block, analysis);
  if (botched) {
    const { tag, span } = botched;
    const fix = toReview(replaceWith(`Change to ${shorten(closer)}`, span, closer));
    const message = `${shorten(open.text)} is never closed. This looks like its end: write ${shorten(closer)}.`;
    const related = [{ message: 'The section opens here.', span: open }];
    return [
      { code: 'unclosed-section', message, span, related, fixes: [fix], covers: [open, tag] },
    ];
  }
  const last = lastUser(block, analysis);
  if (!last) return [];
  const fix = replaceWith(
    `Add ${shorten(closer)} after ${shorten(last.text)}`,
    { start: last.end, end: last.end },
    closer,
  );
  const related = [
    { message: 'This is the last tag that needs it.', span: last },
    ...(open.problem.related ?? []),
  ];
  return [{ ...open.problem, related, fixes: [toReview(fix)], covers: [open] }];
}

function unopened(close: Tag, { analysis, unknownNames }: LintContext): RuleFinding[] {
  const block = analysis.blocks.at(close.start);
  const story = spanAt(analysis.parsed.stories, close.start);
  const isBefore = (tag: Tag): boolean =>
    tag.end <= close.start && tag.start >= (story?.start ?? 0);
  const opener = spell(analysis, `#${close.subject}`);
  const signless = block.tags.findLast(
    (tag) => isBefore(tag) && tag.label === close.label && tag.definition?.printsText,
  );
  if (signless) {
    const message = `${shorten(close.text)} closes a section that was never opened. This looks like its start: write ${shorten(opener)}.`;
    const fixes = [toReview(replaceWith(`Change to ${shorten(opener)}`, signless, opener))];
    const related = [{ message: 'The section closes here.', span: close }];
    return [
      {
        code: 'unopened-section',
        message,
        span: signless,
        related,
        fixes,
        covers: [signless, close],
      },
    ];
  }
  const first = unknownNames.find(
    ({ facts, cause, suggestion }) =>
      cause === 'in-list' &&
      facts.block === block &&
      isBefore(facts.tag) &&
      suggestion?.route[0]?.name === close.label,
  )?.facts.tag;
  if (!close.problem || !first) return [];
  const fix = replaceWith(
    `Add ${shorten(opener)} before ${shorten(first.text)}`,
    { start: first.start, end: first.start },
    opener,
  );
  const related = [{ message: 'This is the first tag that needs it.', span: first }];
  return [{ ...close.problem, related, fixes: [toReview(fix)], covers: [close] }];
}

/** Where the opening tag names no field, it is the end that is wrong. */
function mismatched({ analysis, unknownNames }: LintContext): RuleFinding[] {
  return unknownNames.flatMap(({ cause, facts, reference }): RuleFinding[] => {
    const open = facts.tag;
    const close = analysis.blocks.openedBy(open)?.close;
    if (cause !== 'section-end' || !close || !open.expression) return [];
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
        covers: [open, close],
      },
    ];
  });
}

/** The parser finds a section whose ends don't pair up. What stands around tells which end is wrong, and where the other belongs. */
export const sectionEnds: Rule = {
  check: (context) => [
    ...mismatched(context),
    ...context.analysis.parsed.tags.flatMap((tag) => {
      if (tag.problem?.code === 'unclosed-section') return unclosed(tag, context);
      return tag.problem?.code === 'unopened-section' ? unopened(tag, context) : [];
    }),
  ],
};
