import { asGuess, replaceWith, type Code, type Finding } from '../diagnostics/finding.ts';
import { closestName } from '../diagnostics/spelling.ts';
import {
  subexpressions,
  type CallExpression,
  type Expression,
  type FilterExpression,
  type Identifier,
} from '../syntax/expression.ts';
import { ArgumentError } from './context.ts';
import { filters } from './filters/index.ts';
import { methods } from './methods.ts';

/** What other template languages call ours. */
const ELSEWHERE = new Map(
  Object.entries({
    date: 'formatDate',
    currency: 'format',
    number: 'format',
    sorted: 'sort',
    orderby: 'sort',
    where: 'filter',
    filtered: 'filter',
    unique: 'distinct',
    groupby: 'break',
    upper: 'toUpperCase',
    uppercase: 'toUpperCase',
    lower: 'toLowerCase',
    lowercase: 'toLowerCase',
  }),
);

/** The first filter or method in the expression that doesn't exist or can't take its arguments. */
export function checkCalls(expression: Expression): Finding | undefined {
  for (const node of subexpressions(expression)) {
    if (node.kind !== 'call' && node.kind !== 'filter') continue;
    const problem = node.kind === 'call' ? checkMethod(node) : checkFilter(node);
    if (problem) return problem;
  }
  return undefined;
}

function unknown(code: Code, what: string, name: Identifier, known: string[]): Finding {
  const alias = ELSEWHERE.get(name.text.toLowerCase());
  const closest = closestName(name.text, known) ?? known.find((other) => other === alias);
  let remedy = closest ? `Did you mean "${closest}"?` : `The ${what}s are ${known.join(', ')}.`;
  const method = alias ?? name.text;
  if (!closest && methods.has(method)) remedy = `Use the method, as in name.${method}().`;
  return {
    code,
    message: `There is no ${what} "${name.text}". ${remedy}`,
    span: name,
    fixes: closest
      ? [asGuess(replaceWith(`Change to ${closest}`, name, closest), name.text, closest)]
      : [],
  };
}

function checkMethod({ method: name, arguments: args }: CallExpression): Finding | undefined {
  const method = methods.get(name.text);
  if (!method) return unknown('unknown-method', 'method', name, [...methods.keys()]);
  const [least, most] = method.arity;
  if (args.length >= least && args.length <= most) return undefined;
  const bound = args.length < least ? `at least ${least}` : `at most ${most}`;
  const message = `${name.text}() takes ${bound} argument(s), but has ${args.length}.`;
  return { code: 'bad-arguments', message, span: name };
}

function checkFilter({ filter: name, arguments: args }: FilterExpression): Finding | undefined {
  const filter = filters.get(name.text);
  if (!filter) return unknown('unknown-filter', 'filter', name, [...filters.keys()]);
  if (args.length < filter.required || args.length > filter.parameters.length) {
    const fault = args.length < filter.required ? 'too few' : 'too many';
    const message = `"${name.text}" has ${fault} arguments. Write it like ${filter.example}.`;
    return { code: 'bad-arguments', message, span: name };
  }
  for (const [index, argument] of args.entries()) {
    const { expression, bareText } = argument;
    const fixedText = expression?.kind === 'literal' ? expression.value : !expression && bareText;
    try {
      if (typeof fixedText === 'string') filter.parameters[index]?.check?.(fixedText);
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      const isDatePattern = name.text === 'format' && /yy|mm/i.test(String(fixedText));
      const message = isDatePattern
        ? '"format" takes a number mask. For a date, use formatDate.'
        : error.message;
      return { code: 'bad-arguments', message, span: argument };
    }
  }
  return undefined;
}
