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

const ENTER_NUMBER = 'Enter a number, with no letters or units.';
const ENTER_DATE = "This isn't a date that can be read. Choose one.";
const CHOOSE = 'Choose one from the list.';

/** By the schema's keyword; `#` stands for its value. */
const BY_KEYWORD: Record<string, string> = {
  minimum: 'Enter # or more.',
  maximum: 'Enter # or less.',
  exclusiveMinimum: 'Enter more than #.',
  exclusiveMaximum: 'Enter less than #.',
  multipleOf: 'Enter a multiple of #.',
  minLength: 'Use at least # characters.',
  maxLength: 'Use at most # characters.',
  pattern: "This doesn't have the expected form. Check how it is written.",
  enum: CHOOSE,
  const: 'This has to be #.',
  minItems: 'The list needs at least #.',
  maxItems: 'The list can hold at most #.',
  uniqueItems: 'Two entries are the same. Change or remove one.',
};

/** By the value of the keywords `type` and `format`. */
const BY_KIND: Record<string, string> = {
  number: ENTER_NUMBER,
  integer: 'Enter a whole number.',
  boolean: 'Choose Yes or No.',
  string: 'Type this again, so that it is kept as text.',
  date: ENTER_DATE,
  'date-time': 'Choose a date and a time.',
  time: 'Enter a time with its zone, such as 14:30:00+01:00.',
  email: 'Enter an e-mail address, such as name@example.com.',
  uri: 'Enter a web address that starts with https://.',
};

/** What a tag says of a value that it can't use: `{%photo}: items[2].photo is damaged. …` */
const ABOUT_VALUE = /^.*?[}>…]: (\S+) (.+)$/s;
const ABOUT_VALUE_CODES = ['bad-content', 'missing-file', 'unsafe-value', 'bad-option-value'];

function explain({ keyword, demand }: Violation): string {
  const isKind = keyword === 'type' || keyword === 'format';
  const message = isKind
    ? BY_KIND[String([demand].flat()[0])]
    : BY_KEYWORD[keyword]?.replace('#', () => textOf(demand) ?? '');
  return message ?? "This value isn't allowed here. Change it.";
}

/** Complaints by the printed path of their value. The first for each holds. */
function complaintsAbout(violations: Violation[], diagnostics: Diagnostic[]): Map<string, string> {
  const fromTags = diagnostics.flatMap(({ code, message }): [string, string][] => {
    const [, path, rest] = ABOUT_VALUE.exec(message) ?? [];
    return path && rest && ABOUT_VALUE_CODES.includes(code) ? [[path, `This ${rest}`]] : [];
  });
  const fromSchema = violations.map((violation): [string, string] => [
    printPath(violation.path),
    explain(violation),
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
  const isDate = control === 'date' || control === 'date-time';
  return isDate && !parseDateTime(textOf(value) ?? '') ? ENTER_DATE : undefined;
}

function askFor({ control }: FormField): string {
  if (control === 'yes-no') return 'Choose Yes or No.';
  if (control === 'picture' || control === 'file') return `Choose a ${control}.`;
  return control === 'choice' ? CHOOSE : 'Fill this in.';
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
