import { shorten } from '../../diagnostics/finding.ts';
import type { Rule } from '../rule.ts';

export const leftAsTyped: Rule = {
  check({ unknownNames }) {
    const tags = unknownNames
      .filter(({ cause }) => cause === 'in-code')
      .map(({ facts }) => facts.tag);
    return [...new Set(tags)].map((tag) => ({
      code: 'left-as-typed',
      message: `${shorten(tag.text)} stands in ${tag.text.startsWith('&') ? 'a word or in code' : 'code'} and the data has no such field, so it stays as typed.`,
      span: tag,
    }));
  },
};
