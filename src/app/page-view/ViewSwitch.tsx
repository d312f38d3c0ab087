import type { ReactElement } from 'react';
import { useViewOptions } from '../shell/view-options.ts';
import { useWorkspace } from '../workspace/store.ts';
import { showInText, showOnPages } from './switching.ts';

function useIsWord(): boolean {
  return useWorkspace((state) => state.view?.format === 'docx');
}

export function useShowsPage(): boolean {
  const isWord = useIsWord();
  return useViewOptions((state) => state.showsPage) && isWord;
}

export function ViewSwitch(): ReactElement | undefined {
  const showsPage = useShowsPage();
  if (!useIsWord()) return undefined;
  return (
    <div className="view-switch" role="group" aria-label="View of the template">
      <button type="button" aria-pressed={!showsPage} onClick={() => showInText()}>
        Text
      </button>
      <button type="button" aria-pressed={showsPage} onClick={showOnPages}>
        Page
      </button>
    </div>
  );
}
