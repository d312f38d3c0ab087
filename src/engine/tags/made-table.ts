/** What the report and calendar tags share. */
import { ContentError } from '../content/resources.ts';
import { notice, type Audience } from '../content/rich/made-tables.ts';
import type { Block } from '../content/rich/model.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import type { FormatName } from '../formats/format.ts';
import { explained, wording } from './options.ts';
import { keysOf, type Structure } from './structure.ts';

export function audienceOf(context: TagContext): Audience {
  const { locale, timeZone } = context.run.interpreter;
  return { locale, timeZone, print: (text) => context.print(text) };
}

/** What `make` gives; for a bad value, a diagnostic and a grey box. */
export function blocksOrPlaceholder(
  what: string,
  context: TagContext,
  make: () => Block[],
): Block[] {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    context.report(error);
    return [notice(`This ${what} couldn't be made`)];
  }
}

export function needsTables(what: string): (format: FormatName) => string | undefined {
  return (format) =>
    format === 'txt' || format === 'csv'
      ? `a .${format} file can't hold a ${what}. Write a loop over the list, or use a Word, HTML or Markdown template.`
      : undefined;
}

export function wordsStructure(usual: Record<string, string>): Structure {
  const keys = Object.entries(usual).map(
    ([key, word]) => [key, explained(wording, `Default: "${word}".`)] as const,
  );
  return keysOf(Object.fromEntries(keys), 'Other words for those that Galley writes itself.');
}
