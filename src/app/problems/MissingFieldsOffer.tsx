import { ListPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { enumerate } from '../../worker/protocol.ts';
import { isQueried } from '../query/effective-data.ts';
import { editJson } from '../workspace/changes.ts';
import { announce, notify, useWorkspace, type WorkspaceState } from '../workspace/store.ts';
import { askAndAct } from '../workspace/sync.ts';
import { Offer } from './Offer.tsx';

/** Made-up values have no place in a list of records, and a schema or a query says itself what fields there are. */
function isOffered(state: WorkspaceState): boolean {
  const { project, data, diagnostics } = state;
  if (project?.schema.trim() || isQueried(state)) return false;
  if (data.isBroken || data.recordNames.length > 1) return false;
  return diagnostics.some(({ code, fixes }) => code === 'unknown-field' && fixes.length === 0);
}

function addMissingFields(): Promise<void> {
  return askAndAct(
    (session) => session.generating.addMissingFields(),
    ({ json, added }) => {
      if (added.length === 0) {
        notify('The data has no place for these fields. Correct their tags.');
        return;
      }
      const isSample = useWorkspace.getState().project?.hasSampleData;
      useWorkspace.setState({ jsonTab: 'data' });
      editJson('data', json, { isSample, keepsVersion: true });
      announce(`The data now has made-up values for ${enumerate(added)}.`);
    },
  );
}

export function MissingFieldsOffer(): ReactElement | undefined {
  if (!useWorkspace(isOffered)) return undefined;
  return (
    <Offer title="Gives the data a sample value for each" onAccept={addMissingFields}>
      <ListPlus size={14} aria-hidden /> Add missing fields
    </Offer>
  );
}
