/** Works on tokens, since a query that is being typed seldom parses. */
import type { Completion, Completions } from '../../assist/completion.ts';
import type { Span } from '../../syntax/span.ts';
import { signatures } from './functions/index.ts';
import { isSameName } from './names.ts';
import { RESERVED } from './syntax/reader.ts';
import { is, tokenize, tokenizeInside, type Token } from './syntax/tokens.ts';
import type { Table, TableColumn } from './tables.ts';
import { asText } from './values.ts';

const CLAUSES = ['SELECT', 'FROM', 'JOIN', 'ON', 'WHERE', 'GROUP', 'HAVING', 'ORDER'];
const NO_ALIASES = [...RESERVED, ...'JOIN LEFT RIGHT FULL INNER CROSS USING FETCH'.split(' ')];
const KEYWORDS =
  'select,from,where,and,as,join,left join,group by,order by,having,case,union all,rownum,sysdate';

interface Use {
  table: Table;
  alias: string;
}

function tokensAround(text: string, offset: number): Token[] {
  const tokens = tokenize(text);
  const wrapper = tokens.find(
    ({ kind, value, start, end }) =>
      kind === 'text' && start < offset && offset < end && /^\s*(select|with)\b/i.test(value),
  );
  return wrapper ? tokenizeInside(wrapper, text) : tokens;
}

/** The tokens of each pair of parentheses around the caret, innermost first, without what is nested in them. */
function levelsAround(tokens: Token[], offset: number): Token[][] {
  const open: Token[][] = [[]];
  let around: Token[][] | undefined;
  for (const token of tokens) {
    if (token.start >= offset) around ??= open.toReversed();
    if (is(token, ')') && open.length > 1) open.pop();
    open.at(-1)?.push(token);
    if (is(token, '(')) open.push([]);
  }
  return around ?? open.toReversed();
}

function expectsTable(before: Token[]): boolean {
  const clause = before.findLast((token) => is(token, ...CLAUSES));
  const last = before.at(-1);
  return is(last, 'FROM', 'JOIN') || (is(last, ',') && is(clause, 'FROM', 'JOIN', 'ON'));
}

function usesIn(level: Token[], tables: Table[]): Use[] {
  return level.flatMap((token, index) => {
    const table = tables.find(({ name }) => isSameName(name, token.value));
    if (!table || !expectsTable(level.slice(0, index))) return [];
    const next = level[index + (is(level[index + 1], 'AS') ? 2 : 1)];
    const hasAlias = next?.kind === 'word' && !is(next, ...NO_ALIASES);
    return { table, alias: hasAlias ? next.value.toLowerCase() : table.name };
  });
}

function spelling(name: string): string {
  return RESERVED.has(name.toUpperCase()) ? `"${name.toUpperCase()}"` : name.toLowerCase();
}

function columnItem({ name, type, values }: TableColumn, owner: string): Completion {
  const sample = values.find((value) => value !== null);
  return {
    kind: 'field',
    label: name.toLowerCase(),
    text: spelling(name),
    detail: type === 'unknown' ? owner : `${owner} · ${type}`,
    help: sample === undefined ? undefined : `For example: ${asText(sample).slice(0, 80)}`,
  };
}

function tableItem({ name, fileName }: Table): Completion {
  return { kind: 'list', label: name, text: spelling(name), detail: fileName };
}

function generalItems(): Completion[] {
  const calls = Array.from(signatures, ([name, parameters]): Completion => {
    const label = name.toLowerCase();
    return { kind: 'filter', label, text: `${label}(`, after: ')', detail: parameters };
  });
  return [
    { kind: 'tag', label: 'cursor', text: 'cursor(select ', after: ')', detail: 'a list' },
    ...KEYWORDS.split(',').map((label): Completion => ({ kind: 'value', label, text: label })),
    ...calls,
  ];
}

function itemsAt(levels: Token[][], span: Span, tables: Table[]): Completion[] {
  const before = (levels[0] ?? []).filter(({ end }) => end <= span.start);
  if (expectsTable(before)) return tables.map(tableItem);
  if (is(before.at(-1), 'AS')) return [];
  const uses = levels.flatMap((level) => usesIn(level, tables));
  const everyTable = tables.map((table) => ({ table, alias: table.name }));
  if (is(before.at(-1), '.')) {
    const owner = before.at(-2)?.value ?? '';
    const { table } = [...uses, ...everyTable].find(({ alias }) => isSameName(alias, owner)) ?? {};
    return table?.columns.map((column) => columnItem(column, table.name)) ?? [];
  }
  return [
    ...(uses.length > 0 ? uses : everyTable).flatMap(({ table, alias }) =>
      table.columns.map((column) => columnItem(column, alias)),
    ),
    ...uses.map(({ table, alias }): Completion => ({
      ...tableItem(table),
      label: alias,
      text: alias,
    })),
    ...generalItems(),
  ];
}

/** Tables after `from`, an alias's columns after its full stop, and else all that a value can start with. */
export function completeQuery(
  text: string,
  offset: number,
  tables: Table[],
): Completions | undefined {
  const tokens = tokensAround(text, offset);
  const last = tokens.findLast(({ start }) => start < offset);
  const typed = last && last.end >= offset && last.kind !== 'symbol' ? last : undefined;
  const isInComment = !typed && /--.*$|\/\*(?![^]*\*\/)/.test(text.slice(last?.end ?? 0, offset));
  if (isInComment || (typed && typed.kind !== 'word')) return undefined;
  const span = { start: typed?.start ?? offset, end: typed?.end ?? offset };
  return { span, items: itemsAt(levelsAround(tokens, span.start), span, tables) };
}
