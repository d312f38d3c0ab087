import { readYesNo } from '../../data/import/values/yes-no.ts';
import type { JsonPath } from '../../data/json-document.ts';
import type { DataRecord } from '../../data/records.ts';
import { lackingKey } from '../../data/schema/explain-violation.ts';
import { isTooSlow } from '../../data/schema/in-time.ts';
import { violationsIn } from '../../data/schema/validate.ts';
import { severities, shorten, type Finding } from '../../diagnostics/finding.ts';
import type { Evidence } from '../../lint/evidence.ts';
import { fieldAt, labelAt } from './labels.ts';
import { pathOfField } from './reading-path.ts';
import { isBlank, type Reading, type Watcher } from './watcher.ts';
import { wordFinding, wordViolation } from '../../form/wording.ts';

const OF_DOCUMENT = ['limit-exceeded', 'missing-glyph'];
const EMPTY = 'is empty.';

/** The codes of what comes of the kind of file that is made, and not of a record's values. */
export const OF_WHOLE_FILE = ['needs-pdf', 'replaced-font', 'bad-font', 'not-drawn'];

export function isError({ code, severity }: Finding): boolean {
  return (severity ?? severities[code]) === 'error';
}

/** What is wrong with one record, in plain sentences: the first that is said of each value. */
export class RecordProblems {
  private readonly evidence: Evidence;
  private readonly byLabel = new Map<string, string>();

  constructor(evidence: Evidence) {
    this.evidence = evidence;
  }

  get sentences(): string[] {
    return Array.from(this.byLabel, ([label, complaint]) => `${label} ${complaint}`);
  }

  get labels(): string[] {
    return [...this.byLabel.keys()];
  }

  addFindings(findings: readonly Finding[], { causes }: Watcher): this {
    for (const finding of findings) {
      // A field that a sub-template lacks is among the blanks.
      if (finding.code === 'missing-field') continue;
      const cause = causes.get(finding.message);
      const complaint = wordFinding(finding, cause?.value);
      if (OF_DOCUMENT.includes(finding.code)) this.say('The document', complaint);
      else this.add(cause && this.pathOf(cause), complaint);
    }
    return this;
  }

  addViolations(record: DataRecord): this {
    const schema = this.evidence.schema?.schema;
    for (const violation of schema ? violationsIn(record, schema) : []) {
      const { path, value } = violation;
      const lacking = lackingKey(violation);
      if (lacking !== undefined) this.add([...path, lacking], EMPTY);
      else if (!isBlank(value)) this.add(path, wordViolation(violation));
      else if (!this.mayBeBlank(path)) this.add(path, EMPTY);
    }
    if (schema && isTooSlow(schema)) this.add([], 'takes too long to check against the schema.');
    return this;
  }

  /** Where other records say yes or no, any text counts as a yes. */
  addOddAnswers({ testedTexts }: Watcher): this {
    for (const reading of testedTexts.values()) {
      const path = this.pathOf(reading);
      if (!path || !fieldAt(this.evidence.shape, path)?.shape.kinds.has('boolean')) continue;
      const text = String(reading.value);
      if (!readYesNo(text))
        this.add(path, `is “${shorten(text, 40)}”, which the template takes for a yes.`);
    }
    return this;
  }

  /** With `areMissingKnown`, only the fields that the record has. */
  addBlanks({ blanks }: Watcher, areMissingKnown = false): this {
    for (const reading of [...blanks.values()].flat()) {
      if (areMissingKnown && reading.value === undefined) continue;
      const path = this.pathOf(reading);
      if (path && !this.mayBeBlank(path)) this.add(path, EMPTY);
    }
    return this;
  }

  /** Only a schema can say so. */
  private mayBeBlank(path: JsonPath): boolean {
    const field = fieldAt(this.evidence.shape, path);
    return (
      field?.schemaPaths !== undefined && (field.isOptional === true || field.shape.isNullable)
    );
  }

  private pathOf({ field, scope }: Reading): JsonPath | undefined {
    return pathOfField(field, scope, this.evidence.shape);
  }

  private add(path: JsonPath | undefined, complaint: string): void {
    const whole = path ? 'The record' : 'A value';
    this.say(labelAt(this.evidence.shape, path ?? []) || whole, complaint);
  }

  private say(label: string, complaint: string): void {
    if (!this.byLabel.has(label)) this.byLabel.set(label, complaint);
  }
}
