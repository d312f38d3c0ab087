import { kindOf, listShape, objectShape, shapeOf, type Shape } from '../data/schema/shape.ts';
import { methods, type Method } from '../evaluate/methods.ts';
import { isNothing } from '../evaluate/values.ts';
import type { CallExpression, Expression, MemberExpression } from '../syntax/expression.ts';
import type { Span } from '../syntax/span.ts';
import type { Need, TagFacts } from './facts.ts';
import { filterShape } from './filter-shapes.ts';
import { Lookup, type Learner } from './lookup.ts';
import { either, MADE_TEXT, NUMBER } from './made-shapes.ts';
import { binaryShape } from './operator-shapes.ts';

function needOf(method: Method): Need | undefined {
  if (method.onList) return method.onText ? undefined : 'list-method';
  return method.onNumber ? 'number-method' : 'text-method';
}

/** What an `Interpreter` is to values, this is to shapes. It gathers the facts of one tag. */
export class Typer {
  readonly facts: TagFacts;
  readonly lookup: Lookup;
  readonly learner: Learner | undefined;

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
        return binaryShape(this, expression);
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
        return filterShape(this, expression);
      case 'list': {
        const [first, ...rest] = expression.items.map((item) => this.shapeOf(item));
        return listShape(first && rest.reduce((all, item) => this.oneOf(all, item), first));
      }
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

  need(need: Need, expression: Expression, by: string): Shape {
    const shape = this.shapeOf(expression);
    this.demand(need, shape, expression, by);
    return shape;
  }

  oneOf(first: Shape, second: Shape): Shape {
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
}
