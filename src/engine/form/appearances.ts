import type { Reference, TagFacts } from '../analysis/facts.ts';
import { Trials } from '../analysis/trials.ts';
import type { JsonPath } from '../data/json-document.ts';
import type { DataRecord } from '../data/records.ts';
import { shapeAt } from '../data/schema/shape.ts';
import { findPath } from '../evaluate/data-path.ts';
import { Interpreter, type Regional } from '../evaluate/interpreter.ts';
import { findHolder, outerScope, type Scope } from '../evaluate/scope.ts';
import { blankLabel } from '../evaluate/slot-step.ts';
import { readProperty, textOf } from '../evaluate/values.ts';
import type { Appearance } from './model.ts';
import type { Uses } from './uses.ts';

/** The preview is cut short well before. */
const MOST_PASSES = 5_000;

/** Leads from a value of one record to where the preview prints it, and back. */
export class Appearances {
  private readonly uses: Uses;
  private readonly record: DataRecord;
  private readonly trials: Trials;
  private readonly interpreter: Interpreter;
  private readonly showsBlanks: boolean;

  /** `showsBlanks` says that the preview has a label in the place of each blank value. */
  constructor(uses: Uses, record: DataRecord, regional: Regional, showsBlanks: boolean) {
    this.uses = uses;
    this.record = record;
    this.trials = new Trials([record], regional);
    this.interpreter = new Interpreter(regional);
    this.showsBlanks = showsBlanks;
  }

  of(path: JsonPath): Appearance[] {
    const shape = shapeAt(this.uses.root, path);
    const isNamed = ({ references, shape: own }: TagFacts): boolean =>
      own === shape || references.some(({ field }) => field && field.shape === shape);

    return this.uses.analysis.facts.flatMap((facts): Appearance[] => {
      const origin = facts.tag.start;
      if (this.uses.included.get(facts)?.some(isNamed)) return [{ origin, passCount: 0 }];
      if (!isNamed(facts)) return [];
      if (facts.tag.role === 'open') return this.within(facts);
      const scopes = this.passesOf(facts);
      const passes = [...scopes.keys()].filter((pass) => this.reads(facts, scopes[pass], path));
      return [{ origin, passes, passCount: scopes.length }];
    });
  }

  /** The first value that a tag reads in one of its passes. */
  pathAt(origin: number, pass: number): JsonPath | undefined {
    const facts = this.uses.analysis.factsOf(this.uses.analysis.tagAt(origin));
    const scopes = facts ? this.passesOf(facts) : [];
    const scope = scopes[pass] ?? scopes[0];
    const reference = facts?.references.find(
      ({ field }) => field?.shape.kinds.has('object') === false,
    );
    if (!reference || !scope) return undefined;
    const holder = this.holderOf(reference, scope);
    const path = findPath(this.record.values, (value) => value === holder);
    return path && [...path, reference.name];
  }

  /** A section prints nothing itself, so its tags stand for it. */
  private within({ tag, block }: TagFacts): Appearance[] {
    const inside = block.children.find(({ open }) => open === tag);
    return (inside?.tags ?? []).map(({ start }) => ({ origin: start, passCount: 0 }));
  }

  /** The scopes in which the tag prints something. */
  private passesOf({ tag, block }: TagFacts): Scope[] {
    const { expression } = tag;
    const scopes = this.trials.scopesOf(block).slice(0, MOST_PASSES);
    if (!expression || (this.showsBlanks && blankLabel(tag) !== undefined)) return scopes;
    return scopes.filter((scope) => textOf(this.interpreter.evaluate(expression, scope)) !== '');
  }

  private reads({ references }: TagFacts, scope: Scope | undefined, path: JsonPath): boolean {
    const key = path.at(-1);
    if (!scope) return false;
    if (typeof key === 'number') return scope.loop?.index === key;
    const holder = path
      .slice(0, -1)
      .reduce<unknown>((value, step) => readProperty(value, String(step)), this.record.values);
    const isInList = path.some((step) => typeof step === 'number');
    return references.some(
      (reference) =>
        reference.name === key &&
        (!isInList || !reference.node || this.holderOf(reference, scope) === holder),
    );
  }

  /** The object that has the field, or would have it once it is filled in. */
  private holderOf({ node, name, holder }: Reference, scope: Scope): unknown {
    if (node?.kind === 'member') return this.interpreter.evaluate(node.object, scope, true);
    const start = outerScope(scope, node?.up ?? 0);
    const usual = holder === this.uses.root ? this.record.values : start?.value;
    return findHolder(start, name)?.value ?? usual;
  }
}
