import { fitOf } from '../../analysis/facts.ts';
import { shifted } from '../../analysis/trials.ts';
import type { Rule } from '../rule.ts';

/** A field whose values are of several kinds, where the tag runs for one that won't do. */
export const mixedTypes: Rule = {
  check: ({ analysis, evidence }) =>
    analysis.facts
      .filter(({ demands }) =>
        demands.some((demand) => demand.need !== 'condition' && fitOf(demand) === 'sometimes'),
      )
      .flatMap(({ tag, block }) =>
        evidence.trials
          .of(tag, block)
          .findings.filter(({ code }) => code === 'wrong-type' || code === 'not-printable')
          .map((finding) => ({ ...finding, span: shifted(finding.span, tag.start) })),
      ),
};
