import type { Diagnostic, Location, Severity } from '../../worker/protocol.ts';
import { useWorkspace, type WorkspaceState } from '../workspace/store.ts';
import { monaco, rangeOf, spanOf, type Editor, type Model } from './monaco.ts';

const MARKER_SEVERITIES: Record<Severity, monaco.MarkerSeverity> = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  hint: monaco.MarkerSeverity.Hint,
};

function toMarker(
  model: Model,
  { severity, message, code, location, related }: Diagnostic,
): monaco.editor.IMarkerData {
  return {
    ...rangeOf(model, location).toJSON(),
    severity: MARKER_SEVERITIES[severity],
    message,
    code,
    relatedInformation: related.map((other) => ({
      ...rangeOf(model, other.location).toJSON(),
      resource: model.uri,
      message: other.message,
    })),
  };
}

function toActions(model: Model, diagnostic: Diagnostic): monaco.languages.CodeAction[] {
  return diagnostic.fixes.map(({ title, edits }) => ({
    title,
    kind: 'quickfix',
    isPreferred: true,
    diagnostics: [toMarker(model, diagnostic)],
    edit: {
      edits: edits.map((edit) => ({
        resource: model.uri,
        versionId: model.getVersionId(),
        textEdit: { range: rangeOf(model, edit), text: edit.text },
      })),
    },
  }));
}

/** Shows a source's diagnostics as squiggles with quick fixes, and selects the place that Problems points at. */
export function showProblems(editor: Editor, model: Model, source: Location['source']): () => void {
  let shown = { diagnostics: [] as Diagnostic[], versionId: 0 };

  function update({ diagnostics }: WorkspaceState): void {
    shown = {
      diagnostics: diagnostics.filter(({ location }) => location.source === source),
      versionId: model.getVersionId(),
    };
    monaco.editor.setModelMarkers(
      model,
      'galley',
      shown.diagnostics.map((diagnostic) => toMarker(model, diagnostic)),
    );
  }

  const fixes = monaco.languages.registerCodeActionProvider(model.getLanguageId(), {
    provideCodeActions(asked, range) {
      const { start, end } = spanOf(asked, range);
      const isCurrent = asked === model && shown.versionId === model.getVersionId();
      const touched = shown.diagnostics.filter(
        ({ location }) => isCurrent && location.start <= end && start <= location.end,
      );
      return {
        actions: touched.flatMap((diagnostic) => toActions(model, diagnostic)),
        dispose: () => undefined,
      };
    },
  });

  update(useWorkspace.getState());
  const unsubscribe = useWorkspace.subscribe((state, previous) => {
    if (state.diagnostics !== previous.diagnostics) update(state);
    if (state.reveal !== previous.reveal && state.reveal?.source === source) {
      const range = rangeOf(model, state.reveal);
      editor.setSelection(range);
      editor.revealRangeInCenterIfOutsideViewport(range);
      editor.focus();
    }
  });
  return () => {
    unsubscribe();
    fixes.dispose();
  };
}
