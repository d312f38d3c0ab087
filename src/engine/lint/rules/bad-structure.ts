import { subjectOf } from '../../analysis/analysis.ts';
import type { TagFacts } from '../../analysis/facts.ts';
import { keyOf } from '../../analysis/trials.ts';
import { ContentError } from '../../content/resources.ts';
import { printPath, type JsonDocument, type JsonPath } from '../../data/json-document.ts';
import type { DataRecord } from '../../data/records.ts';
import { count } from '../../data/schema/describe.ts';
import { asGuess, replaceWith, shorten, type Finding } from '../../diagnostics/finding.ts';
import { findPath } from '../../evaluate/data-path.ts';
import { ValueReader, type ValueProblem } from '../../evaluate/value-reader.ts';
import { isList, isNothing, isObject, readProperty } from '../../evaluate/values.ts';
import type { TagDefinition } from '../../tags/definition.ts';
import type { Evidence } from '../evidence.ts';
import type { Rule, RuleFinding } from '../rule.ts';

/** Of one kind, such as all the points whose `y` is no number. */
const MOST_MARKED = 10;

interface Occasion {
  problem: ValueProblem & Pick<Finding, 'severity'>;
  value: unknown;
  record: DataRecord;
}

function problemsOf(definition: TagDefinition, value: unknown): Occasion['problem'][] {
  const problems: Occasion['problem'][] = [];
  try {
    definition.check?.(
      new ValueReader(value, definition.structure, (problem) => problems.push(problem)),
    );
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    problems.push(error);
  }
  return problems;
}

/** A filter makes a new list of the same items, so the place is found by the innermost object on the way. */
function pathInRecord({ problem: { path }, value, record }: Occasion): JsonPath | undefined {
  const way = [value];
  for (const step of path) way.push(readProperty(way.at(-1), String(step)));
  for (let depth = path.length; depth >= 0; depth--) {
    if (!isObject(way[depth]) && !isList(way[depth])) continue;
    const found = findPath(record.values, (other) => other === way[depth]);
    if (found) return [...found, ...path.slice(depth)];
  }
  return undefined;
}

/** A key that is lacking is marked at the object that should have it. */
function nearestPresent(json: JsonDocument, path: JsonPath): JsonPath {
  return path.length === 0 || json.nodeAt(path) ? path : nearestPresent(json, path.slice(0, -1));
}

function toFinding(occasion: Occasion, facts: TagFacts, json: JsonDocument): Finding {
  const { problem, record, value } = occasion;
  const { code, severity, meant } = problem;
  const name = subjectOf(facts)?.name;
  const holder =
    name && findPath(record.values, (other) => isObject(other) && other[name] === value);
  const inRecord = pathInRecord(occasion) ?? (holder ? [...holder, name] : []);
  const wanted = [...record.path, ...inRecord];
  const path = nearestPresent(json, wanted);
  const span = code === 'unknown-option' ? json.keySpan(path) : json.valueSpan(path);
  const typed = json.text.slice(span.start + 1, span.end - 1);
  const isText = code === 'unknown-option' || json.nodeAt(wanted)?.type === 'string';
  const fixes =
    meant && isText
      ? [asGuess(replaceWith(`Change to "${meant}"`, span, JSON.stringify(meant)), typed, meant)]
      : [];
  const message = `${shorten(facts.tag.text)}: ${printPath(inRecord) || 'the value'} ${problem.message}`;
  return { code, severity, message, span, fixes };
}

function checkValues(facts: TagFacts, { trials }: Evidence, json: JsonDocument): Finding[] {
  const { definition } = facts.tag;
  const byKind = new Map<string, Occasion[]>();
  for (const [value, record] of trials.valuesOf(facts.tag, facts.block)) {
    if (!definition || isNothing(value) || value === '') continue;
    for (const problem of problemsOf(definition, value)) {
      const kind = [
        problem.code,
        ...problem.path.filter((step) => typeof step === 'string'),
      ].join();
      const occasions = byKind.get(kind) ?? [];
      occasions.push({ problem, value, record });
      byKind.set(kind, occasions);
    }
  }
  return [...byKind.values()].flatMap((occasions) => {
    const findings = occasions.slice(0, MOST_MARKED).map((one) => toFinding(one, facts, json));
    const [last, rest] = [findings.at(-1), occasions.length - MOST_MARKED];
    if (last && rest > 0) last.message += ` The same goes for ${count(rest, 'more place')}.`;
    return findings;
  });
}

/** What is wrong inside the value of a tag such as a chart, in all records. */
export const badStructure: Rule = {
  source: 'data',
  check({ analysis, evidence }) {
    const { data, trials } = evidence;
    const byPlace = new Map<string, RuleFinding>();
    for (const facts of analysis.facts) {
      const { tag, block } = facts;
      if (!data || !tag.definition?.check || tag.problem) continue;
      const key = JSON.stringify(['bad-structure', keyOf(block), tag.text]);
      for (const finding of trials.remember(key, () => checkValues(facts, evidence, data.json))) {
        const place = `${finding.code} ${finding.span.start}`;
        const first: RuleFinding = byPlace.get(place) ?? finding;
        byPlace.set(place, { ...first, covers: [...(first.covers ?? []), tag] });
      }
    }
    return [...byPlace.values()];
  },
};
