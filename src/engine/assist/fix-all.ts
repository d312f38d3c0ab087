import type { Diagnostic, Fix, Location, TextEdit } from '../types.ts';

/** The fix that may be applied unseen. Hints are a matter of choice, so theirs never are. */
export function safeFix({ fixes: [fix], severity }: Diagnostic): Fix | undefined {
  return severity === 'hint' || fix?.needsReview ? undefined : fix;
}

function touch(first: TextEdit, second: TextEdit): boolean {
  return (first.start < second.end && second.start < first.end) || first.start === second.start;
}

/** The edits of all safe fixes in one text. A fix that overlaps an earlier one waits for the next round. */
export function fixAll(diagnostics: readonly Diagnostic[], source: Location['source']): TextEdit[] {
  const edits: TextEdit[] = [];
  for (const diagnostic of diagnostics) {
    const wanted = diagnostic.location.source === source ? (safeFix(diagnostic)?.edits ?? []) : [];
    if (!wanted.some((edit) => edits.some((other) => touch(edit, other)))) edits.push(...wanted);
  }
  return edits;
}
