import type { ImportChoices } from '../../worker/import-plan.ts';
import type { ImportOutcome, ImportRequest } from '../../worker/importing.ts';
import type { NamedFile } from '../../worker/protocol.ts';
import { readFile } from '../projects/files.ts';
import { useMode } from '../shell/mode.ts';
import { messageOf, notify, useWorkspace } from '../workspace/store.ts';
import { replaceData } from '../workspace/changes.ts';
import { ask } from '../workspace/sync.ts';
import { useImport } from './store.ts';

export { DATA_ENDINGS, isDataFile } from './data-files.ts';

/** In milliseconds. A large workbook takes longer than a render may. */
const TIMEOUT = 120_000;

const { getState, setState } = useImport;
let lastId = 0;

function inspect(request: ImportRequest): Promise<ImportOutcome> {
  return ask<ImportOutcome>((session) => session.importing.inspect(request), TIMEOUT);
}

async function begin(file: NamedFile, title: string): Promise<void> {
  const { record } = useWorkspace.getState();
  // Only Design has an editor to mend broken JSON in.
  const needsSoundJson = useMode.getState().mode === 'fill-in';
  const request = { id: ++lastId, file, record, needsSoundJson, choices: {} };
  const outcome = await inspect(request);
  if (request.id !== lastId) return;
  if ('plan' in outcome) {
    setState({ table: { title, request, plan: outcome.plan } }, true);
    return;
  }
  setState({}, true);
  replaceData(outcome.json, outcome.rows);
  if (outcome.warning) notify(outcome.warning);
}

/**
 * Reads a file as the open project's data: JSON at once, a table by way of the dialog, which is open when
 * this resolves. Rejects, and changes nothing, if the file can't be read.
 */
export async function importData(file: File): Promise<void> {
  await begin(await readFile(file), `Data from ${file.name}`);
}

export function openPasteDialog(): void {
  setState({ isPasting: true }, true);
}

export async function importPasted(text: string): Promise<void> {
  try {
    await begin({ name: 'The pasted text', bytes: new TextEncoder().encode(text) }, 'Pasted cells');
  } catch (error) {
    setState({ failure: messageOf(error) });
  }
}

export function closeImport(): void {
  lastId++;
  setState({}, true);
  // A worker that can't be reached holds nothing to free.
  ask((session) => session.importing.forget()).catch(() => undefined);
}

/** Reads the table again with further choices. One that it can't be read with is taken back. */
export async function choose(changes: ImportChoices): Promise<void> {
  const before = getState().table;
  if (!before) return;
  const request = { ...before.request, choices: { ...before.request.choices, ...changes } };
  setState({ table: { ...before, request }, failure: undefined });
  const isCurrent = (): boolean => getState().table?.request === request;
  try {
    const outcome = await inspect(request);
    if (isCurrent() && 'plan' in outcome)
      setState({ table: { ...before, request, plan: outcome.plan } });
  } catch (error) {
    if (isCurrent()) setState({ table: before, failure: messageOf(error) });
  }
}

/** `kept` are the labels of the unfilled fields that keep the value of the record that is shown. */
export async function finishImport(kept: string[]): Promise<void> {
  const { table, isFinishing } = getState();
  if (!table || isFinishing) return;
  setState({ isFinishing: true });
  try {
    const { json, rows } = await ask(
      (session) => session.importing.finish(table.request, kept),
      TIMEOUT,
    );
    if (table.request.id !== lastId) return;
    closeImport();
    replaceData(json, rows);
  } catch (error) {
    setState({ isFinishing: false, failure: messageOf(error) });
  }
}
