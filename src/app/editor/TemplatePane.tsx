import { Lock } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { PageViewSlot } from '../page-view/PageViewSlot.tsx';
import { useShowsPage, ViewSwitch } from '../page-view/ViewSwitch.tsx';
import { KeepInStep } from '../projects/in-step/KeepInStep.tsx';
import { openFiles } from '../projects/open.ts';
import { PROJECT_ENDINGS, TEMPLATE_ENDINGS } from '../projects/files.ts';
import { FileButton } from '../ui/FileButton.tsx';
import { Pane } from '../ui/Pane.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { EditorHost, type EditorLoader } from './EditorHost.tsx';

const REFUSAL_MILLISECONDS = 6_000;
const loadEditor: EditorLoader = () => import('./template-editor.ts');

function Refusal(): ReactElement {
  const refusal = useWorkspace((state) => state.refusal);
  useEffect(() => {
    if (!refusal) return;
    const timer = setTimeout(
      () => useWorkspace.setState({ refusal: undefined }),
      REFUSAL_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [refusal]);

  return (
    <div role="status" className="floating-note-slot">
      {refusal && (
        <p className="floating-note">
          <Lock size={14} aria-hidden /> {refusal.reason}
        </p>
      )}
    </div>
  );
}

export function TemplatePane(): ReactElement {
  const fileName = useWorkspace((state) => state.project?.template.name);
  const showsPage = useShowsPage();
  const actions = (
    <>
      <KeepInStep />
      <FileButton
        label="Open template"
        accept={`${TEMPLATE_ENDINGS},${PROJECT_ENDINGS}`}
        onFile={(template) => void openFiles({ template })}
      />
    </>
  );
  return (
    <Pane title="Template" switcher={<ViewSwitch />} detail={fileName} actions={actions}>
      {/* The text view stays, out of sight: a rename in the data reaches the template through it. */}
      <div hidden={showsPage}>
        <EditorHost load={loadEditor} />
      </div>
      {showsPage && <PageViewSlot />}
      <Refusal />
    </Pane>
  );
}
