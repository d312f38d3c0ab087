import type { ParsedTemplate } from '../syntax/parse.ts';
import type { Tag } from '../syntax/tag.ts';
import { Analysis } from './analysis.ts';
import type { TagFacts } from './facts.ts';
import type { Learner } from './lookup.ts';

/** A sub-template may include itself. */
const MOST_INCLUSIONS = 50;

/** What each include tag names, those in sub-templates too. */
export type SubTemplates = ReadonlyMap<Tag, ParsedTemplate>;

/** The facts of the tags of all sub-templates, each in the scope in which it is included. Their offsets are those of other files. */
export function includedFacts(
  analysis: Pick<Analysis, 'root' | 'facts'>,
  subTemplates: SubTemplates,
  learner?: Learner,
): TagFacts[] {
  const analyses = [analysis];
  for (const { facts } of subTemplates.size > 0 ? analyses : []) {
    for (const { tag, level } of facts) {
      const parsed = subTemplates.get(tag);
      if (parsed && analyses.length <= MOST_INCLUSIONS)
        analyses.push(new Analysis(parsed, analysis.root, learner, level));
    }
  }
  return analyses.slice(1).flatMap(({ facts }) => facts);
}
