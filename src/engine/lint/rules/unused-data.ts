import type { JsonDocument } from '../../data/json-document.ts';
import { enumerate } from '../../data/schema/describe.ts';
import { sampleOf, type Shape } from '../../data/schema/shape.ts';
import type { Finding } from '../../diagnostics/finding.ts';
import type { Rule } from '../rule.ts';
import { usageOf, type Usage } from '../usage.ts';

const MOST_MARKED = 200;

/** One hint for each kind of object, with all of its unused fields. */
function unusedIn(shape: Shape | undefined, usage: Usage, json: JsonDocument): Finding[] {
  if (!shape || usage.readWhole.has(shape)) return [];
  const fields = [...shape.fields.values()].filter(({ name }) => !usage.words.has(name));
  const unused = fields.filter((field) => !usage.read.has(field.shape));
  const deeper = [
    shape.item,
    ...fields.map((field) => field.shape).filter((inner) => usage.read.has(inner)),
  ];
  const findings = deeper.flatMap((inner) => unusedIn(inner, usage, json));

  const [first, ...others] = unused.slice(0, MOST_MARKED).map(({ name, dataPath = [] }) => ({
    message: `"${name}" is not used either.`,
    span: json.keySpan(dataPath),
  }));
  if (!first) return findings;
  const message = `The template never uses ${enumerate(unused.map(({ name }) => `"${name}"`))}.`;
  return [{ code: 'unused-data', message, span: first.span, related: others }, ...findings];
}

export const unusedData: Rule = {
  source: 'data',
  check(context) {
    const { data, shape } = context.evidence;
    // Inside a section that could not be read or resolved, a name may be any field's.
    const isUnsure = context.analysis.facts.some(
      ({ tag }) => tag.role === 'open' && !tag.expression,
    );
    if (!data || isUnsure || context.analysis.facts.length === 0) return [];
    return unusedIn(sampleOf(shape), usageOf(context), data.json);
  },
};
