import { toColour, toPoints } from '../content/measures.ts';
import { ContentError } from '../content/resources.ts';
import type { JsonPath } from '../data/json-document.ts';
import type { Code } from '../diagnostics/finding.ts';
import { closestName } from '../diagnostics/spelling.ts';
import { hasItems, hasKeys, isLeaf, structureAt, type Structure } from '../tags/structure.ts';
import { toDouble, toNumeric } from './decimal.ts';
import { describe, isList, isNothing, isObject, readProperty, textOf } from './values.ts';

/** Something wrong inside a tag's value. */
export interface ValueProblem {
  code: Code;
  /** From the tag's value. */
  path: JsonPath;
  /** It goes on from the path, as that of a `ContentError` does. */
  message: string;
  /** The text that was likely meant: for `unknown-option` as the key, else as the value. */
  meant?: string;
}

type Report = (problem: ValueProblem) => void;

/** SQL delivers an object as a list of one, and no object as an empty list. */
function isWrapped(value: unknown, structure: Structure | undefined): value is unknown[] {
  if (!isList(value) || value.length > 1 || !structure) return false;
  const [only] = value;
  if (hasItems(structure)) return isList(only) && !hasItems(structure.items);
  if (!hasKeys(structure) || structure.listKey === undefined) return true;
  return isList(only) || isList(readProperty(only, structure.listKey));
}

/**
 * One place inside a tag's value, read by the tag's `structure`. A render and a lint run the same reading,
 * so they find the same problems. A bad value is reported, and like null and "" it counts as not given.
 */
export class ValueReader {
  readonly value: unknown;
  readonly path: JsonPath;
  /** With any list of one around it. */
  readonly whole: unknown;
  private readonly wholePath: JsonPath;
  private readonly structure: Structure | undefined;
  private readonly report: Report;
  private isChecked = false;

  constructor(
    value: unknown,
    structure: Structure | undefined,
    report: Report,
    path: JsonPath = [],
  ) {
    this.value = this.whole = value;
    this.path = this.wholePath = path;
    this.structure = structure;
    this.report = report;
    while (isWrapped(this.value, structure) && this.path.length < path.length + 3) {
      this.value = this.value[0];
      this.path = [...this.path, 0];
    }
  }

  get isGiven(): boolean {
    return !isNothing(this.value) && this.value !== '';
  }

  key(name: string): ValueReader {
    const { value, structure, report, path } = this;
    const inner = structureAt(structure, name);
    if (isList(value) && hasKeys(structure) && structure.listKey !== undefined)
      return new ValueReader(name === structure.listKey ? value : undefined, inner, report, path);
    this.checkKeys();
    const child = isObject(value) ? readProperty(value, name) : undefined;
    return new ValueReader(child, inner, report, [...path, name]);
  }

  /** The same value, read by another structure. */
  as(structure: Structure): ValueReader {
    return new ValueReader(this.whole, structure, this.report, this.wholePath);
  }

  /** A value that was worked out from this one. Its problems are reported as if it stood here. */
  standIn(value: unknown, structure: Structure): ValueReader {
    return new ValueReader(value, structure, this.report, this.path);
  }

  /** A lone object counts as a list of one. */
  items(): ValueReader[] {
    const { value, structure, report, path } = this;
    const inner = hasItems(structure) ? structure.items : undefined;
    if (!this.isGiven) return [];
    if (isList(value))
      return value.map((item, index) => new ValueReader(item, inner, report, [...path, index]));
    if (isObject(value)) return [new ValueReader(value, inner, report, path)];
    return this.refuse(`is ${describe(value)}, but has to be a list.`);
  }

  text(): string | undefined {
    const value = this.accepted();
    return value === undefined ? undefined : textOf(value);
  }

  number(): number | undefined {
    const number = toNumeric(this.accepted());
    return number === undefined ? undefined : toDouble(number);
  }

  flag(): boolean | undefined {
    const text = this.text();
    return text === undefined ? undefined : /^(true|1)$/i.test(text);
  }

  /** In points. */
  length(): number | undefined {
    return toPoints(this.accepted());
  }

  colour(): { hex: string; alpha: number } | undefined {
    return toColour(this.accepted());
  }

  /** For what the tag can do without. */
  warn(message: string, meant?: string): void {
    this.report({ code: 'bad-option-value', path: this.path, message, meant });
  }

  /** Reports as a warning what was refused inside a part that the tag can do without. */
  excuse({ path, message, meant }: ContentError): void {
    this.report({ code: 'bad-option-value', path, message, meant });
  }

  /** For what makes the whole value unusable. */
  refuse(message: string, meant?: string): never {
    throw new ContentError(message, { path: this.path, meant });
  }

  private accepted(): unknown {
    const { value, structure } = this;
    if (!this.isGiven) return undefined;
    if (!isLeaf(structure) || structure.accepts(value)) return value;
    const meant = closestName(textOf(value) ?? '', structure.choices ?? []);
    this.warn(`is ${describe(value)}, but has to be ${structure.expects}.`, meant);
    return undefined;
  }

  /** Stray keys are usual, so only one that is nearly an unset key is reported. */
  private checkKeys(): void {
    const { value, structure } = this;
    if (this.isChecked || !this.isGiven || !hasKeys(structure)) return;
    this.isChecked = true;
    if (!isObject(value)) {
      this.warn(`is ${describe(value)}, but has to be an object.`);
      return;
    }
    for (const key of structure.isOpen ? [] : Object.keys(value)) {
      if (structureAt(structure, key)) continue;
      const unset = Object.keys(structure.keys).filter((known) => !Object.hasOwn(value, known));
      const meant = closestName(key, unset);
      if (!meant) continue;
      const message = `is not a key that this tag reads. Did you mean "${meant}"?`;
      this.report({ code: 'unknown-option', path: [...this.path, key], message, meant });
    }
  }
}
