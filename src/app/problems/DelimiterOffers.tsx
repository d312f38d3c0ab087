import type { ReactElement } from 'react';
import {
  placeholderStyles,
  usesQuery,
  type Diagnostic,
  type Settings,
} from '../../worker/protocol.ts';
import { editors } from '../workspace/editors.ts';
import { notify, useWorkspace } from '../workspace/store.ts';
import { changeSettings, editJson } from '../workspace/changes.ts';
import { askAndAct } from '../workspace/sync.ts';
import { Offer } from './Offer.tsx';

type Delimiters = Settings['delimiters'];

/** Sample data that was made for the tags before may not serve those that are found now. */
async function changeDelimiters(delimiters: Delimiters): Promise<void> {
  changeSettings({ delimiters });
  const { project } = useWorkspace.getState();
  // Other data would set the query aside.
  if (!project?.hasSampleData || usesQuery(project)) return;
  await askAndAct(
    async (session) => session.generating.sampleInsteadOf(project.data),
    (sample) => {
      if (sample !== undefined) editJson('data', sample, { isSample: true, keepsVersion: true });
    },
  );
}

async function convertToBraces(): Promise<void> {
  await askAndAct(
    async (session) => session.assisting.convertToBraces(),
    (conversion) => {
      const editor = editors.get('template');
      if (conversion.refusal !== undefined) notify(conversion.refusal);
      if (conversion.refusal !== undefined || !editor) return;
      editor.apply(conversion.edits);
      changeSettings({ delimiters: '{ }' });
    },
  );
}

/** The delimiters that the template seems to use, if it doesn't use the project's. */
function likelyDelimiters(diagnostics: Diagnostic[], current?: Delimiters): Delimiters | undefined {
  const doubled = diagnostics.filter(({ code }) => code === 'doubled-delimiters');
  if (current === '{ }' && doubled.length > 1) return '{{ }}';
  const proposal = diagnostics.find(({ code }) => code === 'other-delimiters');
  return placeholderStyles.find((style) => proposal?.message.includes(`'${style}'`));
}

export function DelimiterOffers({ diagnostics }: { diagnostics: Diagnostic[] }): ReactElement {
  const current = useWorkspace((state) => state.project?.settings.delimiters);
  const likely = likelyDelimiters(diagnostics, current);
  return (
    <>
      {likely && (
        <Offer onAccept={() => changeDelimiters(likely)}>
          {likely === '{{ }}'
            ? 'Use {{ }} as delimiters'
            : `Use ${likely.replace(' ', 'NAME')} placeholders`}
        </Offer>
      )}
      {current && placeholderStyles.includes(current) && (
        <Offer
          title="Braces allow loops, conditions, masks and all other tags"
          onAccept={convertToBraces}
        >
          Convert to braces
        </Offer>
      )}
    </>
  );
}
