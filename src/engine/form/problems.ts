import { printPath, type JsonPath } from '../data/json-document.ts';
import type { DataRecord } from '../data/records.ts';
import { lackingKey, type Violation } from '../data/schema/explain-violation.ts';
import type { DeclaredSchema } from '../data/schema/schema-file.ts';
import { violationsIn } from '../data/schema/validate.ts';
import { parseDateTime } from '../evaluate/dates/date-time.ts';
import { toNumeric } from '../evaluate/decimal.ts';
import { isList, isNothing, readProperty, textOf } from '../evaluate/values.ts';
import type { Diagnostic } from '../types.ts';
import type { FieldProblem, FormField } from './model.ts';
import { demandOf, wordFinding } from './wording.ts';

const ENTER_NUMBER = 'Enter a number, with no letters or units.';
const CHOOSE_ANSWER = 'Choose Yes or No.';
const ENTER_DATE = "This isn't a date that can be read. Choose one.";

/** What a tag says of a value that it can't use: `{%photo}: items[2].photo is damaged. …` */
const ABOUT_VALUE = /^.*?[}>…]: (\S+) /s;
const ABOUT_VALUE_CODES = ['bad-content', 'missing-file', 'unsafe-value', 'bad-option-value'];

/** Complaints by the printed path of their value. The first for each holds. */
function complaintsAbout(violations: Violation[], diagnostics: Diagnostic[]): Map<string, string> {
  const fromTags = diagnostics.flatMap(({ code, message }): [string, string][] => {
    const [, path] = ABOUT_VALUE.exec(message) ?? [];
    return path && ABOUT_VALUE_CODES.includes(code)
      ? [[path, `This ${wordFinding({ code, message }, undefined)}`]]
      : [];
  });
  const fromSchema = violations.map((violation): [string, string] => [
    printPath(violation.path),
    `This ${demandOf(violation)}.`,
  ]);
  return new Map([...fromSchema, ...fromTags].reverse());
}

/** The keys that a schema finds lacking, as printed paths. Some are required only under a condition. */
function lackingIn(violations: Violation[]): Set<string> {
  return new Set(
    violations.flatMap((violation) => {
      const key = lackingKey(violation);
      return key === undefined ? [] : printPath([...violation.path, key]);
    }),
  );
}

function misfitOf({ control }: FormField, value: unknown): string | undefined {
  if (control === 'number' && toNumeric(value) === undefined) return ENTER_NUMBER;
  if (control === 'yes-no' && typeof value === 'string') return CHOOSE_ANSWER;
  const isDate = control === 'date' || control === 'date-time';
  return isDate && !parseDateTime(textOf(value) ?? '') ? ENTER_DATE : undefined;
}

function askFor({ control }: FormField): string {
  if (control === 'yes-no') return CHOOSE_ANSWER;
  if (control === 'picture' || control === 'file') return `Choose a ${control}.`;
  return control === 'choice' ? 'Choose one from the list.' : 'Fill this in.';
}

/** What is wrong with a record, in the order of the form. `diagnostics` are those of rendering it. */
export function findProblems(
  fields: FormField[],
  record: DataRecord,
  schema: DeclaredSchema | undefined,
  diagnostics: Diagnostic[],
): FieldProblem[] {
  const violations = schema ? violationsIn(record, schema) : [];
  const lacking = lackingIn(violations);
  const complaints = complaintsAbout(
    violations.filter((violation) => lackingKey(violation) === undefined),
    diagnostics,
  );
  const problems: FieldProblem[] = [];

  function check(field: FormField, value: unknown, path: JsonPath): void {
    const isBlank = isNothing(value) || value === '';
    const key = lacking.size + complaints.size > 0 ? printPath(path) : '';
    const isWanted = field.isRequired || lacking.has(key);
    let message = isBlank ? undefined : (misfitOf(field, value) ?? complaints.get(key));
    if (isBlank && isWanted && field.control !== 'group')
      message = field.control === 'list' ? 'Add at least one.' : askFor(field);
    if (message) problems.push({ path, message });

    // A group that may be left out asks for nothing until it is begun.
    if (isBlank && !isWanted) return;
    for (const inner of field.fields ?? [])
      check(inner, readProperty(value, inner.name), [...path, inner.name]);
    const { item } = field;
    if (item && isList(value)) value.forEach((each, index) => check(item, each, [...path, index]));
  }

  for (const field of fields) check(field, readProperty(record.values, field.name), [field.name]);
  return problems;
}
