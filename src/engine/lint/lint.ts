import { Analysis } from '../analysis/analysis.ts';
import { includedFacts, type SubTemplates } from '../analysis/included.ts';
import { severities, type Finding } from '../diagnostics/finding.ts';
import type { CompiledDocument } from '../formats/format.ts';
import { problemsOf, type ParsedTemplate } from '../syntax/parse.ts';
import { spanAt } from '../syntax/span.ts';
import type { Tag } from '../syntax/tag.ts';
import type { Evidence } from './evidence.ts';
import type { LintContext, Rule, RuleFinding } from './rule.ts';
import { findUnknownNames } from './unknown-names.ts';

export function createContext(
  program: CompiledDocument,
  evidence: Evidence,
  subTemplates: SubTemplates = new Map(),
): LintContext {
  const analysis = new Analysis(program.parsed, evidence.shape);
  return {
    program,
    analysis,
    included: includedFacts(analysis, subTemplates),
    evidence,
    unknownNames: findUnknownNames(analysis),
  };
}

export function runRules(
  rules: readonly Rule[],
  context: LintContext,
  source?: Rule['source'],
): RuleFinding[] {
  return rules.filter((rule) => rule.source === source).flatMap((rule) => rule.check(context));
}

/** Whether the data has a mark at each place of a run's finding, where the run can only name the first. */
export function isMarkedInData(
  { code, span }: Finding,
  inData: RuleFinding[],
  { analysis, evidence }: LintContext,
): boolean {
  if (code === 'wrong-type' || code === 'not-printable')
    return evidence.diagnostics.some((other) => other.code === 'invalid-data');
  const tag = analysis.tagAt(span.start);
  if (code === 'bad-option-value' && tag?.definition?.options) return true;
  return inData.some((other) => other.code === code && tag && other.covers?.includes(tag));
}

function isHint({ severity, code }: Finding): boolean {
  return (severity ?? severities[code]) === 'hint';
}

/**
 * The parser's problems, the rules' findings and what a run reported, with each cause once: a run's
 * warning is left out where a rule has spoken of the tag, and so is a hint where there is worse.
 */
export function mergeFindings(
  parsed: ParsedTemplate,
  ofRules: RuleFinding[],
  ofRun: Finding[],
): Finding[] {
  const tagOf = ({ span }: Finding): Tag | undefined => spanAt(parsed.tags, span.start);
  const covered = new Set<Tag | undefined>();
  const explanations = ofRules.filter(({ covers }) => {
    if (!covers || covers.some((tag) => covered.has(tag))) return false;
    for (const tag of covers) covered.add(tag);
    return true;
  });
  const others = [...problemsOf(parsed), ...ofRules.filter(({ covers }) => !covers)];
  const known = [...explanations, ...others.filter((finding) => !covered.has(tagOf(finding)))];
  const faulty = new Set(known.filter((finding) => !isHint(finding)).map(tagOf));
  for (const tag of covered) faulty.add(tag);
  faulty.delete(undefined);
  return [
    ...known.filter((finding) => !isHint(finding) || !faulty.has(tagOf(finding))),
    ...ofRun.filter(
      (finding) =>
        (finding.severity ?? severities[finding.code]) === 'error' || !faulty.has(tagOf(finding)),
    ),
  ];
}
