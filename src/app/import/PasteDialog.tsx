import { useState, type ReactElement } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { closeImport, importPasted } from './import-data.ts';
import { useImport } from './store.ts';

export function PasteDialog(): ReactElement {
  const [text, setText] = useState('');
  const failure = useImport((state) => state.failure);
  const actions = (
    <>
      <button className="button" onClick={closeImport}>
        Cancel
      </button>
      <button
        className="button primary"
        disabled={text.trim() === ''}
        onClick={() => void importPasted(text)}
      >
        Continue
      </button>
    </>
  );
  return (
    <Dialog title="Paste cells" actions={actions} onClose={closeImport}>
      <div className="import">
        <label className="field">
          Copy the cells in your spreadsheet, with their headings, and paste them here
          <textarea
            autoFocus
            className="import-paste"
            wrap="off"
            spellCheck={false}
            value={text}
            onChange={({ target, nativeEvent }) => {
              setText(target.value);
              const isPaste = (nativeEvent as InputEvent).inputType === 'insertFromPaste';
              if (isPaste && text === '') void importPasted(target.value);
            }}
          />
        </label>
        {failure && (
          <p className="import-failure" role="alert">
            {failure}
          </p>
        )}
      </div>
    </Dialog>
  );
}
