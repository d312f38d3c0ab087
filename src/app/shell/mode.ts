import { create } from 'zustand';
import { isNarrow } from '../ui/use-is-narrow.ts';
import { preferences } from './preferences.ts';

export type Mode = 'design' | 'fill-in';

const KEY = 'galley.mode';

function firstMode(): Mode {
  const stored = preferences.getItem(KEY);
  if (stored === 'design' || stored === 'fill-in') return stored;
  return isNarrow() ? 'fill-in' : 'design';
}

export const useMode = create<{ mode: Mode }>(() => ({ mode: firstMode() }));

export function setMode(mode: Mode): void {
  useMode.setState({ mode });
  preferences.setItem(KEY, mode);
}
