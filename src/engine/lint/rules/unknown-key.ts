import { enumerate } from '../../data/schema/describe.ts';
import type { Rule } from '../rule.ts';
import { atName, suggestedName, suggestionFixes, type UnknownName } from '../unknown-names.ts';

function remedy(unknown: UnknownName): string {
  const suggested = suggestedName(unknown);
  if (suggested) return `Did you mean "${suggested}"?`;
  const names = [...(unknown.reference.holders[0]?.fields.keys() ?? [])].map((name) => `"${name}"`);
  return names.length > 0
    ? `They have ${enumerate(names, names.length, 6)}.`
    : 'They are plain values: leave the key out.';
}

export const unknownKey: Rule = {
  check: ({ unknownNames, analysis }) =>
    unknownNames
      .filter(({ cause }) => cause === 'key')
      .map((unknown) => ({
        code: 'unknown-key',
        message: `The items of this list have no field "${unknown.reference.name}". ${remedy(unknown)}`,
        fixes: suggestionFixes(unknown, analysis),
        ...atName(unknown),
      })),
};
