import type { Expression } from '../syntax/tree.ts';
import { translateCondition } from './expression.ts';
import type { Scope } from './scope.ts';

/** Whether any part of the tree is `rownum`. A subquery has its own. */
export function hasRownum(part: unknown): boolean {
  if (typeof part !== 'object' || part === null) return false;
  const { kind } = part as { kind?: string };
  return kind === 'rownum' || (kind !== 'query' && Object.values(part).some(hasRownum));
}

/** The most rows that a condition such as `rownum < 5` lets through. */
export function mostRows(node: Expression): number {
  if (node.kind !== 'binary' || node.left.kind !== 'rownum' || node.right.kind !== 'number')
    return Infinity;
  const isBound = ['<', '<=', '='].includes(node.operator);
  return isBound ? Math.max(0, Math.ceil(Number(node.right.value))) : Infinity;
}

/** The condition as the first row meets it. Nothing if it depends on more than the row's number. */
function forFirstRow(node: Expression): Expression | undefined {
  if (node.kind === 'rownum') return { ...node, kind: 'number', value: '1' };
  if (['number', 'text', 'bind', 'null'].includes(node.kind)) return node;
  const all = (nodes: Expression[]): Expression[] | undefined => {
    const changed = nodes.flatMap((one) => forFirstRow(one) ?? []);
    return changed.length === nodes.length ? changed : undefined;
  };
  if (node.kind === 'binary') {
    const [left, right] = all([node.left, node.right]) ?? [];
    return left && right && { ...node, left, right };
  }
  if (node.kind === 'not' || node.kind === 'is-null') {
    const operand = forFirstRow(node.operand);
    return operand && { ...node, operand };
  }
  if (node.kind === 'in' && Array.isArray(node.among)) {
    const [operand, ...among] = all([node.operand, ...node.among]) ?? [];
    return operand && { ...node, operand, among };
  }
  const args = node.kind === 'call' && all(node.args);
  return args ? { ...node, args } : undefined;
}

/** A row gets its number only if it passes, so a test that the first row fails lets none through. */
export function rownumFilters(scope: Scope, condition: Expression): string[] {
  const tests = [condition, forFirstRow(condition) ?? []].flat();
  return tests.map((test) => translateCondition(scope, test));
}
