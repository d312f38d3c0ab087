import { getNodeValue } from 'jsonc-parser';
import { occurrencesOf } from '../../analysis/data-places.ts';
import { spanOfNode } from '../../data/json-document.ts';
import type { DataSet } from '../../data/records.ts';
import { count } from '../../data/schema/describe.ts';
import { sampleOf, type Field, type Shape } from '../../data/schema/shape.ts';
import { replaceWith, type Finding } from '../../diagnostics/finding.ts';
import { closestName } from '../../diagnostics/spelling.ts';
import { describe } from '../../evaluate/values.ts';
import type { TagOption } from '../../tags/options.ts';
import { findOptionHolders } from '../../analysis/option-holders.ts';
import type { Rule } from '../rule.ts';

const MOST_MARKED = 10;

function checkValues(data: DataSet, root: Shape, field: Field, option: TagOption): Finding[] {
  const bad = occurrencesOf(data, sampleOf(root), field)
    .map(({ value: node }) => ({ node, value: getNodeValue(node) as unknown }))
    .filter(({ value }) => value !== null && value !== '' && !option.accepts(value));
  return bad.slice(0, MOST_MARKED).map(({ node, value }, index) => {
    const span = spanOfNode(node);
    const meant = typeof value === 'string' ? closestName(value, option.choices ?? []) : undefined;
    const rest = index === MOST_MARKED - 1 ? bad.length - MOST_MARKED : 0;
    const more = rest > 0 ? ` The same goes for ${count(rest, 'more place')}.` : '';
    return {
      code: 'bad-option-value',
      message: `"${field.name}" is ${describe(value)}, but has to be ${option.expects}.${more}`,
      span,
      fixes: meant ? [replaceWith(`Change to "${meant}"`, span, `"${meant}"`)] : [],
    };
  });
}

export const badOptionValue: Rule = {
  source: 'data',
  check({ analysis, evidence: { data, shape, trials } }) {
    const checked = new Set<Field>();
    return findOptionHolders(analysis).flatMap(({ holder, options }) =>
      [...options].flatMap(([key, option]) => {
        const field = sampleOf(holder)?.fields.get(key);
        if (!data || !field || checked.has(field)) return [];
        checked.add(field);
        const cacheKey = JSON.stringify(['bad-option-value', field.id, option.expects]);
        return trials.remember(cacheKey, () => checkValues(data, shape, field, option));
      }),
    );
  },
};
