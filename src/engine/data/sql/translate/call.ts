import type { Span } from '../../../syntax/span.ts';
import { AGGREGATES, ANALYTICS, CHOICES, functions, signatures } from '../functions/index.ts';
import { cleanSum, operators } from '../functions/numbers.ts';
import { QueryError } from '../query-error.ts';
import type { Call, Expression, Ordering, Window } from '../syntax/tree.ts';
import { translateChoice } from './choice.ts';
import { convert, oneOf, sortable } from './compare.ts';
import { warnOfSpelling } from './doubts.ts';
import { sortKey, translateValue } from './expression.ts';
import { suggest, type Scope } from './scope.ts';
import { list, NULL, type Term } from './translation.ts';

type Node = Call & Span;

function checkArguments({ name, args }: Node, parameters: string): void {
  const all = parameters.split(', ').filter(Boolean);
  const least = all.filter((parameter) => !/[?…]/.test(parameter)).length;
  if (args.length >= least && (args.length <= all.length || all.includes('…'))) return;
  const amount = args.length < least ? 'few' : 'many';
  const spelling = `${name.value.toLowerCase()}(${parameters})`;
  throw new QueryError(`This call has too ${amount} arguments. Write ${spelling}.`, name);
}

/** `range 30 preceding` counts days, and SQLite can measure only numbers. */
function measurable({ translation }: Scope, term: Term, span: Span): Term {
  return term.type === 'date'
    ? { sql: `julianday(${term.sql})`, type: 'number' }
    : convert(translation, term, 'number', span);
}

function orderBy(scope: Scope, order: Ordering[] = [], isMeasured = false): string {
  const keys = order.map((ordering) => {
    const term = translateValue(scope, ordering.by);
    return sortKey(isMeasured ? measurable(scope, term, ordering.by) : term, ordering);
  });
  return keys.length > 0 ? ` ORDER BY ${keys.join(', ')}` : '';
}

function over(scope: Scope, { partition, order, frame }: Window): string {
  const keys = list(partition.map((key) => translateValue(scope, key)));
  const sorting = orderBy(scope, order, /^RANGE.*\d/.test(frame));
  return ` OVER (${keys && `PARTITION BY ${keys}`}${sorting} ${frame})`;
}

/** Sums are decimal. A function of ours can't run over a window, so there SQLite's sum is cleaned. */
function translateSum(scope: Scope, node: Node, value: Term, window: string): Term {
  const { translation } = scope;
  const number = convert(translation, value, 'number', node);
  const distinct = node.isDistinct ? 'DISTINCT ' : '';
  if (!window) return { sql: `galley_sum(${distinct}${number.sql})`, type: 'number', isWide: true };
  const amount = distinct + sortable(number);
  const sums = [`sum(${amount})`, `total(abs(${sortable(number)}))`];
  const terms = sums.map((sum): Term => ({ sql: sum + window, type: 'number' }));
  return translation.call(cleanSum, terms, node);
}

function translateListagg(scope: Scope, node: Node, args: Term[], window: string): Term {
  const { translation } = scope;
  const [text = NULL, separator = NULL] = args.map((arg) =>
    convert(translation, arg, 'text', node),
  );
  const order = orderBy(scope, node.order);
  if (window) {
    const message = "Galley can't run listagg over a window. Use a subquery.";
    translation.obstacles.push({ code: 'unsupported-sql', message, span: node.name });
  }
  if (!node.isDistinct)
    return {
      sql: `group_concat(${text.sql}, coalesce(${separator.sql}, '')${order})`,
      type: 'text',
    };
  // With DISTINCT, SQLite takes no separator and puts commas. A mark before each text tells them from its own.
  const joined = `group_concat(DISTINCT char(1) || ${text.sql}${order})`;
  const sql = `substr(replace(${joined}, ',' || char(1), coalesce(${separator.sql}, '')), 2)`;
  return { sql, type: 'text' };
}

