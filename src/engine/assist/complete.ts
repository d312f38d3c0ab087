import type { Analysis } from '../analysis/analysis.ts';
import { levelsFrom, outerLevel, type Level } from '../analysis/levels.ts';
import { spellPath } from '../analysis/respell.ts';
import { loopVariables } from '../analysis/suggest.ts';
import { isOnly, isUnknown, TEXT_KINDS, type Shape } from '../data/schema/shape.ts';
import { methods } from '../evaluate/methods.ts';
import { spanAt, spansWithin } from '../syntax/span.ts';
import type { Tag } from '../syntax/tag.ts';
import { isName, type Token } from '../syntax/tokens.ts';
import { tagDefinitions } from '../tags/index.ts';
import { completeArgument, completeChoices, completeFilter } from './complete-filter.ts';
import { fieldCompletion, type Completion, type Completions } from './completion.ts';
import { draftAt, isSymbol, searchBack, shapeOfEnd, type Draft } from './draft.ts';
import { completePlaceholder } from './placeholders.ts';

const MOST_ITEMS = 1_000;

/** What ends a path, going backwards. */
function isOperator(token: Token): boolean {
  return token.kind === 'symbol' && token.value !== '.' && token.value !== '../';
}

function closers({ parsed }: Analysis, draft: Draft): Completions {
  const { tag, inside, isClosed } = draft;
  const open: Tag[] = [];
  const story = spanAt(parsed.stories, tag.start);
  for (const earlier of spansWithin(parsed.tags, { start: story?.start ?? 0, end: tag.start })) {
    if (earlier.role === 'open') open.push(earlier);
    if (earlier.role === 'close')
      open.splice(
        open.findLastIndex(({ label }) => label === earlier.label),
        1,
      );
  }
  const items = open.reverse().map(({ subject, text }): Completion => ({
    label: subject,
    kind: 'tag',
    text: subject + (isClosed ? '' : parsed.delimiters.close),
    detail: `closes ${text}`,
  }));
  return { span: { start: inside.start, end: isClosed ? inside.end : draft.word.end }, items };
}

/** Nearest scope first; in each, its own fields and then those of its objects. */
function fieldsInReach(level: Level | undefined): Completion[] {
  const seen = new Set<string>();
  return levelsFrom(level).flatMap(({ shape }) => {
    const fields = [...shape.fields.values()].filter(
      ({ name }) => !seen.has(name) && seen.add(name),
    );
    const nested = fields.flatMap((outer) =>
      Array.from(outer.shape.fields.values(), (field) =>
        fieldCompletion(field, spellPath([outer.name, field.name])),
      ),
    );
    return [
      ...fields.map((field) => fieldCompletion(field, field.name, spellPath([field.name]))),
      ...nested,
    ];
  });
}

function variables(level: Level): Completion[] {
  const describe = (name: string): string => {
    if (name.endsWith('_count')) return 'the number of items';
    return name.endsWith('_position') ? 'counts from 1' : 'counts from 0';
  };
  return loopVariables(level).map((name) => ({
    label: name,
    text: name,
    kind: 'variable',
    detail: describe(name),
  }));
}

function members(shape: Shape): Completion[] {
  const fields = [...shape.fields.values()].filter(({ name }) => isName(name));
  const isList = shape.kinds.has('list');
  const isText = isUnknown(shape) || TEXT_KINDS.some((kind) => shape.kinds.has(kind));
  const isNumber = isUnknown(shape) || shape.kinds.has('number') || shape.kinds.has('number-text');
  const calls = [...methods]
    .filter(
      ([, method]) =>
        (isList && 'onList' in method) ||
        (isText && 'onText' in method) ||
        (isNumber && 'onNumber' in method),
    )
    .map(([name, { arity }]): Completion => {
      const takesAny = arity[1] > 0;
      return {
        label: name,
        kind: 'method',
        text: takesAny ? `${name}(` : `${name}()`,
        after: takesAny ? ')' : '',
      };
    });
  const length: Completion[] =
    isList || isText
      ? [{ label: 'length', text: 'length', kind: 'variable', detail: 'number' }]
      : [];
  return [...fields.map((field) => fieldCompletion(field, field.name)), ...length, ...calls];
}

