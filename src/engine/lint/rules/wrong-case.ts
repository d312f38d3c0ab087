import type { Rule } from '../rule.ts';
import { atName, suggestedName, suggestionFixes } from '../unknown-names.ts';

export const wrongCase: Rule = {
  check: ({ unknownNames, analysis }) =>
    unknownNames
      .filter(({ cause }) => cause === 'case')
      .map((unknown) => ({
        code: 'wrong-case',
        message: `Capitals count, so "${unknown.reference.name}" is not a field. Did you mean "${suggestedName(unknown) ?? ''}"?`,
        fixes: suggestionFixes(unknown, analysis),
        ...atName(unknown),
      })),
};
