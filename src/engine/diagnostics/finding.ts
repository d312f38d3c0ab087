import type { Span } from '../syntax/span.ts';
import type { Fix, Severity } from '../types.ts';
import { isSlip } from './spelling.ts';

/** Every code that the engine reports, with its usual severity. Each has a row in docs/diagnostics.md. */
export const severities = {
  'unclosed-tag': 'error',
  'unopened-tag': 'error',
  'doubled-delimiters': 'error',
  'other-delimiters': 'warning',
  'empty-tag': 'error',
  'bad-expression': 'error',
  'unknown-filter': 'error',
  'unknown-method': 'error',
  'bad-arguments': 'error',
  'unclosed-section': 'error',
  'unopened-section': 'error',
  'mismatched-section': 'error',
  'crossing-sections': 'error',
  'section-placement': 'error',
  'unsupported-tag': 'error',
  'misplaced-tag': 'error',
  'other-dialect': 'error',
  'bad-json': 'error',
  'bad-data': 'error',
  'bad-schema': 'error',
  'invalid-data': 'error',
  'bad-query': 'error',
  'not-a-query': 'error',
  'unsupported-sql': 'error',
  'unknown-table': 'error',
  'unknown-column': 'error',
  'limit-exceeded': 'error',
  'unknown-field': 'warning',
  'wrong-case': 'warning',
  'field-in-list': 'warning',
  'unknown-key': 'warning',
  'missing-field': 'warning',
  'outer-value': 'warning',
  'not-printable': 'warning',
  'wrong-type': 'warning',
  'text-as-condition': 'warning',
  'never-equal': 'warning',
  'dead-link': 'warning',
  'bad-content': 'warning',
  'missing-file': 'warning',
  'remote-file': 'warning',
  'needs-pdf': 'warning',
  'unknown-option': 'warning',
  'bad-option-value': 'warning',
  'division-by-zero': 'warning',
  'mask-too-short': 'warning',
  'control-character': 'warning',
  'unsafe-value': 'warning',
  'several-records': 'warning',
  'assumed-encoding': 'warning',
  'assumed-layout': 'warning',
  'doubtful-cell': 'warning',
  'doubtful-query': 'warning',
  'no-rows': 'warning',
  'replaced-font': 'warning',
  'bad-font': 'warning',
  'missing-glyph': 'warning',
  'not-drawn': 'warning',
  'left-as-typed': 'hint',
  'unused-data': 'hint',
  'query-not-run': 'hint',
  'empty-paragraph': 'hint',
  'not-on-aop': 'hint',
} as const satisfies Record<string, Severity>;

export type Code = keyof typeof severities;

/** A diagnostic before its line and column are worked out. */
export interface Finding {
  code: Code;
  message: string;
  span: Span;
  /** Where it differs from the code's usual one. */
  severity?: Severity;
  related?: { message: string; span: Span }[];
  fixes?: Fix[];
}

export function replaceWith(title: string, span: Span, text: string): Fix {
  return { title, edits: [{ start: span.start, end: span.end, text }] };
}

/** A fix that puts a likely word in the place of a typed one. */
export function asGuess(fix: Fix, typed: string, meant: string): Fix {
  return isSlip(typed, meant) ? fix : toReview(fix);
}

export function toReview(fix: Fix): Fix {
  return { ...fix, needsReview: true };
}

/** Text from a user's file, on one line and short enough for a message. */
export function shorten(text: string, length = 60): string {
  const line = text
    .slice(0, length * 4)
    .replace(/\uFFFC/g, '')
    .replace(/\s+/g, ' ');
  return line.length > length ? `${line.slice(0, length - 1)}…` : line;
}
