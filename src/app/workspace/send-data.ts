import type { SessionClient } from '../../worker/client.ts';
import { usesQuery, type DataSummary, type TableFile } from '../../worker/protocol.ts';
import type { Project } from '../projects/project.ts';
import { useWorkspace } from './store.ts';

/** What the worker holds of a project's data. */
export interface SentData {
  schema: string;
  tables: TableFile[];
  /** All that the records come of: the JSON, or the query and what it depends on. */
  inputs: unknown[];
}

const NO_TABLES: TableFile[] = [];
/** In milliseconds. A large workbook takes longer than a render may. */
const TIMEOUT_FOR_TABLES = 120_000;

const { getState, setState } = useWorkspace;

async function runQuery(client: SessionClient, project: Project): Promise<DataSummary> {
  const { query = '', binds = {} } = project;
  const [summary, outcome] = await client.call((session) => session.setQuery(query, binds));
  // While the query is being typed, its last result and its variables stay.
  const before = getState().queried;
  const { data = before?.data, binds: variables = before?.binds, schema, isSample } = outcome;
  setState({ queried: { data, binds: variables, schema, isSample } });
  return summary;
}

/** Sends what has changed. Gives `sent` itself if nothing has. */
export async function sendData(
  client: SessionClient,
  project: Project,
  sent: SentData | undefined,
): Promise<SentData> {
  const { data, schema, query, binds, settings, tables = NO_TABLES } = project;
  const inputs = usesQuery(project) ? [tables, query, binds, settings] : [data];
  const hasNewInputs = inputs.some((input, index) => input !== sent?.inputs[index]);
  if (!hasNewInputs && sent?.schema === schema && sent.tables === tables) return sent;

  if (sent?.schema !== schema) await client.call((session) => session.setSchema(schema));
  // A worker that was never sent this project's tables may hold another's.
  if (sent?.tables !== tables) {
    const read = await client.call(
      ({ querying }) => querying.setTables(tables),
      TIMEOUT_FOR_TABLES,
    );
    setState({ tables: read });
  }
  if (hasNewInputs) {
    if (!usesQuery(project)) setState({ queried: undefined });
    const summary = usesQuery(project)
      ? await runQuery(client, project)
      : await client.call((session) => session.setData(data));
    const { record } = getState();
    setState({
      data: summary,
      record: summary.isBroken ? record : Math.min(record, summary.recordNames.length - 1),
    });
  }
  return { schema, tables, inputs };
}
