import { isTableShape, shapeOf, type Shape } from '../data/schema/shape.ts';
import { subjectName, type Expression } from '../syntax/expression.ts';
import type { ParsedTemplate } from '../syntax/parse.ts';
import { spanAt, type Span } from '../syntax/span.ts';
import type { Tag } from '../syntax/tag.ts';
import { Blocks, type Block } from './blocks.ts';
import type { Reference, TagFacts } from './facts.ts';
import { enterSection, type Level } from './levels.ts';
import type { Learner } from './lookup.ts';
import { Typer } from './typer.ts';

function noFacts(tag: Tag, block: Block, level: Level): TagFacts {
  return {
    tag,
    block,
    level,
    shape: shapeOf(),
    references: [],
    demands: [],
    comparisons: [],
    joinedNumbers: [],
    usedWhole: [],
    bareArguments: [],
  };
}

function gatherFacts(tag: Tag, block: Block, level: Level, learner?: Learner): TagFacts {
  const facts = noFacts(tag, block, level);
  const { expression, definition } = tag;
  if (!expression || !definition) return facts;
  // In code, only the data can say that braces are a tag.
  const typer = new Typer(facts, tag.isInCode || definition.needsNoValue ? undefined : learner);
  facts.shape = typer.shapeOf(expression);
  if (tag.id) typer.readId(tag.id);
  if (definition.testsValue)
    learner?.noteDemand({ need: 'condition', shape: facts.shape, span: expression, by: '' });
  else if (tag.role === 'open') typer.demand('condition', facts.shape, expression);
  else if (definition.makesTableOfList && isTableShape(facts.shape))
    facts.usedWhole.push(facts.shape);
  else if (definition.printsText ?? definition.takesText)
    typer.demand('printable', facts.shape, tag);
  else facts.usedWhole.push(facts.shape);
  return facts;
}

/** The reference to the field that a tag is about: `items` in `{#order.items|sort:"n"}`. */
export function subjectOf({ tag, references }: TagFacts): Reference | undefined {
  if (!tag.expression || subjectName(tag.expression) === undefined) return undefined;
  return references.findLast(
    (reference) => reference.form !== 'key' && isSubject(reference, tag.expression),
  );
}

function isSubject(reference: Reference, expression: Expression | undefined): boolean {
  return expression?.kind === 'filter'
    ? isSubject(reference, expression.input)
    : reference.node === expression;
}

/** A template's tags, each with its scope and the fields that it names. Lint and every editing aid read this. */
export class Analysis {
  readonly parsed: ParsedTemplate;
  readonly root: Shape;
  readonly blocks: Blocks;
  /** In the order of the text. Closing tags have none. */
  readonly facts: TagFacts[];
  private readonly factsByTag = new Map<Tag, TagFacts>();
  private readonly levels = new Map<Block, Level>();

  /** `outer` is given for a sub-template: the scope of its include tag. */
  constructor(
    parsed: ParsedTemplate,
    root: Shape,
    learner?: Learner,
    outer: Level = { shape: root },
  ) {
    this.parsed = parsed;
    this.root = root;
    this.blocks = new Blocks(parsed);
    // Outer blocks come first, so that a learner knows their names when it meets them again inside.
    this.levels.set(this.blocks.root, outer);
    for (const [block, level] of this.levels) {
      for (const tag of block.tags)
        this.factsByTag.set(tag, gatherFacts(tag, block, level, learner));
      for (const child of block.children) {
        const facts = child.open && this.factsByTag.get(child.open);
        if (!facts) continue;
        learner?.noteSection(facts, child);
        this.levels.set(
          child,
          enterSection(facts.tag, facts.shape, subjectOf(facts)?.field, level),
        );
      }
    }
    this.facts = parsed.tags.flatMap((tag) => this.factsByTag.get(tag) ?? []);
  }

  factsOf(tag: Tag | undefined): TagFacts | undefined {
    return tag && this.factsByTag.get(tag);
  }

  tagAt(offset: number): Tag | undefined {
    return spanAt(this.parsed.tags, offset);
  }

  levelOf(block: Block): Level {
    return this.levels.get(block) ?? { shape: this.root };
  }

  /** The scope in which a tag that starts at this offset is, or would be, worked out. */
  levelAt(offset: number): Level {
    const tag = this.tagAt(offset);
    return (
      (tag?.start === offset && this.factsOf(tag)?.level) || this.levelOf(this.blocks.at(offset))
    );
  }

  /** The shape of an expression that is still being typed in a tag. */
  shapeOfDraft(expression: Expression, tag: Tag): Shape {
    return new Typer(noFacts(tag, this.blocks.root, this.levelAt(tag.start))).shapeOf(expression);
  }

  /** The field name at a caret. In a closing tag it is that of the section's subject. */
  referenceAt(offset: number): { reference: Reference; facts: TagFacts; span: Span } | undefined {
    const tag = this.tagAt(offset);
    const section = this.parsed.sections.find(({ close }) => close === tag);
    const facts = this.factsOf(section?.open ?? tag);
    if (!facts || !tag) return undefined;
    const reference = section
      ? subjectOf(facts)
      : facts.references.find(({ start, end }) => start <= offset && offset <= end);
    if (!reference) return undefined;
    const { start, end } = section ? tag : reference;
    return { reference, facts, span: { start, end } };
  }
}
