import { QueryError } from '../query-error.ts';
import { is, tokenize, tokenizeInside, type Token } from './tokens.ts';

const REMEDY = "Give the query alone, or as q'[select …]' or open … for select … in a plain block.";

/** Statements that only hand the query or its result on, as `outline` spells them. */
const HANDING_ON = [
  /^(END( \S+)?|NULL|\/|)$/,
  /^(RETURN|CLOSE|OPEN \S+ FOR) [^\s']+$/,
  /^APEX_JSON \. (INITIALIZE_CLOB_OUTPUT|FREE_OUTPUT)\b/,
  /^(APEX_JSON \. WRITE|DBMS_SQL \. RETURN_RESULT) \( \S+ \)$/,
  /^(\S+ :=|RETURN) APEX_JSON \. GET_CLOB_OUTPUT$/,
];
const CARRIES_TEXT = /^((RETURN|OPEN \S+ FOR|\S+( \. \S+)* :=) )?'$/;

function outline(statement: Token[]): string {
  return statement.map(({ kind, value }) => (kind === 'text' ? "'" : value)).join(' ');
}

function splitStatements(tokens: Token[]): Token[][] {
  const statements: Token[][] = [[]];
  for (const token of tokens) {
    if (is(token, ';')) statements.push([]);
    else if (is(token, 'DECLARE', 'BEGIN')) statements.push([token], []);
    else statements.at(-1)?.push(token);
  }
  return statements;
}

function isBlock(tokens: Token[]): boolean {
  const [first] = tokens;
  if (is(first, 'SELECT', 'WITH', '(')) return false;
  return (
    first?.kind === 'text' ||
    is(first, 'DECLARE', 'BEGIN', 'RETURN', 'OPEN') ||
    tokens.some((token) => is(token, ':='))
  );
}

function queryIn(statement: Token[], source: string, isDeclaration: boolean): Token[] | undefined {
  const [first, , third, fourth] = statement;
  if (is(first, 'OPEN') && is(third, 'FOR') && is(fourth, 'SELECT', 'WITH', '('))
    return statement.slice(3);
  const last = statement.at(-1);
  const carriesText = isDeclaration
    ? is(statement.at(-2), ':=', 'DEFAULT')
    : CARRIES_TEXT.test(outline(statement));
  if (last?.kind !== 'text' || !carriesText) return undefined;
  const inner = tokenizeInside(last, source);
  return is(inner[0], 'SELECT', 'WITH', '(') ? inner : undefined;
}

function refusal(statement: Token[], first: Token): QueryError {
  const cause = statement.some((token) => is(token, '||'))
    ? 'This puts a query together from pieces, and Galley runs no PL/SQL. Write it as one text, with :NAME for what varies.'
    : `Galley runs no PL/SQL, and this statement does more than hand a query on. ${REMEDY}`;
  return new QueryError(cause, first, { code: 'not-a-query' });
}

/** The tokens of the query: all of them, or those that a PL/SQL block wraps. */
export function unwrap(source: string): Token[] {
  const tokens = tokenize(source);
  const [start] = tokens;
  if (!start || !isBlock(tokens)) return tokens;
  const unclosed = tokens.find(({ kind }) => kind === 'unclosed');
  if (unclosed) return [unclosed];

  let query: Token[] | undefined;
  let isDeclaration = false;
  for (const statement of splitStatements(tokens)) {
    const [first] = statement;
    if (!first) continue;
    if (is(first, 'DECLARE', 'BEGIN')) {
      isDeclaration = is(first, 'DECLARE');
      continue;
    }
    const found = queryIn(statement, source, isDeclaration);
    const isIdle = isDeclaration
      ? !is(first, 'FUNCTION', 'PROCEDURE') && !statement.some((token) => is(token, '||'))
      : HANDING_ON.some((pattern) => pattern.test(outline(statement)));
    if (found ? query : !isIdle) throw refusal(statement, first);
    query ??= found;
  }
  if (query) return query;
  throw new QueryError(`This PL/SQL holds no query. ${REMEDY}`, start, { code: 'not-a-query' });
}
