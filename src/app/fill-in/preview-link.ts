/** The field that has the focus is marked in the preview, and a click in the preview goes to its field. */
import { create } from 'zustand';
import { printPath, type JsonPath } from '../../worker/protocol.ts';
import { useFieldMarks } from '../preview/field-marks.ts';
import { useViewOptions } from '../shell/view-options.ts';
import { reportFailure, useWorkspace } from '../workspace/store.ts';
import { ask } from '../workspace/sync.ts';

/** The printed path of a field that should show itself and take the focus. */
export const useWantedField = create<{ key?: string }>(() => ({}));

let marked: JsonPath | undefined;

async function findMarks(wasSought: boolean): Promise<void> {
  const path = marked;
  const { record } = useWorkspace.getState();
  const { marksMissing } = useViewOptions.getState();
  const appearances = path
    ? await ask(({ filling }) => filling.appearances(record, path, marksMissing))
    : [];
  if (path === marked) useFieldMarks.setState({ appearances, wasSought });
}

export function markField(path: JsonPath | undefined): void {
  marked = path;
  findMarks(true).catch(reportFailure);
}

/** A change can move a value to another pass of its loop. */
export function followPreview(): () => void {
  const unsubscribe = useWorkspace.subscribe(({ preview }, previous) => {
    if (marked && preview !== previous.preview) findMarks(false).catch(reportFailure);
  });
  return () => {
    unsubscribe();
    markField(undefined);
  };
}

export function goToField(key: string | undefined): void {
  useWantedField.setState({ key });
}

/** Whether the field or the item at one printed path lies within another. */
export function isWithin(key: string | undefined, outer: string): boolean {
  return key !== undefined && key.startsWith(outer) && /^($|[.[])/.test(key.slice(outer.length));
}

export function goToOutput(origin: number, pass: number): void {
  const { record, queried } = useWorkspace.getState();
  if (queried) return;
  const { marksMissing } = useViewOptions.getState();
  ask(({ filling }) => filling.pathAt(record, origin, pass, marksMissing)).then(
    (path) => goToField(path && printPath(path)),
    reportFailure,
  );
}
