import { create } from 'zustand';
import type { Diagnostic } from '../../worker/protocol.ts';
import type { MarkHit } from './word-processor/contract.ts';

export type Phase =
  | { kind: 'opening' | 'editing' }
  /** Nothing can be edited until the user accepts what that would drop. */
  | { kind: 'asking'; losses: string[]; accept: () => void }
  | { kind: 'failed'; reason: string };

interface PageViewState {
  phase: Phase;
  /** The problems under the pointer. */
  hovered?: { diagnostics: Diagnostic[]; box: MarkHit['box'] };
  atCaret: Diagnostic[];
}

export const usePageView = create<PageViewState>(() => ({
  phase: { kind: 'opening' },
  atCaret: [],
}));
