import { usesQuery } from '../../worker/protocol.ts';
import type { Project } from '../projects/project.ts';
import { useWorkspace, type WorkspaceState } from '../workspace/store.ts';

export function isQueried({ project }: WorkspaceState): boolean {
  return project !== undefined && usesQuery(project);
}

/** The open project with the data that its documents are made of. It is never saved. Throws if the query fails. */
export function withQueryResult(project: Project): Project {
  if (!usesQuery(project)) return project;
  const { queried, data: summary } = useWorkspace.getState();
  if (queried?.data === undefined || summary.isBroken)
    throw new Error('The query has a mistake, so there is no data. Problems shows where.');
  const schema = project.schema.trim() ? project.schema : (queried.schema ?? '');
  return { ...project, data: queried.data, dataRows: undefined, schema };
}
