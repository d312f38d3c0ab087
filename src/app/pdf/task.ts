import { create } from 'zustand';
import type { PdfProgress } from '../../worker/pdf-making.ts';
import type { Diagnostic } from '../../worker/protocol.ts';
import { messageOf } from '../workspace/store.ts';

/** Work on a PDF that the user has asked for and waits for. */
export interface Task {
  label: string;
  /** For work that follows the making of the PDF. */
  progress?: PdfProgress;
  cancel: () => void;
}

/** `warnings` are those of the PDF that was last downloaded or printed. */
export const usePdfTask = create<{ task?: Task; warnings: Diagnostic[] }>(() => ({ warnings: [] }));

/** Shows the work's progress and a Cancel button. Gives nothing if it is cancelled, or replaced by another task. */
export async function runTask<Result>(
  label: string,
  work: (signal: AbortSignal, onProgress: (progress: PdfProgress) => void) => Promise<Result>,
): Promise<Result | undefined> {
  const controller = new AbortController();
  const { signal } = controller;
  const show = (progress?: PdfProgress): void => {
    if (!signal.aborted) usePdfTask.setState({ task: { label, progress, cancel }, warnings: [] });
  };
  function cancel(): void {
    if (!signal.aborted) usePdfTask.setState({ task: undefined });
    controller.abort();
  }

  usePdfTask.getState().task?.cancel();
  show();
  try {
    const result = await work(signal, show);
    return signal.aborted ? undefined : result;
  } catch (error) {
    if (signal.aborted) return undefined;
    throw new Error(`${label} failed. ${messageOf(error)}`, { cause: error });
  } finally {
    cancel();
  }
}

export function showWarnings(warnings: Diagnostic[]): void {
  usePdfTask.setState({ warnings });
}
