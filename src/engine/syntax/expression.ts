import type { Span } from './span.ts';

export interface Identifier extends Span {
  text: string;
}

export interface NameExpression extends Span {
  kind: 'name';
  name: Identifier;
  /** How many `../` stand before the name. */
  up: number;
  /** The fields that are read, in this order, where none has the name itself. */
  otherNames?: readonly string[];
}

export interface MemberExpression extends Span {
  kind: 'member';
  object: Expression;
  key: Expression;
}

export interface CallExpression extends Span {
  kind: 'call';
  object: Expression;
  method: Identifier;
  arguments: Expression[];
}

export interface BinaryExpression extends Span {
  kind: 'binary';
  operator: string;
  left: Expression;
  right: Expression;
}

export interface FilterArgument extends Span {
  /** Absent where the argument is only readable as text, as `>=` or `999G990D00`. */
  expression?: Expression;
  /** The argument as typed, if it has no quotes or brackets and so may stand for its own text. */
  bareText?: string;
}

export interface FilterExpression extends Span {
  kind: 'filter';
  input: Expression;
  filter: Identifier;
  arguments: FilterArgument[];
}

export type Expression =
  | NameExpression
  | MemberExpression
  | CallExpression
  | BinaryExpression
  | FilterExpression
  | (Span & { kind: 'literal'; value: string | boolean | null | undefined })
  | (Span & { kind: 'number'; digits: string })
  | (Span & { kind: 'this' })
  | (Span & { kind: 'unary'; operator: string; operand: Expression })
  | (Span & { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression })
  | (Span & { kind: 'list'; items: Expression[] })
  | (Span & { kind: 'object'; entries: { key: string; value: Expression }[] });

function childrenOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'member':
      return [expression.object, expression.key];
    case 'call':
      return [expression.object, ...expression.arguments];
    case 'binary':
      return [expression.left, expression.right];
    case 'filter':
      return [expression.input, ...expression.arguments.flatMap((item) => item.expression ?? [])];
    case 'unary':
      return [expression.operand];
    case 'conditional':
      return [expression.test, expression.then, expression.otherwise];
    case 'list':
      return expression.items;
    case 'object':
      return expression.entries.map((entry) => entry.value);
    default:
      return [];
  }
}

/** The expression and all that it contains, outermost first. */
export function subexpressions(expression: Expression): Expression[] {
  const found: Expression[] = [];
  function visit(node: Expression): void {
    found.push(node);
    childrenOf(node).forEach(visit);
  }
  visit(expression);
  return found;
}

export function namesIn(expression: Expression): NameExpression[] {
  return subexpressions(expression).filter((node) => node.kind === 'name');
}

/** The name of the field that it reads: its own, unless only one of its other names is in reach. */
export function fieldNameOf(node: NameExpression, isInReach: (name: string) => boolean): string {
  const { name, otherNames } = node;
  return (otherNames && [name.text, ...otherNames].find(isInReach)) ?? name.text;
}

/** The name that a loop over this expression goes by: `items` for `order.items|sort:"n"`. */
export function subjectName(expression: Expression): string | undefined {
  if (expression.kind === 'name') return expression.name.text;
  if (expression.kind === 'filter') return subjectName(expression.input);
  if (expression.kind === 'member' && expression.key.kind === 'literal') {
    return String(expression.key.value);
  }
  return undefined;
}
