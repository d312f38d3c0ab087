import { Moon, PanelLeft, Sun } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { DownloadAllButton } from '../batch/DownloadAllButton.tsx';
import { DownloadButton } from '../download/DownloadButton.tsx';
import { ProjectMenu } from '../projects/ProjectMenu.tsx';
import { SettingsButton } from '../projects/SettingsButton.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { useMode } from './mode.ts';
import { toggleTheme, useTheme } from './theme.ts';
import { toggleViewOption, useViewOptions } from './view-options.ts';

const SAVE_LABELS = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' };

function SaveState(): ReactElement {
  const saveState = useWorkspace((state) => state.saveState);
  return (
    <span
      className="save-state"
      data-state={saveState}
      title="Your work is kept in this browser, and nowhere else."
    >
      {SAVE_LABELS[saveState]}
    </span>
  );
}

export function TopBar(): ReactElement {
  const showsSidebar = useViewOptions((state) => state.showsSidebar);
  const isDesigning = useMode((state) => state.mode === 'design');
  const isDark = useTheme((state) => state.theme === 'dark');
  return (
    <header className="top-bar">
      <h1>
        <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width={22} height={22} />
        Galley
      </h1>
      <ProjectMenu />
      <Tabs.List className="modes" aria-label="View">
        <Tabs.Trigger value="design">Design</Tabs.Trigger>
        <Tabs.Trigger value="fill-in">Fill in</Tabs.Trigger>
      </Tabs.List>
      <SaveState />
      {isDesigning && (
        <IconButton
          label="Side panel"
          icon={PanelLeft}
          aria-pressed={showsSidebar}
          onClick={() => toggleViewOption('showsSidebar')}
        />
      )}
      <SettingsButton />
      <IconButton
        label={isDark ? 'Use the light theme' : 'Use the dark theme'}
        icon={isDark ? Sun : Moon}
        onClick={toggleTheme}
      />
      <DownloadAllButton />
      <DownloadButton />
    </header>
  );
}
