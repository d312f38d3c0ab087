import type { Analysis } from '../../analysis/analysis.ts';
import type { Reference } from '../../analysis/facts.ts';
import { respell, withClosingTag } from '../../analysis/respell.ts';
import { inOtherCase } from '../../analysis/suggest.ts';
import type { Rule, RuleFinding } from '../rule.ts';
import { atName, suggestedName, suggestionFixes } from '../unknown-names.ts';

/** The field of a nearer scope that the name passes over, on its way to an outer one. */
function passedOver({ holders, holder, name }: Reference): string | undefined {
  if (!holder || holder === holders[0]) return undefined;
  return inOtherCase(holders.slice(0, holders.indexOf(holder)), name)?.name;
}

function hiddenByOuterFields(analysis: Analysis): RuleFinding[] {
  return analysis.facts.flatMap(({ tag, references }) =>
    references.flatMap((reference): RuleFinding[] => {
      const meant = passedOver(reference);
      if (meant === undefined) return [];
      const edits = withClosingTag(
        [respell(reference, [meant])],
        tag,
        analysis.blocks.openedBy(tag)?.close,
      );
      const message = `The item has "${meant}", so "${reference.name}" is taken from outside the section. Did you mean "${meant}"?`;
      return [
        {
          code: 'wrong-case',
          message,
          span: reference,
          fixes: [{ title: `Change to ${meant}`, edits, needsReview: true }],
        },
      ];
    }),
  );
}

export const wrongCase: Rule = {
  check: ({ unknownNames, analysis }) => [
    ...unknownNames
      .filter(({ cause }) => cause === 'case')
      .map((unknown): RuleFinding => ({
        code: 'wrong-case',
        message: `Capitals count, so "${unknown.reference.name}" is not a field. Did you mean "${suggestedName(unknown) ?? ''}"?`,
        fixes: suggestionFixes(unknown, analysis),
        ...atName(unknown),
      })),
    ...hiddenByOuterFields(analysis),
  ],
};
