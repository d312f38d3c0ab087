import type { ReactElement } from 'react';
import { Dialog } from '../../ui/Dialog.tsx';
import { examples, pictureOf, type Example } from '../starters.ts';
import { openStarter } from '../switching.ts';
import { closeDialog } from './shown.ts';

function Card({ example }: { example: Example }): ReactElement {
  function open(): void {
    closeDialog();
    void openStarter(example);
  }
  return (
    <button type="button" className="card" onClick={open}>
      <img src={import.meta.env.BASE_URL + pictureOf(example)} alt="" />
      <strong>{example.label}</strong>
      <span>{example.shows}</span>
    </button>
  );
}

export function GalleryDialog(): ReactElement {
  return (
    <Dialog title="Examples" width={900} onClose={closeDialog}>
      <p className="dialog-lead">Each opens as a new project, which is kept once you change it.</p>
      <div className="gallery">
        {examples.map((example) => (
          <Card key={example.label} example={example} />
        ))}
      </div>
    </Dialog>
  );
}
