import { create } from 'zustand';
import { preferences } from './preferences.ts';

export type Theme = 'light' | 'dark';

const KEY = 'galley.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function systemTheme(): Theme {
  return systemIsDark.matches ? 'dark' : 'light';
}

/** Sets the tokens before anyone is told, since Monaco and the preview read their colours from them. */
function applyTheme(): { theme: Theme } {
  const stored = preferences.getItem(KEY);
  const theme = stored === 'light' || stored === 'dark' ? stored : systemTheme();
  document.documentElement.dataset.theme = theme;
  return { theme };
}

export const useTheme = create(applyTheme);

systemIsDark.addEventListener('change', () => useTheme.setState(applyTheme()));

/** Choosing what the system has means following the system again. */
export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  preferences.setItem(KEY, theme === systemTheme() ? 'system' : theme);
  useTheme.setState(applyTheme());
}
