import { printJson } from '../data/json-document.ts';
import { labelOf } from '../data/schema/sample-values.ts';
import { shapeOf, type Field, type Shape } from '../data/schema/shape.ts';
import { isNothing, textOf } from '../evaluate/values.ts';
import { controlFor, quotesNumbers } from './controls.ts';
import type { Choice, Control, FormField } from './model.ts';
import type { Uses } from './uses.ts';

/** How far the form follows fields that the template doesn't name. A schema may contain itself. */
const DEEPEST_EXTRA = 3;

const TEXTS: Control[] = ['text', 'long-text', 'rich-text', 'email', 'url', 'tel'];

interface Place {
  /** Within the item of a list. */
  isInList: boolean;
  /** How many of the groups and lists around it the template doesn't name. */
  extraDepth: number;
}

function toChoices(values: Iterable<unknown>): Choice[] {
  return [...values].flatMap((value) =>
    isNothing(value) || value === '' ? [] : { label: textOf(value) ?? '', json: printJson(value) },
  );
}

/** A schema may not allow null. But an item that lacks a key would take the value of the record around it. */
function blankOf(control: Control, shape: Shape, { isInList }: Place): string | undefined {
  if (!shape.declared) return TEXTS.includes(control) ? '""' : 'null';
  return isInList || shape.isNullable ? 'null' : undefined;
}

function singular(label: string): string {
  const one = label
    .replace(/(p)eople$/i, '$1erson')
    .replace(/(child)ren$/i, '$1')
    .replace(/ies$/, 'y')
    .replace(/(ss|x|ch|sh)es$/, '$1')
    .replace(/(?<![sui])s$/, '');
  return one === label ? 'Item' : one;
}

class FormBuilder {
  private readonly uses: Uses;

  constructor(uses: Uses) {
    this.uses = uses;
  }

  fieldsOf(holder: Shape, place: Place): FormField[] {
    const orderOf = ({ shape }: Field): number => this.uses.of(shape)?.order ?? Number.MAX_VALUE;
    return [...holder.fields.values()]
      .filter(({ shape }) => place.extraDepth < DEEPEST_EXTRA || this.uses.of(shape))
      .sort((a, b) => orderOf(a) - orderOf(b))
      .map(({ name, shape, isOptional, schemaPaths }) => {
        const isUsed = this.uses.of(shape) !== undefined;
        const isRequired = schemaPaths !== undefined && !isOptional && !shape.isNullable;
        const within = { ...place, extraDepth: place.extraDepth + Number(!isUsed) };
        const label = shape.title ?? labelOf(name);
        return {
          ...this.field(name, label, shape, within),
          isRequired,
          isExtra: !isUsed && !isRequired,
        };
      });
  }

  private field(name: string, label: string, shape: Shape, place: Place): FormField {
    const use = this.uses.of(shape);
    const control = controlFor(name, shape, use);
    const field: FormField = {
      name,
      label,
      control,
      help: shape.description,
      isRequired: false,
      isExtra: false,
      blank: blankOf(control, shape, place),
    };
    if (control === 'number') field.isQuoted = quotesNumbers(shape);
    if (control === 'choice') field.choices = toChoices(shape.choices ?? []);
    if (control === 'text' && use?.comparedWith.size) field.choices = toChoices(use.comparedWith);
    if (control === 'group') field.fields = this.fieldsOf(shape, place);
    if (control === 'list') field.item = this.itemOf(label, shape, place);
    return field;
  }

  private itemOf(listLabel: string, list: Shape, place: Place): FormField {
    const isListOfLists = list.item?.kinds.has('list') ?? false;
    const extraDepth = place.extraDepth + Number(isListOfLists);
    const item = (extraDepth <= DEEPEST_EXTRA ? list.item : undefined) ?? shapeOf('text');
    const label = item.title ?? singular(listLabel);
    return this.field('', label, item, { isInList: true, extraDepth });
  }
}

/** The fields of one record. */
export function buildForm(uses: Uses): FormField[] {
  return new FormBuilder(uses).fieldsOf(uses.root, { isInList: false, extraDepth: 0 });
}
