import { validate, type OutputUnit } from '@cfworker/json-schema';
import type { Finding } from '../../diagnostics/finding.ts';
import { fromHost, isList, isObject } from '../../evaluate/values.ts';
import { limits } from '../../limits.ts';
import { printJson, type JsonPath } from '../json-document.ts';
import type { DataRecord, DataSet } from '../records.ts';
import { count } from './describe.ts';
import { explainViolation, joinMisspeltKeys, type Violation } from './explain-violation.ts';
import { inTime, isTooSlow } from './in-time.ts';
import { nodesIn, type DeclaredSchema } from './schema-file.ts';

/** How often one kind of violation is marked. The last mark counts the rest. */
const MOST_OF_A_KIND = 10;
/** In characters of JSON. */
const GROUP_LENGTH = 100_000;

/** Keywords that only say that something below them failed. */
const WRAPPERS =
  /^(\$ref|\$recursiveRef|allOf|if|(pattern|additional|unevaluated)?[pP]roperties|(prefix|additional|unevaluated)?[iI]tems|dependentSchemas)$/;

function stepsOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~'));
}

function isWithin(pointer: string, outer: string): boolean {
  return pointer === outer || pointer.startsWith(`${outer}/`);
}

/** The errors of each branch of an `anyOf` or `oneOf`, which follow it in the list. */
function branchesOf(choice: OutputUnit, following: OutputUnit[]): OutputUnit[][] {
  const branches: OutputUnit[][] = [];
  const depth = stepsOf(choice.keywordLocation).length;
  let branch = 0;
  for (const error of following) {
    const isNested =
      error.keyword === 'false' || isWithin(error.keywordLocation, choice.keywordLocation);
    if (!isNested || !isWithin(error.instanceLocation, choice.instanceLocation)) break;
    if (error.keyword !== 'false') branch = Number(stepsOf(error.keywordLocation)[depth]);
    (branches[branch] ??= []).push(error);
  }
  return Object.values(branches);
}

/** A branch is plainly not the one meant if the value has another type, or a field picks another branch. */
function isRuledOut(branch: OutputUnit[], { instanceLocation }: OutputUnit): boolean {
  return branch.some(
    (error) =>
      error.keyword === 'const' ||
      /any of \[[^,]*\]/.test(error.error) ||
      (error.keyword === 'type' && error.instanceLocation === instanceLocation),
  );
}

