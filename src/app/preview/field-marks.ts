import { create } from 'zustand';
import type { Appearance } from '../../worker/protocol.ts';

/** Where the form's current field is printed. `wasSought` says that the focus has just moved there. */
export const useFieldMarks = create<{ appearances: Appearance[]; wasSought: boolean }>(() => ({
  appearances: [],
  wasSought: false,
}));
