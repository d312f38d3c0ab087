import type { Analysis } from '../analysis/analysis.ts';
import { findOptionHolders } from '../analysis/option-holders.ts';
import { printJson, type JsonDocument } from '../data/json-document.ts';
import { describeType } from '../data/schema/describe.ts';
import { isOnly, TEXT_KINDS, type Shape } from '../data/schema/shape.ts';
import { shorten } from '../diagnostics/finding.ts';
import { flag, type TagOption } from '../tags/options.ts';
import { hasItems, hasKeys, isLeaf, type Structure } from '../tags/structure.ts';
import { fieldCompletion, type Completion, type Completions } from './completion.ts';
import { dataCaretAt, type DataCaret } from './data-caret.ts';
import { describeStructure, structureIn } from './data-structure.ts';

function optionsBeside(analysis: Analysis, holder: Shape | undefined): Map<string, TagOption> {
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

function bracketsOfStructure(structure: Structure): string[] {
  if (hasKeys(structure)) return ['{', '}'];
  if (!hasItems(structure)) return [];
  return hasKeys(structure.items) ? ['[{', '}]'] : ['[', ']'];
}

function structureAround(
  analysis: Analysis,
  json: JsonDocument,
  { path, steps }: DataCaret,
): Structure | undefined {
  return structureIn(analysis, json, { path: path.slice(0, -1), steps: steps.slice(0, -1) });
}

/** The keys that a tag reads in the object at the caret. */
function keysOfTag(around: Structure | undefined): [string, Structure][] {
  const structure = hasItems(around) ? around.items : around;
  return hasKeys(structure) ? Object.entries(structure.keys) : [];
}

function keys(analysis: Analysis, json: JsonDocument, caret: DataCaret): Completion[] {
  const { path, word, holder } = caret;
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

  const fields = [...(holder?.fields.values() ?? [])]
    .sort((a, b) => Number(a.isOptional) - Number(b.isOptional))
    .map((field) => {
      const detail = describeType(field.shape) + (field.isOptional ? '' : ', required');
      return withValue({ ...fieldCompletion(field, field.name), detail }, brackets(field.shape));
    });
  const options = Array.from(optionsBeside(analysis, holder), ([label, { expects }]) =>
    withValue({ label, kind: 'variable', text: label, detail: 'option', help: expects }, []),
  );
  const ofTag = keysOfTag(structureAround(analysis, json, caret)).map(([label, inner]) =>
    withValue(
      { label, kind: 'field', text: label, detail: describeStructure(inner), help: inner.help },
      bracketsOfStructure(inner),
    ),
  );
  const offered = ofTag.length > 0 && !holder?.declared ? ofTag : [...fields, ...options];
  return offered.filter(({ label }) => !present.has(label));
}

function choicesOf(option: TagOption | undefined): readonly unknown[] | undefined {
  return option?.choices === flag.choices ? [true, false] : option?.choices;
}

function values(analysis: Analysis, json: JsonDocument, caret: DataCaret): Completion[] {
  const { path, field, holder } = caret;
  const key = path.at(-1);
  const shape = typeof key === 'number' ? holder?.item : field?.shape;
  const structure = structureIn(analysis, json, caret);
  const option = isLeaf(structure) ? structure : optionsBeside(analysis, holder).get(String(key));
  const choices = shape?.choices ??
    shape?.examples ??
    choicesOf(option) ?? [
      ...(shape?.kinds.has('boolean') ? [true, false] : []),
      ...(shape?.isNullable ? [null] : []),
    ];
  return choices.map((choice) => ({
    label: shorten(printJson(choice, 0)),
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
  if (!caret.holder && !structureAround(analysis, json, caret)) return undefined;
  return {
    span: caret.word,
    items: caret.isAtKey ? keys(analysis, json, caret) : values(analysis, json, caret),
  };
}
