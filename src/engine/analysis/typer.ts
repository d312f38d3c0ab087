import {
  DATE_KINDS,
  isOnly,
  isTextKind,
  kindOf,
  listShape,
  objectShape,
  shapeOf,
  type Shape,
} from '../data/schema/shape.ts';
import { filters } from '../evaluate/filters/index.ts';
import type { Parameter } from '../evaluate/filters/filter.ts';
import { methods, type Method } from '../evaluate/methods.ts';
import { comparisons } from '../evaluate/operators.ts';
import { isNothing } from '../evaluate/values.ts';
import {
  namesIn,
  type BinaryExpression,
  type CallExpression,
  type Expression,
  type FilterArgument,
  type FilterExpression,
  type MemberExpression,
} from '../syntax/expression.ts';
import type { Span } from '../syntax/span.ts';
import type { Comparison, Need, TagFacts } from './facts.ts';
import { Lookup, type Learner } from './lookup.ts';

/** Text that an expression makes. It may well spell a number or a date. */
const MADE_TEXT = shapeOf('text', 'number-text', 'loose-date');
const NUMBER = shapeOf('number');

/** One of two values. Only where both are plain is anything known of it. */
function either(first: Shape, second: Shape): Shape {
  const kinds = [...first.kinds.keys(), ...second.kinds.keys()];
  const isPlain =
    first.kinds.size > 0 &&
    second.kinds.size > 0 &&
    !kinds.includes('list') &&
    !kinds.includes('object');
  return isPlain ? shapeOf(...kinds) : shapeOf();
}

function constantOf(expression: Expression | undefined): Comparison['value'] | undefined {
  if (expression?.kind === 'number') return Number(expression.digits);
  return expression?.kind === 'literal' ? (expression.value ?? undefined) : undefined;
}

function needOf(method: Method): Need | undefined {
  if (method.onList) return method.onText ? undefined : 'list-method';
  return method.onNumber ? 'number-method' : 'text-method';
}

/** What an `Interpreter` is to values, this is to shapes. It gathers the facts of one tag. */
export class Typer {
  private readonly facts: TagFacts;
  private readonly lookup: Lookup;
  private readonly learner: Learner | undefined;

  constructor(facts: TagFacts, learner?: Learner) {
    this.facts = facts;
    this.learner = learner;
    this.lookup = new Lookup(facts, learner);
  }

  demand(need: Need, shape: Shape, { start, end }: Span, by = ''): void {
    const demand = { need, shape, span: { start, end }, by };
    this.facts.demands.push(demand);
    this.learner?.noteDemand(demand);
  }

  shapeOf(expression: Expression): Shape {
    switch (expression.kind) {
      case 'name':
        return this.lookup.name(expression);
      case 'member':
        return this.member(expression);
      case 'literal': {
        const { value } = expression;
        return isNothing(value)
          ? shapeOf()
          : { ...shapeOf(), kinds: new Map([[kindOf(value), value]]) };
      }
      case 'number':
        return NUMBER;
      case 'this':
        return this.facts.level.shape;
      case 'binary':
        return this.binary(expression);
      case 'unary': {
        const isNegation = expression.operator === '!';
        this.need(isNegation ? 'condition' : 'operand', expression.operand, expression.operator);
        return shapeOf(isNegation ? 'boolean' : 'number');
      }
      case 'conditional':
        this.need('condition', expression.test, '?');
        return this.oneOf(this.shapeOf(expression.then), this.shapeOf(expression.otherwise));
      case 'call':
        return this.call(expression);
      case 'filter':
        return this.filter(expression);
      case 'list':
        return listShape(
          expression.items
            .map((item) => this.shapeOf(item))
            .reduce<Shape | undefined>(
              (all, item) => (all ? this.oneOf(all, item) : item),
              undefined,
            ),
        );
      case 'object':
        return objectShape(
          Object.fromEntries(
            expression.entries.map(({ key, value }) => [key, this.shapeOf(value)]),
          ),
        );
    }
  }

  /** A bare word that names no field is the id itself. */
  readId(id: Expression): void {
    if (id.kind !== 'name' || this.lookup.knows(id)) this.need('printable', id, '');
  }

  private need(need: Need, expression: Expression, by: string): Shape {
    const shape = this.shapeOf(expression);
    this.demand(need, shape, expression, by);
    return shape;
  }

  private oneOf(first: Shape, second: Shape): Shape {
    if (first === second) return first;
    this.facts.usedWhole.push(first, second);
    return either(first, second);
  }

  private member(expression: MemberExpression): Shape {
    const holder = this.shapeOf(expression.object);
    const { key } = expression;
    if (key.kind === 'literal') return this.lookup.member(expression, holder, String(key.value));
    if (key.kind !== 'number') this.shapeOf(key);
    else if (holder.fields.has(key.digits))
      return holder.fields.get(key.digits)?.shape ?? shapeOf();
    else if (!holder.isOpen) this.demand('indexed', holder, expression.object, key.digits);
    if (holder.item) return holder.item;
    this.facts.usedWhole.push(holder);
    return holder.otherField ?? shapeOf();
  }

