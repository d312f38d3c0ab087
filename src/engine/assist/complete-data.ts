import type { Analysis } from '../analysis/analysis.ts';
import { findOptionHolders } from '../analysis/option-holders.ts';
import { printJson, type JsonDocument } from '../data/json-document.ts';
import { describeType } from '../data/schema/describe.ts';
import { isOnly, TEXT_KINDS, type Shape } from '../data/schema/shape.ts';
import type { TagOption } from '../tags/options.ts';
import { fieldCompletion, type Completion, type Completions } from './completion.ts';
import { dataCaretAt, type DataCaret } from './data-caret.ts';

function optionsBeside(analysis: Analysis, holder: Shape): Map<string, TagOption> {
  const holders = findOptionHolders(analysis).filter((other) => other.holder === holder);
  return new Map(holders.flatMap(({ options }) => [...options]));
}

/** The start of a value of this shape, and its end. */
function brackets(shape: Shape): string[] {
  if (shape.choices) return [];
  if (isOnly(shape, 'list')) return ['[', ']'];
  if (isOnly(shape, 'object')) return ['{', '}'];
  return isOnly(shape, ...TEXT_KINDS) ? ['"', '"'] : [];
}

function keys(
  analysis: Analysis,
  json: JsonDocument,
  { path, word }: DataCaret,
  holder: Shape,
): Completion[] {
  const siblings = json.nodeAt(path.slice(0, -1))?.children ?? [];
  const present = new Set(
    siblings
      .filter(({ offset }) => offset !== word.start)
      .map(({ children }): unknown => children?.[0]?.value),
  );
  const following = json.text.slice(word.end, word.end + 200).trimStart();
  const comma = following.startsWith('"') ? ',' : '';

  function withValue(item: Completion, [start = '', end = '']: string[]): Completion {
    const key = JSON.stringify(item.label);
    const filterText = json.text[word.start] === '"' ? key : item.label;
    if (following.startsWith(':')) return { ...item, filterText, text: key };
    return {
      ...item,
      filterText,
      text: `${key}: ${start}`,
      after: end + comma,
      continues: start === '',
    };
  }

  const fields = [...holder.fields.values()]
    .sort((a, b) => Number(a.isOptional) - Number(b.isOptional))
    .map((field) => {
      const detail = describeType(field.shape) + (field.isOptional ? '' : ', required');
      return withValue({ ...fieldCompletion(field, field.name), detail }, brackets(field.shape));
    });
  const options = Array.from(optionsBeside(analysis, holder), ([label, { expects }]) =>
    withValue({ label, kind: 'variable', text: label, detail: 'option', help: expects }, []),
  );
  return [...fields, ...options].filter(({ label }) => !present.has(label));
}

function values(analysis: Analysis, { path, field }: DataCaret, holder: Shape): Completion[] {
  const key = path.at(-1);
  const shape = typeof key === 'number' ? holder.item : field?.shape;
  const choices = shape?.choices ??
    shape?.examples ??
    optionsBeside(analysis, holder).get(String(key))?.choices ?? [
      ...(shape?.kinds.has('boolean') ? [true, false] : []),
      ...(shape?.isNullable ? [null] : []),
    ];
  return choices.map((choice) => ({
    label: printJson(choice, 0),
    kind: 'value',
    text: printJson(choice, 0),
  }));
}

/** The keys or values that the analysis's shape allows at a caret in the data. */
export function completeData(
  analysis: Analysis,
  json: JsonDocument,
  offset: number,
): Completions | undefined {
  const caret = dataCaretAt(json.text, offset, analysis.root);
  const { holder, word } = caret;
  if (!holder) return undefined;
  return {
    span: word,
    items: caret.isAtKey ? keys(analysis, json, caret, holder) : values(analysis, caret, holder),
  };
}
