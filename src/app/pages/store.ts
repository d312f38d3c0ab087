import { create } from 'zustand';
import type { Diagnostic } from '../../worker/protocol.ts';
import { useMode } from '../shell/mode.ts';
import { toggleViewOption, useViewOptions } from '../shell/view-options.ts';
import { useWorkspace } from '../workspace/store.ts';
import type { Position, Zoom } from './viewer/viewer.ts';

export interface PagesState {
  /** The pages cover the live preview. Until they do, it shows in their place. */
  isShown: boolean;
  isUpdating: boolean;
  failure?: string;
  warnings: Diagnostic[];
  position?: Position;
  zoom: Zoom;
}

export const NO_PAGES = {
  isShown: false,
  isUpdating: false,
  failure: undefined,
  warnings: [],
  position: undefined,
};

export const usePages = create<PagesState>(() => ({ ...NO_PAGES, zoom: 'fit' }));

/** Fill in starts on Pages for Word and RTF. The other formats have no pages of their own, and start on Live. */
export function usePagesChoice(): { isOffered: boolean; isChosen: boolean; toggle: () => void } {
  const isOffered = useWorkspace((state) => state.view?.outputs.includes('pdf') ?? false);
  const hasPages = useWorkspace((state) => ['docx', 'rtf'].includes(state.view?.format ?? ''));
  const isDesigning = useMode((state) => state.mode === 'design');
  const inFillIn = hasPages ? 'fillsWordOnPages' : 'fillsTextOnPages';
  const option = isDesigning ? 'designsOnPages' : inFillIn;
  const isChosen = useViewOptions((state) => state[option]);
  return { isOffered, isChosen: isOffered && isChosen, toggle: () => toggleViewOption(option) };
}
