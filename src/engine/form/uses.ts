import { Analysis, subjectOf } from '../analysis/analysis.ts';
import type { Need, TagFacts } from '../analysis/facts.ts';
import { includedFacts } from '../analysis/included.ts';
import { shapeFromTemplate } from '../analysis/learn.ts';
import { inferShape } from '../data/schema/infer.ts';
import { isUnknown, sampleOf, type Shape } from '../data/schema/shape.ts';
import type { TagDefinition } from '../tags/definition.ts';
import { descend, hasKeys, isLeaf, type Structure } from '../tags/structure.ts';
import type { CompiledTemplate } from '../template.ts';

/** A schema may contain itself. */
const DEEPEST_CONTENT = 8;

/** What the template does with one field. */
export interface Use {
  /** Its rank among the fields, by its first place in the document. */
  order: number;
  needs: Set<Need>;
  /** An operator or a filter works on it. */
  isComputedWith?: boolean;
  /** What the tags that show it take. */
  takes: Set<TagDefinition['takes']>;
  comparedWith: Set<unknown>;
}

/** With no value to go by, the form asks for what the tag's sample has. */
function adoptShapeOf(sample: unknown, shape: Shape): void {
  const model = inferShape([{ values: { sample }, path: [] }]).fields.get('sample')?.shape;
  for (const [kind, value] of model?.kinds ?? []) shape.kinds.set(kind, value);
  for (const [name, field] of model?.fields ?? []) shape.fields.set(name, field);
  shape.item = model?.item;
}

/** What a tag reads in its value, going by the first value that the data has for it. */
function structureOf({ tag: { definition }, shape }: TagFacts): Structure | undefined {
  const { kinds } = sampleOf(shape) ?? shape;
  const value = kinds.get('object') ?? kinds.get('list');
  return definition?.otherStructure?.(value) ?? definition?.structure;
}

/** The fields of the data and the schema, with those that only the template has, and what the template does with each. */
export class Uses {
  readonly root: Shape;
  readonly analysis: Analysis;
  /** For each include tag, the tags of all that it includes. */
  readonly included = new Map<TagFacts, TagFacts[]>();
  private readonly byShape = new Map<Shape, Use>();

  constructor({ parsed, subTemplates }: CompiledTemplate, known: Shape) {
    this.root = shapeFromTemplate(parsed, subTemplates, known);
    this.analysis = new Analysis(parsed, this.root);
    for (const facts of this.analysis.facts) {
      this.note(facts);
      if (!subTemplates.has(facts.tag)) continue;
      const inner = includedFacts({ root: this.root, facts: [facts] }, subTemplates);
      this.included.set(facts, inner);
      for (const innerFacts of inner) this.note(innerFacts);
    }
  }

  of(shape: Shape): Use | undefined {
    return this.byShape.get(shape);
  }

  private use(shape: Shape): Use {
    const use = this.byShape.get(shape) ?? {
      order: this.byShape.size,
      needs: new Set(),
      takes: new Set(),
      comparedWith: new Set(),
    };
    this.byShape.set(shape, use);
    return use;
  }

  /** In the value of a tag such as a chart, what the document says is in use, and what says how it looks is not. */
  private noteContent(shape: Shape, structure: Structure | undefined, depth = 0): boolean {
    if (depth > DEEPEST_CONTENT) return false;
    const inner = [...shape.fields.values()].map(({ name, shape: child }) => {
      const declared = descend(structure, name);
      const isUsers =
        !declared && (!structure || (hasKeys(structure) && structure.isOpen === true));
      return (declared !== undefined || isUsers) && this.noteContent(child, declared, depth + 1);
    });
    if (shape.item) inner.push(this.noteContent(shape.item, descend(structure, 0), depth + 1));
    const isContent =
      !structure || (isLeaf(structure) ? structure.isContent === true : inner.includes(true));
    if (isContent) this.use(shape);
    return isContent;
  }

  private note(facts: TagFacts): void {
    for (const { field } of facts.references) {
      if (field) this.use(field.shape);
    }
    for (const { shape, need, by } of facts.demands) {
      const use = this.use(shape);
      use.needs.add(need);
      use.isComputedWith ||= by !== '' || need !== 'printable';
    }
    for (const { shape, value } of facts.comparisons) this.use(shape).comparedWith.add(value);

    const { takes, sample, options = {} } = facts.tag.definition ?? {};
    const structure = structureOf(facts);
    if (structure && isUnknown(facts.shape)) adoptShapeOf(sample, facts.shape);
    if (structure) this.noteContent(facts.shape, structure);
    if (takes) this.use(facts.shape).takes.add(takes);
    const subject = subjectOf(facts);
    for (const [name, { isContent }] of subject ? Object.entries(options) : []) {
      const option = isContent && subject?.holder?.fields.get(`${subject.name}_${name}`);
      if (option) this.use(option.shape);
    }
  }
}
