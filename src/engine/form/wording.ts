/** What is wrong with a value, for someone who has seen neither the template's tags nor JSON. Each text goes on from a field's label. */
import type { Violation } from '../data/schema/explain-violation.ts';
import { shorten } from '../diagnostics/finding.ts';
import { isList, isObject, textOf } from '../evaluate/values.ts';
import type { Diagnostic } from '../types.ts';

/** By the schema's keyword; `#` stands for its value. */
const DEMANDS: Record<string, string> = {
  const: 'has to be #',
  minimum: 'has to be # or more',
  maximum: 'has to be # or less',
  exclusiveMinimum: 'has to be more than #',
  exclusiveMaximum: 'has to be less than #',
  multipleOf: 'has to be a multiple of #',
  minLength: 'needs at least # characters',
  maxLength: 'can have at most # characters',
  pattern: 'is not written in the expected form',
  minItems: 'needs at least #',
  maxItems: 'can have at most #',
  uniqueItems: 'has the same entry twice',
  false: 'is not a field that this template allows',
};

/** By the value of the keywords `type` and `format`. */
const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'yes or no',
  array: 'a list',
  object: 'a group of fields',
  date: 'a date',
  'date-time': 'a date with a time',
  time: 'a time',
  email: 'an e-mail address',
  uri: 'a web address',
};

const MOST_CHOICES = 6;

const BY_CODE: Partial<Record<string, string>> = {
  'not-printable': 'holds several values, where one belongs.',
  'division-by-zero': 'leads to a division by zero.',
  'mask-too-short': 'has more digits than the template has room for.',
  'control-character': 'holds an invisible character, which is left out.',
  'text-as-condition': 'is the word “false”, which the template takes for a yes.',
  'unsafe-value': 'is not an address that can be used, and is left out.',
  'remote-file':
    "is on the web, and wasn't fetched. Check the address, and that Project settings allows it.",
  'missing-file': "names a file that this project doesn't have.",
  'bad-option-value': "comes with a setting that can't be used.",
  'missing-glyph': 'has letters that no font has, and shows boxes. Add a font to the project.',
  'limit-exceeded': 'is too large, or takes too long to make.',
};

function shown(value: unknown): string {
  if (isList(value) || isObject(value)) return '';
  const text = typeof value === 'boolean' ? (value ? 'yes' : 'no') : textOf(value);
  return text ? `“${shorten(text, 40)}”` : '';
}

function contrast(value: unknown, demand: string): string {
  const text = shown(value);
  return text ? `is ${text}, but ${demand}.` : `${demand}.`;
}

export function demandOf({ keyword, demand }: Violation): string {
  if (keyword === 'enum' && isList(demand)) {
    const choices = demand.map(shown).filter(Boolean);
    const more = choices.length > MOST_CHOICES ? ', …' : '';
    return `has to be one of ${choices.slice(0, MOST_CHOICES).join(', ')}${more}`;
  }
  const kind = /^(type|format)$/.test(keyword) && KINDS[String([demand].flat()[0])];
  if (kind) return `has to be ${kind}`;
  return (
    DEMANDS[keyword]?.replace('#', () => textOf(demand) ?? 'another value') ??
    'has to be another value'
  );
}

export function wordViolation(violation: Violation): string {
  return contrast(violation.keyword === 'false' ? undefined : violation.value, demandOf(violation));
}

export function wordFinding(
  { code, message }: Pick<Diagnostic, 'code' | 'message'>,
  value: unknown,
): string {
  const usual = BY_CODE[code];
  if (usual) return usual;
  // A tag's own complaint follows the tag and the value's path: "{%photo}: photo is damaged. …"
  const complaint = /^.*?: (?:the value|\S+) ((?:is|has|can't) [^{}<>]*?\.)(?: [A-Z]|$)/s.exec(
    message,
  )?.[1];
  if (code === 'bad-content' && complaint) return complaint;
  const needed = /(?:needs|where) (a (?:date|number|list))/.exec(message)?.[1];
  if (needed && isList(value)) return `has an entry that is not ${needed}.`;
  return contrast(value, needed ? `has to be ${needed}` : "can't be used as it is");
}
