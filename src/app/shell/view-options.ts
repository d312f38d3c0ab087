import { create } from 'zustand';
import { useMode } from './mode.ts';
import { preferences } from './preferences.ts';

/** How this user likes the screen, whatever the project. */
interface ViewOptions {
  showsSidebar: boolean;
  marksMissing: boolean;
}

function stored(name: keyof ViewOptions, usual: boolean): boolean {
  return (preferences.getItem(`galley.${name}`) ?? String(usual)) === 'true';
}

export const useViewOptions = create<ViewOptions>(() => ({
  showsSidebar: stored('showsSidebar', matchMedia('(min-width: 1100px)').matches),
  marksMissing: stored('marksMissing', true),
}));

export function toggleViewOption(name: keyof ViewOptions): void {
  const isOn = !useViewOptions.getState()[name];
  useViewOptions.setState({ [name]: isOn });
  preferences.setItem(`galley.${name}`, String(isOn));
}

/** Someone who fills in a form sees the labels of blank values, never their tags. */
export function missingMarks(): boolean | 'labels' {
  const { marksMissing } = useViewOptions.getState();
  return marksMissing && useMode.getState().mode === 'fill-in' ? 'labels' : marksMissing;
}
