import type { Content } from '../content/content.ts';
import type { FormatName } from '../formats/format.ts';
import type { TagOptions } from './options.ts';

/** What stands around the expression inside the delimiters. */
export interface Spelling {
  prefix?: string;
  suffix?: string;
  /** The spelling also reads as an expression, as `{-a}` does, so only a plain path makes it a tag. */
  needsPath?: boolean;
}

export interface TagContext {
  /** The value as text. Warns about values that can't be printed, and drops control characters. */
  print(value: unknown): string;
}

export interface TagDefinition {
  name: string;
  spellings: Spelling[];
  /** What it does, in a sentence or two. A tag without it is left out of the reference. */
  help?: string;
  options?: TagOptions;
  /** Its value has to be one that can be printed, and it fits wherever text does. */
  printsText?: boolean;
  /** Its name only says where its options are. */
  needsNoValue?: boolean;
  /** In Word. */
  needsTableCell?: boolean;
  opensSection?: boolean;
  /** The expression may be followed by `:id`. */
  takesId?: boolean;
  /** What follows the prefix is a name of any shape, not an expression. */
  takesAnyText?: boolean;
  /** A sentence with cause and remedy if the tag can't be used in this format. */
  whyUnsupported?(format: FormatName): string | undefined;
  /** For a tag that stands alone: what it yields for its value. */
  produce?(value: unknown, context: TagContext): Content;
  /** For a section: it shows, once, when its subject is false or empty. */
  isInverted?: boolean;
  /** For a section: it repeats along a line, not down the page. */
  repeatsColumns?: boolean;
}
