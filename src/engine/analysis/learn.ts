import { soundsNumeric, wordsOf } from '../data/schema/sample-values.ts';
import { isUnknown, kindOf, shapeOf, type Kind, type Shape } from '../data/schema/shape.ts';
import { namesIn } from '../syntax/expression.ts';
import type { ParsedTemplate } from '../syntax/parse.ts';
import type { Tag } from '../syntax/tag.ts';
import { Analysis, subjectOf } from './analysis.ts';
import type { Block } from './blocks.ts';
import type { Comparison, Demand, Need, TagFacts } from './facts.ts';
import { includedFacts, type SubTemplates } from './included.ts';
import type { Level } from './levels.ts';
import type { Learner } from './lookup.ts';
import { openCopy } from './open-copy.ts';

/** Names that the items of a list usually have of their own, even where the record has them too. */
const COMMON_NAMES = /^(name|title|description|id|number|date|amount|price|total|status)$/i;
const FLAG_WORDS =
  /^(is|has|show|hide|can|should|include|with|needs|use|auto)\b|(ed|able|active|paid|vip)$/;
const LIST_WORDS = /([^su]s|list|data|people|children|staff)$/;
const TEXT_WORDS =
  /\b(note|comment|remark|message|text|description|e ?mail|phone|address|discount)$/;

const PARTY_WORDS =
  /\b(customer|client|company|sender|recipient|seller|buyer|supplier|contact|owner|user|person)$/;

const KINDS: Partial<Record<Need, Kind>> = {
  operand: 'number',
  number: 'number',
  'number-method': 'number',
  date: 'date',
  'text-method': 'text',
};

function tagsWithin(block: Block): Tag[] {
  return [...block.tags, ...block.children.flatMap(tagsWithin)];
}

/** Fills in what a shape leaves open. What it learns first holds. */
class TemplateLearner implements Learner {
  /** The shapes that are still being learnt, with the names that they go by. */
  private readonly names = new Map<Shape, string>();
  private readonly printed = new Set<Shape>();
  private readonly tested = new Set<Shape>();

  /** The objects that the data or a schema already describes. */
  private readonly described = new Set<Shape>();
  readonly root: Shape;

  constructor(known: Shape) {
    this.root = openCopy(known, '', (copy, name) => {
      this.names.set(copy, name);
      if (copy.kinds.has('object')) this.described.add(copy);
    });
  }

  claim(levels: Level[], name: string): Level | undefined {
    const nearest = levels.find(({ shape }) => this.canHaveFields(shape));
    const owner = levels.find(({ shape }) => shape.fields.has(name));
    if (!owner) return nearest;
    const isFarther = nearest?.isLoop && levels.indexOf(nearest) < levels.indexOf(owner);
    return isFarther && COMMON_NAMES.test(name) && !this.described.has(nearest.shape)
      ? nearest
      : undefined;
  }

  addField(holder: Shape, name: string): void {
    if (!this.canHaveFields(holder) || holder.fields.has(name)) return;
    this.settle(holder, 'object');
    holder.fields.set(name, { name, shape: this.draft(name), isOptional: true });
  }

  expectList(shape: Shape): void {
    if (this.settle(shape, 'list')) shape.item = this.draft(this.names.get(shape) ?? '');
  }

  noteDemand({ need, shape }: Demand): void {
    const kind = KINDS[need];
    if (kind) this.settle(shape, kind);
    else if (need === 'printable' || need === 'ordered') this.printed.add(shape);
    else if (need === 'condition') this.tested.add(shape);
    else this.expectList(shape);
  }

  noteComparison(shape: Shape, value: Comparison['value'], isEquality: boolean): void {
    this.settle(shape, kindOf(value));
    if (!isEquality || !this.names.has(shape) || typeof value === 'boolean' || value === '') return;
    if (shape.kinds.has(kindOf(value)))
      shape.examples = [...new Set([...(shape.examples ?? []), value])];
  }