function tagKinds({ parsed }: Analysis): Completion[] {
  return tagDefinitions.flatMap((definition): Completion[] => {
    const { name, help, spellings } = definition;
    const prefix = spellings[0]?.prefix;
    if (!prefix || definition.whyUnsupported?.(parsed.format)) return [];
    return [
      {
        label: `${prefix} ${name}`,
        kind: 'tag',
        text: /\w$/.test(prefix) ? `${prefix} ` : prefix,
        help,
        continues: true,
      },
    ];
  });
}

/** In a new tag, a choice finishes it: a value closes it, and a list makes a loop. */
function finishing(item: Completion, { sign }: Draft, { parsed }: Analysis): Completion {
  const { open, close } = parsed.delimiters;
  if (sign === '' && item.kind === 'object')
    return { ...item, text: `${item.text}.`, continues: true };
  if (sign === '' && item.kind === 'list')
    return { ...item, text: `#${item.text}${close}`, after: `${open}/${item.text}${close}` };
  return { ...item, text: item.text + close };
}

function names(analysis: Analysis, draft: Draft): Completion[] {
  const { tag, tokens, sign, isClosed } = draft;
  const level = analysis.levelAt(tag.start);
  const ups = tokens.length - 1 - tokens.findLastIndex((token) => !isSymbol(token, '../'));
  if (ups > 0) return fieldsInReach(outerLevel(level, ups));

  const holdsValue = level.parent && !isUnknown(level.shape) && !isOnly(level.shape, 'object');
  const item = holdsValue ? [fieldCompletion({ name: '.', shape: level.shape }, 'this', '.')] : [];
  const inReach = [...item, ...fieldsInReach(level), ...variables(level)];
  if (tokens.length > 0) return inReach;
  const finished = isClosed ? inReach : inReach.map((choice) => finishing(choice, draft, analysis));
  return sign === '' ? [...finished, ...tagKinds(analysis)] : finished;
}

function itemsFor(analysis: Analysis, draft: Draft): Completion[] {
  const { tokens, word, isClosed, sign } = draft;
  const last = tokens.at(-1);
  const before = tokens.slice(0, -1);
  if (isSymbol(last, '|')) return completeFilter(shapeOfEnd(analysis, draft, before, () => false));

  const pipe = searchBack(tokens, (token) => isSymbol(token, '|'));
  if (isSymbol(last, ':') && isSymbol(tokens[pipe], '|')) {
    const input = shapeOfEnd(analysis, draft, tokens.slice(0, pipe), () => false);
    return (
      completeArgument(input, tokens.slice(pipe + 1), word.isQuoted) ??
      (word.isQuoted ? [] : names(analysis, draft))
    );
  }
  if (isSymbol(last, '==', '!=', '===', '!==')) {
    const choices = completeChoices(shapeOfEnd(analysis, draft, before, isOperator), word.isQuoted);
    return word.isQuoted ? choices : [...choices, ...names(analysis, draft)];
  }
  if (word.isQuoted) return [];
  if (isSymbol(last, '.')) {
    const items = before.length > 0 ? members(shapeOfEnd(analysis, draft, before, isOperator)) : [];
    const isPath = !isClosed && before.every((token) => !isOperator(token));
    const close = analysis.parsed.delimiters.close;
    const finishes = ({ kind }: Completion): boolean =>
      isPath && (kind === 'field' || (sign !== '' && kind === 'list'));
    return items.map((item) => (finishes(item) ? { ...item, text: item.text + close } : item));
  }
  const followsOperand = last && (last.kind !== 'symbol' || isSymbol(last, ')', ']'));
  return followsOperand ? [] : names(analysis, draft);
}

/** What could be typed at a caret in the template. Outside a tag, nothing. */
export function completeTemplate(analysis: Analysis, offset: number): Completions | undefined {
  if (analysis.parsed.delimiters.isPlaceholder) return completePlaceholder(analysis, offset);
  const draft = draftAt(analysis, offset);
  if (!draft) return undefined;
  if (draft.sign === '/') return closers(analysis, draft);
  const { start, end } = draft.word;
  // A number is whole as it is typed.
  if (
    /\d/.test(analysis.parsed.text.charAt(start)) &&
    start < offset &&
    !isSymbol(draft.tokens.at(-1), ':')
  )
    return undefined;
  return { span: { start, end }, items: itemsFor(analysis, draft).slice(0, MOST_ITEMS) };
}
