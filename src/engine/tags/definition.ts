import type { Content } from '../content/content.ts';
import type { FormatName } from '../formats/format.ts';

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
