import { describeShape } from '../../data/schema/describe.ts';
import { isOnly } from '../../data/schema/shape.ts';
import { methods } from '../../evaluate/methods.ts';
import type { Rule } from '../rule.ts';
import {
  atName,
  authority,
  suggestedName,
  suggestionFixes,
  type UnknownName,
} from '../unknown-names.ts';

function explain(unknown: UnknownName): string {
  const {
    name,
    form,
    holders: [holder],
  } = unknown.reference;
  if (unknown.cause === 'undeclared')
    return `The data has "${name}", but the schema doesn't declare it. Add it to the schema, or correct the tag.`;
  if (!holder) return `"../" leads out of the data here. Remove it.`;
  if (form === 'member' && methods.has(name))
    return `"${name}" is a method, and needs its brackets. Write ${name}().`;
  if (form === 'member' && !holder.kinds.has('object') && !unknown.suggestion) {
    const remedy = isOnly(holder, 'list')
      ? 'Loop over it, or pick an item with [0].'
      : 'Correct the path.';
    return `"${name}" is asked of ${describeShape(holder)}, which has no such field. ${remedy}`;
  }
  if (unknown.facts.tag.subject === 'else')
    return 'There is no "else". Close the section, and open its opposite with ^ in the place of #.';
  const suggested = suggestedName(unknown);
  const remedy = suggested ? `Did you mean "${suggested}"?` : 'Add it there, or correct the tag.';
  return `${authority(unknown)} has no field "${name}"${unknown.cause === 'in-object' ? ' here' : ''}. ${remedy}`;
}

export const unknownField: Rule = {
  check: ({ unknownNames, analysis }) =>
    unknownNames
      .filter(({ cause }) => ['none', 'typo', 'in-object', 'undeclared'].includes(cause))
      .map((unknown) => ({
        code: 'unknown-field',
        message: explain(unknown),
        fixes: unknown.cause === 'undeclared' ? [] : suggestionFixes(unknown, analysis),
        ...atName(unknown),
      })),
};
