import { Globe } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Confirm, type Question } from '../ui/Confirm.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { changeSettings } from '../workspace/changes.ts';

const QUESTION: Question = {
  title: 'Fetch remote pictures and documents?',
  explanation:
    'Galley will request each address that this project gives to a picture or document tag. Those servers will see the addresses, with any values that the template puts in them. Nothing else leaves this computer. Project settings turns this off again.',
  action: 'Fetch',
  onConfirm: () => changeSettings({ allowRemote: true }),
};

/** Offered while the data names something that is not fetched. */
export function RemoteConsent(): ReactElement {
  const isWanted = useWorkspace((state) =>
    state.diagnostics.some(({ code }) => code === 'remote-file'),
  );
  const [question, setQuestion] = useState<Question>();
  return (
    <>
      {isWanted && (
        <button type="button" className="button" onClick={() => setQuestion(QUESTION)}>
          <Globe size={14} aria-hidden /> Load remote files…
        </button>
      )}
      <Confirm question={question} onClose={() => setQuestion(undefined)} />
    </>
  );
}
