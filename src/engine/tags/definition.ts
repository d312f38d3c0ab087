import type { Content } from '../content/content.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import type { ValueReader } from '../evaluate/value-reader.ts';
import type { FormatName } from '../formats/format.ts';
import type { TagOptions } from './options.ts';
import type { Structure } from './structure.ts';

/** What stands around the expression inside the delimiters. */
export interface Spelling {
  prefix?: string;
  suffix?: string;
  /** The spelling also reads as an expression, as `{-a}` does, so only a plain path makes it a tag. */
  needsPath?: boolean;
}

/** It stands in the manual, and runs as a test. */
export interface TagExample {
  /** In Word, each line is a paragraph, and `| a | b |` is a row of a table. */
  template: string;
  data: Record<string, unknown>;
  /** The project's text files, by name. */
  files?: Record<string, string>;
  format: FormatName;
  /** A text format's output; for Word, its text as the editor would show it. */
  output: string;
  /** The codes of the warnings that it gives. */
  warnings?: string[];
}

export interface TagDefinition {
  name: string;
  spellings: Spelling[];
  /** What it does, in a sentence or two. A tag without it is left out of the reference. */
  help?: string;
  /** More for the manual, in Markdown: what it takes, what each format makes of it, its limits. */
  notes?: string;
  examples?: TagExample[];
  /** A value for sample data, where not any text will do. */
  sample?: unknown;
  /** With it, the Tags panel inserts `sample` into the data along with the tag, as a field of this name. */
  sampleName?: string;
  /** Options that go with `sample`, such as `data` for `x_data`. */
  sampleOptions?: Record<string, unknown>;
  /** The keys and lists inside its value. */
  structure?: Structure;
  /** Reads the value as `produce` does, so that the linter can mark its problems in the data. It may throw a `ContentError`. */
  check?(value: ValueReader): unknown;
  /** What a form should ask for, where that is not a line of text. */
  takes?: 'picture' | 'file' | 'rich-text' | 'long-text' | 'url';
  options?: TagOptions;
  /** Its value has to be one that can be printed, though the tag yields more than text. */
  takesText?: boolean;
  /** Its value only decides something, so the data may well leave it out at times. */
  testsValue?: boolean;
  /** An empty value leaves no gap in the document. */
  mayBeEmpty?: boolean;
  /** In Word it may yield paragraphs or tables, so it stands outside any link or content control. */
  yieldsBlocks?: boolean;
  /** Its value has to be one that can be printed, and it fits wherever text does. */
  printsText?: boolean;
  /** Though it prints text, a list or a report gives a table. */
  makesTableOfList?: boolean;
  /** Its name only says where its options are. */
  needsNoValue?: boolean;
  /** In Word. */
  needsTableCell?: boolean;
  /** In Word, what it yields takes the place of the chart that follows it. */
  fillsChart?: boolean;
  opensSection?: boolean;
  /** The expression may be followed by `:id`. */
  takesId?: boolean;
  /** What follows the prefix is a name of any shape, not an expression. */
  takesAnyText?: boolean;
  /** Its subject may be the static id of an APEX region, in which a hyphen is not a minus. */
  takesStaticId?: boolean;
  /** Further fields that may hold the value of a subject that is a plain name. */
  otherNames?(name: string): string[];
  /** Where its value may be of another kind than `structure` describes: that kind's structure, for a value of it. */
  otherStructure?(value: unknown): Structure | undefined;
  /** Fields of fixed names that it reads beside its subject. */
  companions?: string[];
  /** A sentence with cause and remedy if the tag can't be used in this format. */
  whyUnsupported?(format: FormatName): string | undefined;
  /** For a tag that stands alone: what it yields for its value. It may throw `PENDING` or a `ContentError`. */
  produce?(value: unknown, context: TagContext): Content | undefined;
  /** For a section: it shows, once, when its subject is false or empty. */
  isInverted?: boolean;
  /** For a section: it repeats along a line, not down the page. */
  repeatsColumns?: boolean;
  /** For a section: it repeats rows, and the cells beside it become one. */
  mergesCells?: boolean;
  /** It has no closing tag, but opens a section that reaches to the end of its table. */
  fillsSheet?: boolean;
}
