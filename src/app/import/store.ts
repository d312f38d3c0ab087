import { create } from 'zustand';
import type { ImportPlan } from '../../worker/import-plan.ts';
import type { ImportRequest } from '../../worker/importing.ts';

export interface OpenTable {
  title: string;
  /** Has each choice at once; `plan` follows when the worker has answered. */
  request: ImportRequest;
  plan: ImportPlan;
}

interface ImportState {
  isPasting?: boolean;
  table?: OpenTable;
  isFinishing?: boolean;
  failure?: string;
}

export const useImport = create<ImportState>(() => ({}));
