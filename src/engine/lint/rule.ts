import type { Analysis } from '../analysis/analysis.ts';
import type { TagFacts } from '../analysis/facts.ts';
import type { Finding } from '../diagnostics/finding.ts';
import type { CompiledDocument } from '../formats/format.ts';
import type { Tag } from '../syntax/tag.ts';
import type { Evidence } from './evidence.ts';
import type { UnknownName } from './unknown-names.ts';

export interface LintContext {
  program: CompiledDocument;
  analysis: Analysis;
  /** Of the tags in sub-templates. */
  included: TagFacts[];
  evidence: Evidence;
  unknownNames: UnknownName[];
}

export interface RuleFinding extends Finding {
  /** The tags whose trouble this explains, so that nothing else is said of them. */
  covers?: Tag[];
}

export interface Rule {
  /** The text that its findings lie in. Default: the template. */
  source?: 'data';
  check(context: LintContext): RuleFinding[];
}
