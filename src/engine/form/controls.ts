import { wordsOf } from '../data/schema/sample-values.ts';
import { DATE_KINDS, isTextKind, type Kind, type Shape } from '../data/schema/shape.ts';
import type { Control } from './model.ts';
import type { Use } from './uses.ts';

const LONG_TEXT = 60;

const BY_FORMAT = new Map<string, Control>([
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
]);

const BY_NAME: [RegExp, Control][] = [
  [/\be ?mail( address)?$/, 'email'],
  [/\b(phone|telephone|mobile|fax)( number)?$/, 'tel'],
  [/\b(url|website)$/, 'url'],
  [/\b(address|notes?|comments?|remarks?|description|message|body|summary)$/, 'long-text'],
];

/** An empty text says nothing of what the field is for. */
function kindsOf(shape: Shape): Kind[] {
  return [...shape.kinds.keys()].filter((kind) => kind !== 'empty-text');
}

function dateControl(shape: Shape): Control {
  const hasTime = [...shape.kinds].some(
    ([kind, value]) =>
      kind === 'date-time' || (kind === 'loose-date' && /\d:\d/.test(String(value))),
  );
  return hasTime ? 'date-time' : 'date';
}

function textControl(name: string, shape: Shape): Control {
  const sample = shape.kinds.get('text');
  const isLong = typeof sample === 'string' && (sample.length > LONG_TEXT || sample.includes('\n'));
  return (
    BY_FORMAT.get(shape.format ?? '') ??
    BY_NAME.find(([pattern]) => pattern.test(wordsOf(name)))?.[1] ??
    (isLong ? 'long-text' : 'text')
  );
}

/** A schema has the first word, then what the template needs, then what the data has, and last the name. */
export function controlFor(name: string, shape: Shape, use: Use | undefined): Control {
  const kinds = kindsOf(shape);
  const isAll = (...wanted: readonly Kind[]): boolean =>
    kinds.length > 0 && kinds.every((kind) => wanted.includes(kind));
  const [takes] = use?.takes ?? [];

  if (kinds.includes('list')) return 'list';
  if (kinds.includes('object')) return 'group';
  // One odd cell of a spreadsheet must not turn a question into a text, in which "No" would count as true.
  const isOnlyTested = use?.needs.has('condition') && !use.needs.has('printable');
  if (isAll('boolean') || (isOnlyTested && kinds.includes('boolean'))) return 'yes-no';
  if (shape.choices) return 'choice';
  if (takes) return takes;
  if (use?.needs.has('date') || isAll(...DATE_KINDS)) return dateControl(shape);
  const needsNumber = (['number', 'operand', 'number-method'] as const).some((need) =>
    use?.needs.has(need),
  );
  // A number that is only printed may as well be a code such as 02134, so it is kept as it is typed.
  const isOnlyPrinted =
    use && !use.isComputedWith && use.comparedWith.size === 0 && use.needs.size > 0;
  if (needsNumber || (isAll('number') && (shape.declared ?? !isOnlyPrinted))) return 'number';
  return textControl(name, shape);
}

/** Whether a number has to be written in quotes. */
export function quotesNumbers(shape: Shape): boolean {
  return shape.declared !== undefined && kindsOf(shape).every(isTextKind);
}
