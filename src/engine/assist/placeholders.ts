/** The editing aids for `#NAME#` and `&NAME.`. */
import { subjectOf, type Analysis } from '../analysis/analysis.ts';
import type { TagFacts } from '../analysis/facts.ts';
import { spellPath } from '../analysis/respell.ts';
import { isTableShape } from '../data/schema/shape.ts';
import type { TemplateDocument } from '../formats/format.ts';
import { delimiterPair } from '../syntax/delimiters.ts';
import type { ParsedTemplate } from '../syntax/parse.ts';
import { PLACEHOLDER_NAME } from '../syntax/placeholders.ts';
import type { TextEdit } from '../types.ts';
import { fieldCompletion, type Completions } from './completion.ts';

const LONGEST_NAME = 200;
const WHOLE_NAME = new RegExp(`^${PLACEHOLDER_NAME}$`, 'u');

export type Conversion = { edits: TextEdit[]; refusal?: undefined } | { refusal: string };

export function fitsPlaceholder(name: string): boolean {
  return WHOLE_NAME.test(name);
}

/** The record's fields, in a placeholder or after a character that may start one. */
export function completePlaceholder(analysis: Analysis, offset: number): Completions | undefined {
  const { text, delimiters } = analysis.parsed;
  const before = text.slice(Math.max(0, offset - LONGEST_NAME), offset);
  const [typed] = new RegExp(`${delimiters.open}(${PLACEHOLDER_NAME})?$`, 'u').exec(before) ?? [];
  if (typed === undefined) return undefined;
  const start = offset - typed.length;
  const tag = analysis.tagAt(start);
  // The sign is the end of the placeholder before it.
  if (tag && tag.start !== start) return undefined;
  const items = [...analysis.root.fields.values()]
    .filter(({ name }) => fitsPlaceholder(name))
    .map((field) => fieldCompletion(field, field.name, field.name + (tag ? '' : delimiters.close)));
  return { span: { start: start + 1, end: tag ? tag.end - 1 : offset }, items };
}

function inBraces(facts: TagFacts): TextEdit[] {
  const { tag, shape } = facts;
  const subject = subjectOf(facts);
  if (tag.isInCode && !subject?.field) return [];
  const name = spellPath([subject?.name ?? tag.subject]);
  const isTable = tag.definition?.makesTableOfList && isTableShape(shape);
  // `{_a}` would be rich text, and `{a$}` a cell's style.
  const value = /^_|\$$/.test(name) ? `this[${JSON.stringify(name)}]` : name;
  return [{ start: tag.start, end: tag.end, text: isTable ? `{&${name}&}` : `{${value}}` }];
}

function parseWithBraces(document: TemplateDocument): ParsedTemplate {
  return document.compile({ delimiters: delimiterPair(), dropTagLines: false }).parsed;
}

/** Braces that were text, and would now be read as tags. */
function escapedBraces({ tags }: ParsedTemplate): TextEdit[] {
  return tags
    .filter(({ isInCode }) => !isInCode)
    .flatMap(({ start, text }) =>
      Array.from(text.matchAll(/[{}]/g), ({ index, 0: brace }) => ({
        start: start + index,
        end: start + index + 1,
        text: `{"${brace}"}`,
      })),
    );
}

/** The edits after which the template says the same with `{ }` as its delimiters. */
export function convertToBraces(document: TemplateDocument, analysis: Analysis): Conversion {
  const edits = [...analysis.facts.flatMap(inBraces), ...escapedBraces(parseWithBraces(document))];
  edits.sort((a, b) => a.start - b.start);
  const converted = edits.reduceRight((edited, edit) => edited.edit(edit), document);
  const sound = parseWithBraces(converted).tags.filter(({ problem }) => !problem);
  const starts = new Set(sound.map(({ start }) => start));
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (!starts.has(start + shift)) {
      const typed = document.text.slice(start, end);
      return {
        refusal: `${typed} would not be read as a tag where it stands. Put a space on each side of it, and try again.`,
      };
    }
    shift += text.length - (end - start);
  }
  return { edits };
}