  noteSection(facts: TagFacts, inside: Block): void {
    const { tag, shape } = facts;
    if (!isUnknown(shape) || this.printed.has(shape) || tag.definition?.isInverted) {
      if (this.printed.has(shape)) this.settleScalar(shape);
      return;
    }
    const name = subjectOf(facts)?.name ?? '';
    const words = wordsOf(name);
    const expressions = tagsWithin(inside).flatMap(({ expression }) => expression ?? []);
    const names = expressions.flatMap(namesIn).map((node) => node.name.text);
    const isCounted = names.some((other) =>
      new RegExp(`^${name.replaceAll('$', '\\$')}_(index|position|count)$`).test(other),
    );
    const isPrintedInside = expressions.some(
      (inner) => inner.kind === 'name' && inner.name.text === name,
    );

    if (isPrintedInside) this.settleScalar(shape);
    else if (names.includes(name)) this.settle(shape, 'object');
    else if (isCounted || expressions.some(({ kind }) => kind === 'this')) this.expectList(shape);
    else if (FLAG_WORDS.test(words)) this.settle(shape, 'boolean');
    else if (names.length === 0) this.guess(shape, 'boolean', 'list');
    else if (LIST_WORDS.test(words) || inside.extent.start !== tag.end) this.expectList(shape);
    else if (TEXT_WORDS.test(words)) this.settleScalar(shape);
    else if (PARTY_WORDS.test(words)) this.guess(shape, 'object', 'list');
    else {
      this.expectList(shape);
      shape.mayAlsoBe = ['boolean'];
    }
  }

  /** Gives a type to all that nothing has spoken for. */
  finish(facts: TagFacts[]): void {
    for (const one of facts) {
      const { tag, shape } = one;
      const { printsText, takesText = printsText, testsValue, sample } = tag.definition ?? {};
      if (tag.role !== 'content' || !this.names.has(shape) || !isUnknown(shape)) continue;
      // Where nothing can be made up, as for an embedded document, null prints nothing.
      if (sample !== undefined || !(takesText ?? testsValue)) shape.examples = [sample ?? null];
      this.addSampleOptions(one);
    }
    for (const shape of this.names.keys()) {
      if (this.tested.has(shape) && !this.printed.has(shape)) this.settle(shape, 'boolean');
      // Null, and the sample of a chart or the like, are one of several forms that the value may take.
      else if (typeof shape.examples?.[0] !== 'object') this.settleScalar(shape);
    }
  }

  private addSampleOptions(facts: TagFacts): void {
    const { name, holder } = subjectOf(facts) ?? {};
    for (const [option, sample] of Object.entries(facts.tag.definition?.sampleOptions ?? {})) {
      const key = `${name ?? ''}_${option}`;
      if (!holder || holder.fields.has(key)) continue;
      const shape = { ...shapeOf(), examples: [sample] };
      holder.fields.set(key, { name: key, shape, isOptional: true });
    }
  }

  private draft(name: string): Shape {
    const shape = shapeOf();
    this.names.set(shape, name);
    return shape;
  }

  private canHaveFields(shape: Shape): boolean {
    return this.names.has(shape) && (isUnknown(shape) || shape.kinds.has('object'));
  }

  private settle(shape: Shape, kind: Kind): boolean {
    const isFree = this.names.has(shape) && isUnknown(shape);
    if (isFree) shape.kinds.set(kind, undefined);
    return isFree;
  }

  private settleScalar(shape: Shape): void {
    if (soundsNumeric(this.names.get(shape) ?? '')) this.guess(shape, 'number', 'text');
    else this.guess(shape, 'text', 'number');
  }

  /** What only a name suggests must not make a schema refuse the real data. */
  private guess(shape: Shape, likely: Kind, possible: Kind): void {
    if (this.settle(shape, likely)) shape.mayAlsoBe = [possible];
  }
}

/** The data that a template seems to expect, from how its tags use each field and from their names. What is `known` holds. */
export function shapeFromTemplate(
  parsed: ParsedTemplate,
  subTemplates: SubTemplates = new Map(),
  known = shapeOf('object'),
): Shape {
  const learner = new TemplateLearner(known);
  const { root } = learner;
  const analysis = new Analysis(parsed, root, learner);
  learner.finish([...analysis.facts, ...includedFacts(analysis, subTemplates, learner)]);
  return root;
}
