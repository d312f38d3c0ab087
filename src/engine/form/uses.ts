import { Analysis, subjectOf } from '../analysis/analysis.ts';
import type { Need, TagFacts } from '../analysis/facts.ts';
import { includedFacts } from '../analysis/included.ts';
import { shapeFromTemplate } from '../analysis/learn.ts';
import type { Shape } from '../data/schema/shape.ts';
import type { TagDefinition } from '../tags/definition.ts';
import type { CompiledTemplate } from '../template.ts';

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

    const { takes, options = {} } = facts.tag.definition ?? {};
    if (takes) this.use(facts.shape).takes.add(takes);
    const subject = subjectOf(facts);
    for (const [name, { isContent }] of subject ? Object.entries(options) : []) {
      const option = isContent && subject?.holder?.fields.get(`${subject.name}_${name}`);
      if (option) this.use(option.shape);
    }
  }
}
