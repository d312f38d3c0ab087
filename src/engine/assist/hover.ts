import type { Analysis } from '../analysis/analysis.ts';
import type { TagFacts } from '../analysis/facts.ts';
import type { JsonDocument } from '../data/json-document.ts';
import { describeChoices, describeType, exampleOf, glimpse } from '../data/schema/describe.ts';
import type { Field } from '../data/schema/shape.ts';
import { shorten } from '../diagnostics/finding.ts';
import { filters } from '../evaluate/filters/index.ts';
import { subexpressions, type Expression } from '../syntax/expression.ts';
import type { Span } from '../syntax/span.ts';
import { helpOf } from './completion.ts';
import { currentValues, type Shown } from './current-value.ts';
import { dataCaretAt } from './data-caret.ts';
import { describeStructure, structureIn } from './data-structure.ts';

/** All of it is plain text. */
export interface Hover {
  span: Span;
  /** A line of code: a name with its type, or an example. */
  heading: string;
  paragraphs: string[];
}

const MOST_VALUES = 3;

function valueLine(
  expression: Expression | undefined,
  facts: TagFacts,
  shown: Shown | undefined,
  label = 'Value',
): string | undefined {
  if (!expression || !shown) return undefined;
  const values = currentValues(expression, facts, shown, MOST_VALUES + 1);
  const shownValues = values
    .slice(0, MOST_VALUES)
    .map((value) => glimpse(value, 120 / Math.min(values.length, MOST_VALUES)) || 'missing');
  if (values.length === 0) return undefined;
  return `${label}${values.length > 1 ? 's' : ''}: ${shownValues.join(', ')}${values.length > MOST_VALUES ? ', …' : ''}`;
}

function hoverOf(span: Span, heading: string, paragraphs: (string | undefined)[]): Hover {
  return {
    span: { start: span.start, end: span.end },
    heading,
    paragraphs: paragraphs.filter((text) => text !== undefined),
  };
}

function fieldHover(span: Span, { name, shape, isOptional }: Field, value?: string): Hover {
  const notes = [describeType(shape), shape.isNullable && 'may be null', isOptional && 'optional'];
  const choices = shape.choices && `Allowed: ${describeChoices(shape.choices)}`;
  return hoverOf(span, `${name}: ${notes.filter(Boolean).join(', ')}`, [
    helpOf(shape),
    choices,
    value,
  ]);
}

export function hoverInTemplate(
  analysis: Analysis,
  offset: number,
  shown: Shown | undefined,
): Hover | undefined {
  const found = analysis.referenceAt(offset);
  if (found) {
    const { reference, facts, span } = found;
    const value = valueLine(reference.node, facts, shown);
    if (reference.countedLoop) return hoverOf(span, `${reference.name}: number`, [value]);
    if (!reference.field) return undefined;
    const example = glimpse(exampleOf(reference.field.shape));
    return fieldHover(
      span,
      reference.field,
      value ?? (example ? `For example: ${example}` : undefined),
    );
  }

  const facts = analysis.factsOf(analysis.tagAt(offset));
  const { expression, definition } = facts?.tag ?? {};
  if (!facts || !definition?.help) return undefined;
  for (const node of expression ? subexpressions(expression) : []) {
    if (node.kind !== 'filter' || offset < node.filter.start || offset > node.end) continue;
    const filter = filters.get(node.filter.text);
    const span = { start: node.filter.start, end: node.end };
    if (filter)
      return hoverOf(span, filter.example, [filter.help, valueLine(node, facts, shown, 'Result')]);
  }
  const value = facts.tag.problem ? undefined : valueLine(expression, facts, shown, 'Result');
  return hoverOf(facts.tag, `${shorten(facts.tag.text)}: ${definition.name} tag`, [
    definition.help,
    value,
  ]);
}

export function hoverInData(
  analysis: Analysis,
  json: JsonDocument,
  offset: number,
): Hover | undefined {
  const { field, word, isAtKey, ...place } = dataCaretAt(json.text, offset, analysis.root);
  if (!isAtKey || word.start === word.end) return undefined;
  const structure = structureIn(analysis, json, place);
  if (!structure?.help) return field && fieldHover(word, field);
  return hoverOf(word, `${place.steps.at(-1) ?? ''}: ${describeStructure(structure)}`, [
    structure.help,
  ]);
}
