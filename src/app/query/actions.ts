import { decodeText, tableNameOf, usesQuery, type TableFile } from '../../worker/protocol.ts';
import { readFile } from '../projects/files.ts';
import { inTurn } from '../projects/turns.ts';
import { announce, useWorkspace } from '../workspace/store.ts';
import { changeQuery, editJson } from '../workspace/changes.ts';
import { askAboutFiles } from '../workspace/sync.ts';

export const TABLE_ENDINGS = '.csv,.tsv,.tab,.txt,.xlsx,.xlsm,.xml';

function presentTables(): TableFile[] {
  return useWorkspace.getState().project?.tables ?? [];
}

function isSameTable(one: { name: string }, other: { name: string }): boolean {
  return tableNameOf(one.name) === tableNameOf(other.name);
}

/** Whether the file is a newer export of a table that the query is working on. */
export function renewsTable(file: File): boolean {
  const { project } = useWorkspace.getState();
  if (!project || !usesQuery(project) || /\.json\w*$/i.test(file.name)) return false;
  return presentTables().some((table) => isSameTable(table, file));
}

/** A file takes the place of the table of its name. Rejects, and changes nothing, if one can't be read. */
export async function addTables(files: File[]): Promise<void> {
  const added = await Promise.all(files.map(readFile));
  for (const file of added) await askAboutFiles(({ querying }) => querying.inspect(file));
  const before = presentTables();
  const tables = added.reduce<TableFile[]>((kept, file) => {
    const earlier = kept.find((table) => isSameTable(table, file));
    // The next export of a table is written as the last one was.
    return [...kept.filter((table) => table !== earlier), { ...earlier, ...file }];
  }, before);
  tables.sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const isReplacing = before.some((table) => !tables.includes(table));
  changeQuery({ tables }, isReplacing ? 'tables' : undefined);
  useWorkspace.setState({ jsonTab: 'query' });
  if (isReplacing) announce('The table is replaced. The history has the earlier one.');
}

export function removeTable(fileName: string): void {
  changeQuery({ tables: presentTables().filter(({ name }) => name !== fileName) }, 'tables');
}

export function changeTable(fileName: string, changes: Partial<TableFile>): void {
  const tables = presentTables().map((table) =>
    table.name === fileName ? { ...table, ...changes } : table,
  );
  changeQuery({ tables });
}

export function isQueryFile({ name }: File): boolean {
  return /\.(sql|pls|prc)$/i.test(name);
}

export async function openQuery(file: File): Promise<void> {
  const { text } = decodeText(await readFile(file));
  changeQuery({ query: text, isQueryOff: undefined }, 'query');
  useWorkspace.setState({ jsonTab: 'query' });
}

/** For a file input, which takes queries and tables alike. */
export function openQueryOrTable(file: File): void {
  void inTurn(() => (isQueryFile(file) ? openQuery(file) : addTables([file])));
}

export function setBind(name: string, value: string): void {
  changeQuery({ binds: { ...useWorkspace.getState().project?.binds, [name]: value } });
}

export function switchQuery(isOn: boolean): void {
  changeQuery({ isQueryOff: isOn ? undefined : true });
}

/** The result becomes the project's own data, which can be edited. The history keeps what it replaces. */
export function copyResultToData(): void {
  const { data, isSample } = useWorkspace.getState().queried ?? {};
  if (data === undefined) return;
  editJson('data', data, { isSample, keepsVersion: true });
  announce("The query is set aside. The project's history has the data that this replaced.");
}
