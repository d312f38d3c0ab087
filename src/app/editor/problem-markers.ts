import {
  safeFix,
  type Diagnostic,
  type Location,
  type Severity,
  type Source,
} from '../../worker/protocol.ts';
import { fixAllProblems } from '../problems/fix.ts';
import { reportFailure, useWorkspace, type WorkspaceState } from '../workspace/store.ts';
import { monaco, rangeOf, selectorOf, spanOf, type Model } from './monaco.ts';

const FIX_ALL = 'galley.fixAll';

const MARKER_SEVERITIES: Record<Severity, monaco.MarkerSeverity> = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  hint: monaco.MarkerSeverity.Hint,
};

/** Diagnostics whose related places have the same fault, and are marked alike. */
const SHARED = ['unused-data', 'field-in-list'];

monaco.editor.registerCommand(FIX_ALL, () => void fixAllProblems().catch(reportFailure));

function placesOf({ code, location, related }: Diagnostic): Location[] {
  return SHARED.includes(code) ? [location, ...related.map((other) => other.location)] : [location];
}

function toMarkers(model: Model, diagnostic: Diagnostic): monaco.editor.IMarkerData[] {
  const { severity, message, code, related } = diagnostic;
  const relatedInformation = (SHARED.includes(code) ? [] : related).map((other) => ({
    ...rangeOf(model, other.location).toJSON(),
    resource: model.uri,
    message: other.message,
  }));
  return placesOf(diagnostic).map((place) => ({
    ...rangeOf(model, place).toJSON(),
    severity: MARKER_SEVERITIES[severity],
    message,
    code,
    relatedInformation,
  }));
}

function toActions(model: Model, diagnostic: Diagnostic): monaco.languages.CodeAction[] {
  return diagnostic.fixes.map(({ title, edits, needsReview }) => ({
    title,
    kind: 'quickfix',
    isPreferred: !needsReview,
    diagnostics: toMarkers(model, diagnostic),
    edit: {
      edits: edits.map((edit) => ({
        resource: model.uri,
        versionId: model.getVersionId(),
        textEdit: { range: rangeOf(model, edit), text: edit.text },
      })),
    },
  }));
}

/** Shows a source's diagnostics as squiggles with quick fixes. */
export function showProblems(model: Model, source: Source): monaco.IDisposable {
  let shown = { diagnostics: [] as Diagnostic[], versionId: 0 };

  function update({ diagnostics }: WorkspaceState): void {
    shown = {
      diagnostics: diagnostics.filter(({ location }) => location.source === source),
      versionId: model.getVersionId(),
    };
    monaco.editor.setModelMarkers(
      model,
      'galley',
      shown.diagnostics.flatMap((diagnostic) => toMarkers(model, diagnostic)),
    );
  }

  const fixes = monaco.languages.registerCodeActionProvider(selectorOf(model), {
    provideCodeActions(_model, range) {
      const { start, end } = spanOf(model, range);
      const current = shown.versionId === model.getVersionId() ? shown.diagnostics : [];
      const touched = current.filter((diagnostic) =>
        placesOf(diagnostic).some((place) => place.start <= end && start <= place.end),
      );
      const actions = touched.flatMap((diagnostic) => toActions(model, diagnostic));
      if (touched.some(safeFix) && current.filter(safeFix).length > 1)
        actions.push({
          title: 'Fix all',
          kind: 'quickfix',
          command: { id: FIX_ALL, title: 'Fix all' },
        });
      return { actions, dispose: () => undefined };
    },
  });

  update(useWorkspace.getState());
  const unsubscribe = useWorkspace.subscribe((state, previous) => {
    if (state.diagnostics !== previous.diagnostics) update(state);
  });
  return {
    dispose() {
      unsubscribe();
      fixes.dispose();
    },
  };
}
