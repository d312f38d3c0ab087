import { create } from 'zustand';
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
