import { useEffect, useState, type ReactElement } from 'react';
import { PreviewPane } from '../preview/PreviewPane.tsx';
import { isQueried } from '../query/effective-data.ts';
import { QueryForm } from '../query/QueryForm.tsx';
import { RecordStepper } from '../records/RecordStepper.tsx';
import { Split } from '../ui/Split.tsx';
import { useIsNarrow } from '../ui/use-is-narrow.ts';
import { useWorkspace } from '../workspace/store.ts';
import { followProject } from './form-store.ts';
import { FormPane } from './FormPane.tsx';
import { followPreview, goToOutput, useWantedField } from './preview-link.ts';
import './fill-in.css';

const SIDES = ['Form', 'Document'] as const;

function Inputs(): ReactElement {
  return useWorkspace(isQueried) ? <QueryForm /> : <FormPane />;
}

/** One side at a time. The other keeps its place on the page, so that it keeps its scroll position. */
function Phone(): ReactElement {
  const [side, setSide] = useState<(typeof SIDES)[number]>('Form');
  const isFieldWanted = useWantedField(({ key }) => key !== undefined);
  if (isFieldWanted && side !== 'Form') setSide('Form');
  return (
    <div className="phone-sides">
      <div inert={side !== 'Form'}>
        <Inputs />
      </div>
      <div inert={side !== 'Document'}>
        <PreviewPane onPick={goToOutput} hasStepper={false} />
      </div>
      <div className="phone-bar">
        {SIDES.map((name) => (
          <button
            key={name}
            type="button"
            className="button quiet"
            aria-pressed={name === side}
            onClick={() => setSide(name)}
          >
            {name}
          </button>
        ))}
        <RecordStepper />
      </div>
    </div>
  );
}

export function FillInView(): ReactElement {
  const hasQuery = useWorkspace(isQueried);
  useEffect(() => (hasQuery ? undefined : followProject()), [hasQuery]);
  useEffect(followPreview, []);
  if (useIsNarrow()) return <Phone />;
  return (
    <Split id="form" label="Resize the document" orientation="horizontal" secondSize="62%">
      <Inputs />
      <PreviewPane onPick={goToOutput} />
    </Split>
  );
}
