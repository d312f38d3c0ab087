import { subjectOf, type Analysis } from './analysis.ts';
import type { Reference, TagFacts } from './facts.ts';
import type { Shape } from '../data/schema/shape.ts';
import type { TagOption } from '../tags/options.ts';

/** A tag that has options, and an object of the data in which they may stand: the one with its field, or one around that. */
export interface OptionHolder {
  facts: TagFacts;
  subject: Reference;
  holder: Shape;
  /** By their whole key, such as `logo_width`. */
  options: Map<string, TagOption>;
}

export function findOptionHolders({ facts: all }: Pick<Analysis, 'facts'>): OptionHolder[] {
  return all.flatMap((facts) => {
    const declared = facts.tag.definition?.options;
    const subject = declared && subjectOf(facts);
    if (!declared || !subject) return [];
    const options = new Map(
      Object.entries(declared).map(([name, option]) => [`${subject.name}_${name}`, option]),
    );
    return subject.holders.map((holder) => ({ facts, subject, holder, options }));
  });
}