  private binary(expression: BinaryExpression): Shape {
    const { operator, left, right } = expression;
    if (operator === '&&' || operator === '||') {
      const first = this.need('condition', left, operator);
      const second = this.shapeOf(right);
      // `&&` gives its left side only where that is false, and so shows nothing.
      return operator === '&&' ? second : this.oneOf(first, second);
    }
    const [first, second] = [this.shapeOf(left), this.shapeOf(right)];
    if (comparisons.has(operator)) {
      this.compare(first, operator, constantOf(right), right);
      this.compare(second, operator, constantOf(left), left);
      if (/^[<>]/.test(operator)) {
        const need = left.kind === 'number' || right.kind === 'number' ? 'operand' : 'ordered';
        this.demand(need, first, left, operator);
        this.demand(need, second, right, operator);
      }
      return shapeOf('boolean');
    }
    if (operator === '+') return this.plus(expression, first, second);
    this.demand('operand', first, left, operator);
    this.demand('operand', second, right, operator);
    return NUMBER;
  }

  private plus(expression: BinaryExpression, first: Shape, second: Shape): Shape {
    const sides = [
      { operand: expression.left, shape: first, other: second },
      { operand: expression.right, shape: second, other: first },
    ];
    for (const { operand, shape, other } of sides) {
      this.demand('printable', shape, operand, '+');
      if (!isOnly(other, 'number')) continue;
      if (
        operand.kind !== 'literal' &&
        (isOnly(shape, 'number-text') || isOnly(shape, ...DATE_KINDS))
      )
        this.facts.joinedNumbers.push({ span: expression, text: shape, operand });
      this.learner?.noteDemand({ need: 'operand', shape, span: operand, by: '+' });
    }
    if (sides.every(({ shape }) => isOnly(shape, 'number', 'boolean'))) return NUMBER;
    return sides.some(({ shape }) => [...shape.kinds.keys()].some(isTextKind))
      ? MADE_TEXT
      : shapeOf();
  }

  private compare(
    shape: Shape,
    operator: string,
    value: Comparison['value'] | undefined,
    span: Span,
    isConverted = false,
  ): void {
    if (value === undefined) return;
    const isEquality = /^[=!]/.test(operator);
    this.learner?.noteComparison(shape, value, isEquality);
    if (isEquality)
      this.facts.comparisons.push({
        shape,
        value,
        span,
        isStrict: operator.length === 3 && !isConverted,
        isConverted,
      });
  }

  private call({ object, method: name, arguments: args }: CallExpression): Shape {
    const receiver = this.shapeOf(object);
    const shapes = args.map((argument) => this.shapeOf(argument));
    const method = methods.get(name.text);
    if (!method) return shapeOf();
    const need = needOf(method);
    if (need) this.demand(need, receiver, name, name.text);
    if (method.gives === 'texts') return listShape(MADE_TEXT);
    if (method.gives !== 'same') return method.gives ? shapeOf(method.gives) : MADE_TEXT;
    const lists = shapes.filter((shape) => shape.kinds.has('list'));
    if (receiver.kinds.has('list'))
      return lists.reduce((all, list) => this.oneOf(all, list), receiver);
    return receiver.kinds.size > 0 ? MADE_TEXT : shapeOf();
  }

  private filter(expression: FilterExpression): Shape {
    const input = this.shapeOf(expression.input);
    const name = expression.filter.text;
    const filter = filters.get(name);
    if (!filter) {
      this.facts.usedWhole.push(input);
      return shapeOf();
    }
    this.demand(filter.takes, input, expression.input, name);
    const item = input.kinds.has('list')
      ? (input.item ?? shapeOf())
      : isOnly(input, 'object')
        ? input
        : shapeOf();
    const key = this.filterArguments(expression, filter.parameters, item);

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
  private filterArguments(
    { filter, arguments: args }: FilterExpression,
    parameters: Parameter[],
    item: Shape,
  ): Shape {
    const [first] = args;
    const takesKey = parameters[0]?.kind === 'key';
    const key = first && takesKey ? this.key(first, item) : item;
    if (parameters[0]?.needsNumbers) this.demand('number', key, first ?? filter, filter.text);

    for (const [index, argument] of args.entries()) {
      if (index === 0 && takesKey) continue;
      const isText = this.isOwnText(argument);
      if (isText) this.facts.bareArguments.push(argument);
      else if (argument.expression) this.shapeOf(argument.expression);
      if (!parameters[index]?.isCompared) continue;
      const operator = constantOf(args[index - 1]?.expression) ?? args[index - 1]?.bareText ?? '';
      const value = isText ? argument.bareText : constantOf(argument.expression);
      this.compare(key, String(operator), value, argument, true);
    }
    return key;
  }

  /** A bare argument is a variable if the data has it, else its own text. */
  private isOwnText({ expression, bareText }: FilterArgument): boolean {
    if (bareText === undefined) return false;
    return !expression || !namesIn(expression).every((name) => this.lookup.knows(name));
  }

  private key(argument: FilterArgument, item: Shape): Shape {
    const { expression, bareText } = argument;
    if (bareText !== undefined && (item.fields.has(bareText) || this.isOwnText(argument))) {
      this.facts.bareArguments.push(argument);
      return this.lookup.key(item, bareText, argument);
    }
    if (expression?.kind === 'literal')
      return this.lookup.key(item, String(expression.value ?? ''), argument);
    if (expression) this.shapeOf(expression);
    this.facts.usedWhole.push(item);
    return shapeOf();
  }
}
