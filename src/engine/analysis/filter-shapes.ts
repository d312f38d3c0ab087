/** What filters need and give. */
import { isOnly, listShape, objectShape, shapeOf, type Shape } from '../data/schema/shape.ts';
import { filters } from '../evaluate/filters/index.ts';
import type { Parameter } from '../evaluate/filters/filter.ts';
import { namesIn, type FilterArgument, type FilterExpression } from '../syntax/expression.ts';
import { MADE_TEXT, NUMBER } from './made-shapes.ts';
import { constantOf, noteComparison } from './operator-shapes.ts';
import type { Typer } from './typer.ts';

/** A filter takes an object as a list of one. */
function itemOf(input: Shape): Shape {
  if (input.kinds.has('list')) return input.item ?? shapeOf();
  return isOnly(input, 'object') ? input : shapeOf();
}

export function filterShape(typer: Typer, expression: FilterExpression): Shape {
  const input = typer.shapeOf(expression.input);
  const name = expression.filter.text;
  const filter = filters.get(name);
  if (!filter) {
    typer.facts.usedWhole.push(input);
    return shapeOf();
  }
  typer.demand(filter.takes, input, expression.input, name);
  const item = itemOf(input);
  const key = readArguments(typer, expression, filter.parameters, item);

  switch (filter.gives) {
    case 'items':
      return listShape(item);
    case 'groups':
      return listShape(objectShape({ [name]: listShape(item) }));
    case 'numbers':
      return listShape(NUMBER);
    case 'number':
      return NUMBER;
    case 'key':
      return isOnly(key, 'number', 'number-text') ? NUMBER : key;
    case 'text':
      return MADE_TEXT;
  }
}

/** Gives the shape of the key's values. */
function readArguments(
  typer: Typer,
  { filter, arguments: args }: FilterExpression,
  parameters: Parameter[],
  item: Shape,
): Shape {
  const [first] = args;
  const takesKey = parameters[0]?.kind === 'key';
  const key = first && takesKey ? keyShape(typer, first, item) : item;
  if (parameters[0]?.needsNumbers) typer.demand('number', key, first ?? filter, filter.text);

  for (const [index, argument] of args.entries()) {
    if (index === 0 && takesKey) continue;
    const isText = isOwnText(typer, argument);
    if (isText) typer.facts.bareArguments.push(argument);
    else if (argument.expression) typer.shapeOf(argument.expression);
    if (!parameters[index]?.isCompared) continue;
    const operator = constantOf(args[index - 1]?.expression) ?? args[index - 1]?.bareText ?? '';
    const value = isText ? argument.bareText : constantOf(argument.expression);
    noteComparison(typer, key, String(operator), value, argument, true);
  }
  return key;
}

/** A bare argument is a variable if the data has it, else its own text. */
function isOwnText(typer: Typer, { expression, bareText }: FilterArgument): boolean {
  if (bareText === undefined) return false;
  return !expression || !namesIn(expression).every((name) => typer.lookup.knows(name));
}

function keyShape(typer: Typer, argument: FilterArgument, item: Shape): Shape {
  const { expression, bareText } = argument;
  if (bareText !== undefined && (item.fields.has(bareText) || isOwnText(typer, argument))) {
    typer.facts.bareArguments.push(argument);
    return typer.lookup.key(item, bareText, argument);
  }
  if (expression?.kind === 'literal')
    return typer.lookup.key(item, String(expression.value ?? ''), argument);
  if (expression) typer.shapeOf(expression);
  typer.facts.usedWhole.push(item);
  return shapeOf();
}
