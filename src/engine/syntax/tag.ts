import type { Finding } from '../diagnostics/finding.ts';
import type { TagDefinition } from '../tags/definition.ts';
import type { Expression } from './expression.ts';
import type { Span } from './span.ts';

/** One tag, from its opening delimiter to its closing one; or the text that failed to be one. */
export interface Tag extends Span {
  /** As typed, delimiters included. */
  text: string;
  role: 'content' | 'open' | 'close';
  definition?: TagDefinition;
  expression?: Expression;
  /** What follows the colon of a tag that takes an id. */
  id?: Expression;
  /** The text after the sign, as typed. */
  subject: string;
  /** What the two ends of a section share: the subject without spacing. */
  label: string;
  /** Set by `{#x?}`: a paragraph that the section leaves empty goes too. */
  isUncertain?: boolean;
  /** Stands in CSS, script or Markdown code, or as in "R&D." within a word, where a name that the data lacks is not a tag. */
  isInCode?: boolean;
  /** Set for another template language's tag: ours without delimiters, and the name it gives a loop's item. */
  foreign?: { ours?: string; alias?: string };
  /** A tag with a problem is printed as typed. */
  problem?: Finding;
}

export interface Section {
  open: Tag;
  close: Tag;
  /** The text that is repeated. A format may widen it, to whole table rows for example. */
  extent: Span;
  /** Where tags read the section's item, if that is not all of the extent: in a table, some cells only. */
  scopes?: Span[];
  /** What it repeats, if that is neither text nor plain rows. */
  covers?: 'cells' | 'merged-rows' | 'labels';
}

/** Every tag has every property, in one order: thousands are read after each keystroke, and V8 is quick only then. */
export function createTag(
  span: Span,
  text: string,
  role: Tag['role'],
  subject: string,
  label: string,
): Tag {
  return {
    start: span.start,
    end: span.end,
    text,
    role,
    subject,
    label,
    definition: undefined,
    expression: undefined,
    id: undefined,
    isUncertain: false,
    isInCode: false,
    foreign: undefined,
    problem: undefined,
  };
}
