import { fixAll, type Diagnostic } from '../../worker/protocol.ts';
import { editors } from '../workspace/editors.ts';
import { reveal, useWorkspace } from '../workspace/store.ts';
import { askAndAct } from '../workspace/sync.ts';

/** Mending a loop's name brings the mistakes inside it to light. */
const MOST_ROUNDS = 5;

/** Offsets hold for one text only, so fixes are always taken from a fresh check. */
function withDiagnostics<T>(act: (diagnostics: Diagnostic[]) => T): Promise<T | undefined> {
  return askAndAct((session) => session.check(useWorkspace.getState().record), act);
}

export async function fixProblem({ code, location }: Diagnostic, choice = 0): Promise<void> {
  await withDiagnostics((diagnostics) => {
    const { source, start } = location;
    const same = diagnostics.find(
      (other) =>
        other.code === code && other.location.source === source && other.location.start === start,
    );
    const fix = same?.fixes[choice];
    if (!fix) return;
    reveal({ source, start, end: start });
    editors.get(source)?.apply(fix.edits);
  });
}

export async function fixAllProblems(): Promise<void> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const hasFixed = await withDiagnostics((diagnostics) => {
      const work = [...editors]
        .map(([source, editor]) => ({ editor, edits: fixAll(diagnostics, source) }))
        .filter(({ edits }) => edits.length > 0);
      for (const { editor, edits } of work) editor.apply(edits);
      return work.length > 0;
    });
    if (!hasFixed) return;
  }
}
