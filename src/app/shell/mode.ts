import { create } from 'zustand';
import { preferences } from './preferences.ts';

export type Mode = 'design' | 'fill-in';

const KEY = 'galley.mode';

function firstMode(): Mode {
  const stored = preferences.getItem(KEY);
  if (stored === 'design' || stored === 'fill-in') return stored;
  return matchMedia('(max-width: 700px)').matches ? 'fill-in' : 'design';
}

export const useMode = create<{ mode: Mode }>(() => ({ mode: firstMode() }));

export function setMode(mode: Mode): void {
  useMode.setState({ mode });
  preferences.setItem(KEY, mode);
}
