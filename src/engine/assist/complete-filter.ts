import { NEEDS } from '../analysis/facts.ts';
import { exampleOf } from '../data/schema/describe.ts';
import { isOnly, isUnknown, shapeOf, type Kind, type Shape } from '../data/schema/shape.ts';
import type { CallContext } from '../evaluate/context.ts';
import type { Filter } from '../evaluate/filters/filter.ts';
import { filters } from '../evaluate/filters/index.ts';
import { textOf } from '../evaluate/values.ts';
import type { Token } from '../syntax/tokens.ts';
import { fieldCompletion, type Completion } from './completion.ts';
import { isSymbol } from './draft.ts';

const QUIET: CallContext = {
  locale: 'en-US',
  timeZone: undefined,
  report: () => undefined,
  reportUnknownKey: () => undefined,
};
const STAND_INS = { number: 1234.5, date: '2027-03-09T14:30', list: undefined };

function suits(filter: Filter, input: Shape): boolean {
  const kinds: readonly Kind[] = NEEDS[filter.takes];
  return isUnknown(input) || kinds.some((kind) => kind !== 'empty-text' && input.kinds.has(kind));
}

/** The filters that can take the input, or all if none can. A second name of a filter is left out. */
export function completeFilter(input: Shape): Completion[] {
  const named = [...filters].filter(([name, filter]) => filter.example.includes(`|${name}`));
  const suitable = named.filter(([, filter]) => suits(filter, input));
  const usualFirst = suitable.toSorted(
    ([, a], [, b]) => Number(b.gives === 'text') - Number(a.gives === 'text'),
  );
  return (suitable.length > 0 ? usualFirst : named).map(([name, { help, example, parameters }]) => {
    const continues = parameters.length > 0;
    return {
      label: name,
      kind: 'filter',
      text: continues ? `${name}:` : name,
      detail: example,
      help,
      continues,
    };
  });
}

function quoted(item: Completion, isQuoted: boolean): Completion {
  const text = JSON.stringify(item.label);
  return { ...item, text, filterText: isQuoted ? text : item.label };
}

/** The values that a field is known to take. */
export function completeChoices(shape: Shape, isQuoted: boolean): Completion[] {
  const choices = shape.choices ?? (isOnly(shape, 'boolean') ? [true, false] : [exampleOf(shape)]);
  return choices.flatMap((choice) => {
    const label = choice === null ? 'null' : textOf(choice);
    if (!label) return [];
    const item: Completion = { label, kind: 'value', text: label };
    return typeof choice === 'string' ? quoted(item, isQuoted) : item;
  });
}

/** What a mask or a pattern makes of the field's own value. */
function demonstrate(filter: Filter, input: Shape, argument: string): string | undefined {
  const value = suits(filter, input) ? exampleOf(input) : undefined;
  return textOf(filter.apply(value ?? STAND_INS[filter.takes], [argument], QUIET));
}

/** `tokens` run from the filter's name to the colon before the caret. Gives nothing where any expression will do. */
export function completeArgument(
  input: Shape,
  tokens: Token[],
  isQuoted: boolean,
): Completion[] | undefined {
  const filter = filters.get(tokens[0]?.value ?? '');
  const index = tokens.filter((token) => isSymbol(token, ':')).length - 1;
  const parameter = filter?.parameters[index];
  if (!filter || !parameter) return [];
  const item = input.item ?? input;
  if (parameter.kind === 'key') {
    const fields = [...item.fields.values()];
    const isNumeric = ({ shape }: { shape: Shape }): number =>
      Number(isOnly(shape, ...NEEDS.number));
    if (parameter.needsNumbers) fields.sort((a, b) => isNumeric(b) - isNumeric(a));
    return fields.map((field) => quoted(fieldCompletion(field, field.name), isQuoted));
  }
  if (parameter.isCompared) {
    const choices = completeChoices(
      item.fields.get(tokens[2]?.value ?? '')?.shape ?? shapeOf(),
      isQuoted,
    );
    return choices.length > 0 ? choices : undefined;
  }
  return parameter.suggestions?.map((label) => {
    const detail =
      index === 0 && filter.gives === 'text' ? demonstrate(filter, input, label) : undefined;
    return quoted({ label, kind: 'value', text: label, detail }, isQuoted);
  });
}
