import { create } from 'zustand';
import { useMode } from './mode.ts';
import { preferences } from './preferences.ts';

/** How this user likes the screen, whatever the project. */
interface ViewOptions {
  showsSidebar: boolean;
  marksMissing: boolean;
  /** Whether the preview is Pages: in Design, and in Fill in for Word or RTF and for the other formats. */
  designsOnPages: boolean;
  fillsWordOnPages: boolean;
  fillsTextOnPages: boolean;
  /** A Word template is shown as pages, not as text. */
  showsPage: boolean;
}

function stored(name: keyof ViewOptions, usual: boolean): boolean {
  return (preferences.getItem(`galley.${name}`) ?? String(usual)) === 'true';
}

export const useViewOptions = create<ViewOptions>(() => ({
  showsSidebar: stored('showsSidebar', matchMedia('(min-width: 1100px)').matches),
  marksMissing: stored('marksMissing', true),
  designsOnPages: stored('designsOnPages', false),
  fillsWordOnPages: stored('fillsWordOnPages', true),
  fillsTextOnPages: stored('fillsTextOnPages', false),
  showsPage: stored('showsPage', false),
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
