import { DATE_KINDS, TEXT_KINDS, type Field, type Kind, type Shape } from '../data/schema/shape.ts';
import type { MemberExpression, NameExpression } from '../syntax/expression.ts';
import type { Span } from '../syntax/span.ts';
import type { Tag } from '../syntax/tag.ts';
import type { Block } from './blocks.ts';
import type { Level } from './levels.ts';

/** A place where a tag names a field. The span is the name itself, without quotes. */
export interface Reference extends Span {
  name: string;
  /** `name` is looked up through the scopes, `member` follows a dot, and `key` is a filter's argument. */
  form: 'name' | 'member' | 'key';
  isQuoted: boolean;
  node?: NameExpression | MemberExpression;
  /** Where it is looked for, nearest first. */
  holders: Shape[];
  /** Absent if it is unknown, or if too little is known to say. */
  field?: Field;
  /** The one of `holders` that has the field. */
  holder?: Shape;
  /** For a name such as `items_index`. */
  countedLoop?: Level;
  /** Certainly not there. */
  isUnknown: boolean;
}

const SCALARS: Kind[] = [...TEXT_KINDS, 'number', 'boolean'];
const NUMBERS: Kind[] = ['number', 'number-text', 'empty-text'];

/** What a value may be needed as, and the kinds that will do. */
export const NEEDS = {
  printable: SCALARS,
  operand: [...NUMBERS, 'boolean'],
  number: NUMBERS,
  ordered: SCALARS,
  indexed: ['list', ...TEXT_KINDS],
  date: [...DATE_KINDS, 'empty-text'],
  list: ['list', 'object'],
  condition: [...SCALARS.filter((kind) => kind !== 'false-text'), 'list', 'object'],
  'text-method': SCALARS,
  'number-method': ['number', 'number-text'],
  'list-method': ['list'],
} satisfies Record<string, readonly Kind[]>;

export type Need = keyof typeof NEEDS;

/** A place where a tag needs a value of some kind. */
export interface Demand {
  need: Need;
  shape: Shape;
  span: Span;
  /** The operator, filter or method that needs it; empty for the tag itself. */
  by: string;
}

/** A value is tested for being equal to something that stands in the tag. */
export interface Comparison {
  shape: Shape;
  value: string | number | boolean;
  span: Span;
  isStrict: boolean;
  /** A filter reads a quoted operand as the type beside it. */
  isConverted: boolean;
}

/** All that can be said of one tag without running it. */
export interface TagFacts {
  tag: Tag;
  block: Block;
  level: Level;
  shape: Shape;
  references: Reference[];
  demands: Demand[];
  comparisons: Comparison[];
  /** Uses of `+` with a number on one side, and a date or digits in quotes on the other. */
  joinedNumbers: { span: Span; text: Shape; operand: Span }[];
  /** Shapes of which the tag may read any field. */
  usedWhole: Shape[];
  /** Filter arguments that stand for their own text although they have no quotes. */
  bareArguments: Span[];
}

export function fitOf({ need, shape }: Demand): 'always' | 'sometimes' | 'never' {
  const fitting: readonly Kind[] = NEEDS[need];
  let [someFit, someFail] = [false, false];
  for (const kind of shape.kinds.keys()) {
    if (!fitting.includes(kind)) someFail = true;
    // An empty text stands for no value, and shows nothing either way.
    else if (kind !== 'empty-text') someFit = true;
  }
  if (!someFail) return 'always';
  return someFit ? 'sometimes' : 'never';
}
