import type { Span } from '../../../syntax/span.ts';

/** In upper case, unless it was in double quotes. */
export interface Name extends Span {
  value: string;
  isQuoted: boolean;
}

export interface Ordering {
  by: Expression;
  isDescending: boolean;
  hasNullsFirst: boolean;
}

export interface Window {
  partition: Expression[];
  order: Ordering[];
  /** `ROWS BETWEEN …`, made of keywords and digits only. */
  frame: string;
}

export interface Call {
  kind: 'call';
  name: Name;
  args: Expression[];
  isDistinct?: boolean;
  /** Of `WITHIN GROUP`. */
  order?: Ordering[];
  window?: Window;
}

export interface ColumnReference {
  kind: 'column';
  table?: Name;
  name: Name;
  /** It has Oracle's `(+)`. */
  isOptional: boolean;
}

export interface Case {
  kind: 'case';
  subject?: Expression;
  branches: { when: Expression; then: Expression }[];
  otherwise?: Expression;
}

export type ExpressionBody =
  | Call
  | ColumnReference
  | Case
  | { kind: 'text' | 'number'; value: string }
  | { kind: 'bind'; name: string }
  | { kind: 'null' | 'rownum' | 'unsupported' }
  | { kind: 'interval'; amount: Expression; unit: string }
  | { kind: 'not' | 'is-null'; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'like'; operand: Expression; pattern: Expression; escape?: Expression }
  | { kind: 'in'; operand: Expression; among: Expression[] | Query }
  | { kind: 'cursor' | 'subquery' | 'exists'; query: Query };

export type Expression = ExpressionBody & Span;

export type SelectItem =
  { kind: 'value'; value: Expression; name: Name } | ({ kind: 'all'; table?: Name } & Span);

export interface FromItem extends Span {
  join: 'INNER' | 'LEFT' | 'RIGHT' | 'FULL';
  /** Absent for a source of rows that Galley can't read, such as `table(…)`. */
  source?: Name | Query;
  alias?: Name;
  on?: Expression;
  using?: Name[];
}

export interface Select extends Span {
  kind: 'select';
  isDistinct: boolean;
  items: SelectItem[];
  from: FromItem[];
  where?: Expression;
  groupBy: Expression[];
  having?: Expression;
}

export interface View {
  name: Name;
  columns?: Name[];
  query: Query;
}

/** Its span is that of its first word. */
export interface Query extends Span {
  kind: 'query';
  views: View[];
  first: Select | Query;
  rest: { operator: string; operand: Select | Query }[];
  order: Ordering[];
  offset?: Expression;
  limit?: Expression;
}
