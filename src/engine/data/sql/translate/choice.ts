/** The functions that give one of their arguments. */
import { isNumericText } from '../../../evaluate/decimal.ts';
import type { Span } from '../../../syntax/span.ts';
import { extremes } from '../functions/numbers.ts';
import type { Call } from '../syntax/tree.ts';
import { dateIn, type ValueType } from '../values.ts';
import { compare, comparedType, convert, oneOf } from './compare.ts';
import { list, NULL, type Term, type Translation } from './translation.ts';

type Node = Call & Span;

/** A variable has no type of its own, and takes that of the others. */
function leadingType(terms: Term[]): ValueType {
  const first = terms.find(({ type, bind }) => type !== 'unknown' && bind === undefined);
  return first?.type ?? comparedType(terms);
}

/** A text among the term's literals that is no value of the type. */
function misfitIn({ literals }: Term, type: ValueType): string | undefined {
  return literals
    ?.filter((value) => typeof value === 'string')
    .find((text) => (type === 'date' ? !dateIn(text) : type === 'number' && !isNumericText(text)));
}

/** Oracle converts the results of a choice to the type of the first. */
function inOneType(translation: Translation, terms: Term[], node: Node): Term[] {
  const type = leadingType(terms);
  return terms.map((term) => {
    const misfit = misfitIn(term, type);
    if (misfit !== undefined && terms[0]?.type === type) {
      translation.warn(
        `The first result is a ${type}, so Oracle would refuse '${misfit}'. Put to_char around the first.`,
        node.name,
      );
    }
    // A column of text may be one only for a stray cell, and a conversion would stop the query there.
    const isKept = type !== 'text' && !term.literals && term.bind === undefined;
    return misfit !== undefined || isKept ? term : convert(translation, term, type, node);
  });
}

function translateDecode(translation: Translation, node: Node, args: Term[]): Term {
  const [value = NULL, ...rest] = args;
  const otherwise = (rest.length % 2 === 1 ? rest.pop() : undefined) ?? NULL;
  const given = rest.filter((_term, index) => index % 2 === 1);
  const results = inOneType(translation, [...given, otherwise], node);
  const branches = results.map(({ sql }, index) => {
    const search = rest[index * 2];
    return search
      ? `WHEN ${compare(translation, 'IS', [value, search], node)} THEN ${sql}`
      : `ELSE ${sql}`;
  });
  return { ...oneOf(results), sql: `(CASE ${branches.join(' ')} END)` };
}

export function translateChoice(translation: Translation, node: Node, args: Term[]): Term {
  const [first = NULL, second = NULL] = args;
  switch (node.name.value) {
    case 'DECODE':
      return translateDecode(translation, node, args);
    case 'NVL2': {
      const results = inOneType(translation, args.slice(1), node);
      return { ...oneOf(results), sql: `iif(${first.sql} IS NOT NULL, ${list(results)})` };
    }
    case 'NULLIF': {
      const test = compare(translation, '=', [first, second], node);
      return { ...oneOf([first]), sql: `iif(${test}, NULL, ${first.sql})` };
    }
    case 'GREATEST':
    case 'LEAST': {
      const type = leadingType(args);
      const values = args.map((arg) => convert(translation, arg, type, node));
      const name = node.name.value === 'LEAST' ? 'MIN' : 'MAX';
      return values.some(({ isWide }) => isWide)
        ? translation.call(extremes[name], values, node)
        : { type, sql: `${name}(${list(values)})` };
    }
    default: {
      const values = inOneType(translation, args, node);
      return { ...oneOf(values), sql: `coalesce(${list(values)})` };
    }
  }
}
