/** What the binary operators need and give. */
import { DATE_KINDS, isOnly, isTextKind, shapeOf, type Shape } from '../data/schema/shape.ts';
import { comparisons } from '../evaluate/operators.ts';
import type { BinaryExpression, Expression } from '../syntax/expression.ts';
import type { Span } from '../syntax/span.ts';
import type { Comparison } from './facts.ts';
import { MADE_TEXT, NUMBER } from './made-shapes.ts';
import type { Typer } from './typer.ts';

export function constantOf(expression: Expression | undefined): Comparison['value'] | undefined {
  if (expression?.kind === 'number') return Number(expression.digits);
  return expression?.kind === 'literal' ? (expression.value ?? undefined) : undefined;
}

export function binaryShape(typer: Typer, expression: BinaryExpression): Shape {
  const { operator, left, right } = expression;
  if (operator === '&&' || operator === '||') {
    const first = typer.need('condition', left, operator);
    const second = typer.shapeOf(right);
    // `&&` gives its left side only where that is false, and so shows nothing.
    return operator === '&&' ? second : typer.oneOf(first, second);
  }
  const [first, second] = [typer.shapeOf(left), typer.shapeOf(right)];
  if (comparisons.has(operator)) {
    noteComparison(typer, first, operator, constantOf(right), right);
    noteComparison(typer, second, operator, constantOf(left), left);
    if (/^[<>]/.test(operator)) {
      const need = left.kind === 'number' || right.kind === 'number' ? 'operand' : 'ordered';
      typer.demand(need, first, left, operator);
      typer.demand(need, second, right, operator);
    }
    return shapeOf('boolean');
  }
  if (operator === '+') return plusShape(typer, expression, first, second);
  typer.demand('operand', first, left, operator);
  typer.demand('operand', second, right, operator);
  return NUMBER;
}

function plusShape(typer: Typer, expression: BinaryExpression, first: Shape, second: Shape): Shape {
  const sides = [
    { operand: expression.left, shape: first, other: second },
    { operand: expression.right, shape: second, other: first },
  ];
  for (const { operand, shape, other } of sides) {
    typer.demand('printable', shape, operand, '+');
    if (!isOnly(other, 'number')) continue;
    if (
      operand.kind !== 'literal' &&
      (isOnly(shape, 'number-text') || isOnly(shape, ...DATE_KINDS))
    )
      typer.facts.joinedNumbers.push({ span: expression, text: shape, operand });
    typer.learner?.noteDemand({ need: 'operand', shape, span: operand, by: '+' });
  }
  if (sides.every(({ shape }) => isOnly(shape, 'number', 'boolean'))) return NUMBER;
  return sides.some(({ shape }) => [...shape.kinds.keys()].some(isTextKind))
    ? MADE_TEXT
    : shapeOf();
}

export function noteComparison(
  typer: Typer,
  shape: Shape,
  operator: string,
  value: Comparison['value'] | undefined,
  span: Span,
  isConverted = false,
): void {
  if (value === undefined) return;
  const isEquality = /^[=!]/.test(operator);
  typer.learner?.noteComparison(shape, value, isEquality);
  if (isEquality)
    typer.facts.comparisons.push({
      shape,
      value,
      span,
      isStrict: operator.length === 3 && !isConverted,
      isConverted,
    });
}