/** SQLite hands an aggregate that names only outer columns to the outer query, and Oracle doesn't. */
function translateAggregated(scope: Scope, node: Expression): Term {
  const before = scope.references.length;
  const term = translateValue(scope, node);
  if (scope.references.length > before) return term;
  const column = scope.reach(scope.anyColumn);
  return { ...term, sql: `(CASE WHEN ${column} IS ${column} THEN ${term.sql} END)` };
}

function translateOverRows(scope: Scope, node: Node): Term {
  const name = node.name.value;
  const args = node.args.map((arg, index) =>
    index === 0 && !node.window ? translateAggregated(scope, arg) : translateValue(scope, arg),
  );
  const [value = NULL] = args;
  if (args[2]) args[2] = convert(scope.translation, args[2], value.type, node);
  const fallback = args[2] ?? NULL;
  const window = node.window ? over(scope, node.window) : '';
  const counted = `${node.isDistinct ? 'DISTINCT ' : ''}${list(args)}`;
  const count: Term = { sql: `count(${counted || '*'})${window}`, type: 'number' };
  if (name === 'COUNT') return count;
  if (name === 'LISTAGG') return translateListagg(scope, node, args, window);
  if ((name === 'MIN' || name === 'MAX') && value.isWide && !window)
    return { sql: `galley_${name}(${value.sql})`, type: 'number', isWide: true };
  if (name === 'MIN' || name === 'MAX')
    return { sql: `${name}(${sortable(value)})${window}`, type: value.type };
  if (name === 'SUM' || name === 'AVG') {
    const sum = translateSum(scope, node, value, window);
    return name === 'SUM' ? sum : scope.translation.call(operators['/'], [sum, count], node);
  }
  const sql = `${name}(${list(args)})${window}`;
  return /VALUE|LAG|LEAD/.test(name)
    ? { ...oneOf([value, fallback]), sql }
    : { sql, type: 'number' };
}

function translateAggregate(scope: Scope, node: Node): Term {
  const { clause } = scope;
  const name = node.name.value.toLowerCase();
  if (clause !== 'result') {
    const remedy = clause === 'where' && !node.window ? 'Test it in having.' : 'Use a subquery.';
    throw new QueryError(
      `${name} works on several rows, and can't stand here. ${remedy}`,
      node.name,
    );
  }
  if (node.window) return translateOverRows(scope, node);
  if (ANALYTICS.has(node.name.value))
    throw new QueryError(
      `${name} needs to know the rows' order. Add over (order by …).`,
      node.name,
    );
  scope.hasAggregate = true;
  scope.clause = 'aggregate';
  const term = translateOverRows(scope, node);
  scope.clause = clause;
  return term;
}

export function translateCall(scope: Scope, node: Node): Term {
  const { name } = node;
  const parameters = signatures.get(name.value);
  if (parameters === undefined) {
    const { remedy, fixes } = suggest(name, [...signatures.keys()]);
    scope.translation.obstacles.push({
      code: 'unsupported-sql',
      message: `Galley has no function ${name.value.toLowerCase()}. ${fixes ? remedy : 'Use others, or export its result as a column.'}`,
      span: name,
      fixes,
    });
    return { sql: 'NULL', type: 'unknown' };
  }
  checkArguments(node, parameters);
  if (AGGREGATES.has(name.value) || ANALYTICS.has(name.value))
    return translateAggregate(scope, node);
  const args = node.args.map((arg) => translateValue(scope, arg));
  const definition = functions.get(name.value);
  if (CHOICES.has(name.value) || !definition) return translateChoice(scope.translation, node, args);
  if (definition.gives === 'first' && args[0]?.sql === 'NULL')
    return { sql: 'NULL', type: 'unknown' };
  if (args[0] && /^(SUBSTR|INSTR|LENGTH|REGEXP_)/.test(name.value))
    warnOfSpelling(scope.translation, args[0], name);
  const mask = name.value === 'TO_CHAR' ? args[1]?.literals?.[0] : undefined;
  return { ...scope.translation.call(definition, args, node), mask };
}
