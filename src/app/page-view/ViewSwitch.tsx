import { ToggleGroup } from 'radix-ui';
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
    <ToggleGroup.Root
      type="single"
      className="view-switch"
      aria-label="View of the template"
      value={showsPage ? 'page' : 'text'}
      onValueChange={(value) => {
        if (value === 'page') showOnPages();
        else if (value === 'text') showInText();
      }}
    >
      <ToggleGroup.Item value="text" title="Text and tags, with completion">
        Text
      </ToggleGroup.Item>
      <ToggleGroup.Item value="page" title="A word processor, for formatting, tables and pictures">
        Page
      </ToggleGroup.Item>
    </ToggleGroup.Root>
  );
}
