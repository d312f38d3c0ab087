import { isTextKind, shapeOf, type Field, type Shape } from '../data/schema/shape.ts';
import { isQuote } from '../syntax/characters.ts';
import { fieldNameOf, type MemberExpression, type NameExpression } from '../syntax/expression.ts';
import type { Span } from '../syntax/span.ts';
import type { Comparison, Demand, Reference, TagFacts } from './facts.ts';
import { countedLoop, isOpaque, levelsFrom, outerLevel, type Level } from './levels.ts';

/** Builds up a shape from the way in which a template uses it. */
export interface Learner {
  /** The level that should have a field of this name, if that is not simply the one that has it. */
  claim(levels: Level[], name: string): Level | undefined;
  addField(holder: Shape, name: string): void;
  /** The value is a list. */
  expectList(shape: Shape): void;
  noteDemand(demand: Demand): void;
  noteComparison(shape: Shape, value: Comparison['value'], isEquality: boolean): void;
  /** Decides what a section's subject is, before its inside is read. */
  noteSection(facts: TagFacts, inside: TagFacts['block']): void;
}

type Mention = Omit<Reference, 'holders' | 'isUnknown'>;

function has(shape: Shape, name: string): boolean {
  return shape.fields.has(name);
}

/** Finds the fields that one tag names, and notes each as a reference. */
export class Lookup {
  readonly facts: TagFacts;
  readonly learner: Learner | undefined;

  constructor(facts: TagFacts, learner: Learner | undefined) {
    this.facts = facts;
    this.learner = learner;
  }

  /** Whether a name would be found. Nothing is noted. */
  knows({ name, up }: NameExpression): boolean {
    const start = outerLevel(this.facts.level, up);
    const isField = levelsFrom(start).some(({ shape }) => has(shape, name.text));
    return isField || countedLoop(start, name.text) !== undefined;
  }

  name(node: NameExpression): Shape {
    const { start, end } = node.name;
    const level = outerLevel(this.facts.level, node.up);
    const levels = levelsFrom(level);
    const holders = levels.map(({ shape }) => shape);
    const name = fieldNameOf(node, (key) => holders.some((shape) => has(shape, key)));
    const loop = holders.some((shape) => has(shape, name)) ? undefined : countedLoop(level, name);
    const claimant = loop ? undefined : this.learner?.claim(levels, name);
    if (claimant) this.learner?.addField(claimant.shape, name);

    const reference = this.note({ name, start, end, form: 'name', isQuoted: false, node }, holders);
    if (loop) {
      Object.assign(reference, { countedLoop: loop, isUnknown: false });
      return shapeOf('number');
    }
    const { field, holder } = reference;
    // A nearer scope of which nothing is known may have a field of this name too.
    const mayBeHidden =
      !this.learner && holder && holders.slice(0, holders.indexOf(holder)).some(isOpaque);
    return field && !mayBeHidden ? field.shape : shapeOf();
  }

  member(node: MemberExpression, holder: Shape, name: string): Shape {
    const hasLength = holder.kinds.has('list') || [...holder.kinds.keys()].some(isTextKind);
    if (name === 'length' && !has(holder, name) && (hasLength || isOpaque(holder))) {
      this.learner?.expectList(holder);
      return shapeOf('number');
    }
    return (
      this.step(holder, { name, form: 'member', node, ...this.unquoted(node.key) })?.shape ??
      holder.otherField ??
      shapeOf()
    );
  }

  /** A filter's key, which may be a path with dots. */
  key(item: Shape, key: string, at: Span): Shape {
    if (key === '' || key === '.') return item;
    const { start, end, isQuoted } = this.unquoted(at);
    const steps = has(item, key) || end - start !== key.length ? [key] : key.split('.');
    let shape = item;
    let offset = start;
    for (const name of steps) {
      const span = { start: offset, end: steps.length > 1 ? offset + name.length : end };
      const isIndex = shape.kinds.has('list') && /^\d+$/.test(name);
      const next = isIndex
        ? shape.item
        : this.step(shape, { name, form: 'key', isQuoted, ...span })?.shape;
      shape = next ?? shapeOf();
      offset = span.end + 1;
    }
    return shape;
  }

  private step(holder: Shape, place: Mention): Field | undefined {
    this.learner?.addField(holder, place.name);
    return this.note(place, [holder]).field;
  }

  private unquoted({ start, end }: Span): Span & { isQuoted: boolean } {
    const { tag } = this.facts;
    const isQuoted = isQuote(tag.text.charAt(start - tag.start));
    return isQuoted ? { start: start + 1, end: end - 1, isQuoted } : { start, end, isQuoted };
  }

  private note({ name, start, end, form, isQuoted, node }: Mention, holders: Shape[]): Reference {
    const holder = holders.find((shape) => has(shape, name));
    const field = holder?.fields.get(name);
    const isUnknown = !field && !holders.some(isOpaque);
    const reference = { name, start, end, form, isQuoted, node, holders, holder, field, isUnknown };
    this.facts.references.push(reference);
    return reference;
  }
}
