import { withClosingTag } from '../../analysis/respell.ts';
import { TEXT_AS_CONDITION } from '../../evaluate/interpreter.ts';
import type { Rule } from '../rule.ts';

export const textAsCondition: Rule = {
  check: ({ analysis }) =>
    analysis.facts.flatMap(({ tag, demands }) =>
      demands
        .filter(({ need, shape }) => need === 'condition' && shape.kinds.has('false-text'))
        .map(({ span, by }) => {
          const edit = { start: span.end, end: span.end, text: ' == "true"' };
          const isPath = tag.expression?.kind === 'name' || tag.expression?.kind === 'member';
          const edits = withClosingTag([edit], tag, analysis.blocks.openedBy(tag)?.close);
          const fixes =
            by === '' && isPath ? [{ title: `Add${edit.text}`, edits, needsReview: true }] : [];
          return { code: 'text-as-condition', message: TEXT_AS_CONDITION, span, fixes };
        }),
    ),
};