/** One error for each cause, from the validator's list of all that failed on the way there. */
function causesAmong(errors: OutputUnit[]): OutputUnit[] {
  const causes: OutputUnit[] = [];
  let skipped = 0;
  for (const [index, error] of errors.entries()) {
    if (skipped-- > 0 || WRAPPERS.test(error.keyword)) continue;
    if (error.keyword !== 'anyOf' && error.keyword !== 'oneOf') {
      const previous = causes.at(-1);
      const followsWrongType =
        previous?.keyword === 'type' && previous.instanceLocation === error.instanceLocation;
      if (!followsWrongType) causes.push(error);
      continue;
    }
    const branches = branchesOf(error, errors.slice(index + 1, index + 1000));
    skipped = branches.flat().length;
    const [meant, another] = branches.filter((branch) => !isRuledOut(branch, error));
    const matchesSeveral = /\((?!0 )\d+ matches/.test(error.error);
    causes.push(...(meant && !another && !matchesSeveral ? causesAmong(meant) : [error]));
  }
  return causes;
}

function toViolation(error: OutputUnit, record: DataRecord, schema: DeclaredSchema): Violation {
  const path: (string | number)[] = [];
  let value: unknown = record.values;
  for (const step of stepsOf(error.instanceLocation)) {
    path.push(isList(value) ? Number(step) : step);
    value = fromHost((value as Record<string, unknown>)[step]);
  }
  const demand = stepsOf(error.keywordLocation).reduce<unknown>((node, step) => {
    if (step === '$ref' && isObject(node) && typeof node.$ref === 'string')
      return schema.target(node);
    return (node as Record<string, unknown> | undefined)?.[step];
  }, schema.record);
  const constants =
    isList(demand) && demand.every((branch) => isObject(branch) && 'const' in branch);
  if (constants)
    return {
      keyword: 'enum',
      report: '',
      demand: nodesIn(demand).map((branch) => branch.const),
      value,
      path,
      record,
    };
  return { keyword: error.keyword, report: error.error, demand, value, path, record };
}

/** The validator asks `key in object`, and so would find a "constructor" in every record. */
function dropPrototypes(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  if (!isList(value)) Object.setPrototypeOf(value, null);
  for (const inner of Object.values(value)) dropPrototypes(inner);
}

interface PrintedRecord {
  record: DataRecord;
  text: string;
}

function printed(record: DataRecord): PrintedRecord {
  return { record, text: printJson({ ...record.values, $schema: undefined }, 0) };
}

function check({ record, text }: PrintedRecord, schema: DeclaredSchema): Violation[] {
  const plain: unknown = JSON.parse(text);
  dropPrototypes(plain);
  const { errors } = validate(plain, schema.record, schema.draft, schema.lookup, false);
  return joinMisspeltKeys(causesAmong(errors).map((error) => toViolation(error, record, schema)));
}

/** Starting the watch on the time takes longer than a small record, so records go in groups. */
function* groupsOf(records: readonly DataRecord[]): Generator<[PrintedRecord[], number]> {
  let [group, length]: [PrintedRecord[], number] = [[], 0];
  for (const record of records) {
    const next = printed(record);
    group.push(next);
    length += next.text.length;
    if (length < GROUP_LENGTH) continue;
    yield [group, length];
    [group, length] = [[], 0];
  }
  if (group.length > 0) yield [group, length];
}

function violationsInAll(records: readonly DataRecord[], schema: DeclaredSchema): Violation[] {
  return Array.from(
    groupsOf(records),
    ([group, length]) =>
      inTime(schema, length, () => group.flatMap((one) => check(one, schema))) ?? [],
  ).flat();
}

/** None, if the schema `isTooSlow`. */
export function violationsIn(record: DataRecord, schema: DeclaredSchema): Violation[] {
  return violationsInAll([record], schema);
}

function kindOfViolation({ keyword, report, path }: Violation): string {
  const fields: JsonPath = path.filter((step) => typeof step === 'string');
  return JSON.stringify([fields, keyword, keyword === 'required' && report]);
}

/** Checks each record against the schema. The findings lie in the data. */
export function validateData({ records, json }: DataSet, schema: DeclaredSchema): Finding[] {
  const kinds = new Map<string, Violation[]>();
  try {
    for (const violation of violationsInAll(records, schema)) {
      const kind = kindOfViolation(violation);
      if (!kinds.has(kind)) kinds.set(kind, []);
      kinds.get(kind)?.push(violation);
    }
  } catch {
    const message =
      "The data can't be checked against the schema: it is nested too deeply, contains itself, or has a key that is not valid Unicode. Simplify it.";
    return [{ code: 'bad-data', message, span: json.valueSpan([]) }];
  }
  if (isTooSlow(schema)) {
    const message = `Checking the data against the schema took more than ${limits.schemaSeconds.least} s, and was stopped. Simplify the schema: look for a "pattern" with a repeat inside a repeat, such as (a+)+.`;
    return [{ code: 'limit-exceeded', message, span: json.valueSpan([]) }];
  }
  return [...kinds.values()].flatMap((violations) => {
    const findings = violations
      .slice(0, MOST_OF_A_KIND)
      .map((violation) => explainViolation(violation, json));
    const last = findings.at(-1);
    const rest = violations.length - findings.length;
    if (last && rest > 0) last.message += ` The same goes for ${count(rest, 'more place')}.`;
    return findings;
  });
}
