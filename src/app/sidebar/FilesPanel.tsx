import {
  Download,
  Files,
  FileText,
  Image,
  Paperclip,
  Type,
  X,
  type LucideIcon,
} from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { NamedFile } from '../../worker/protocol.ts';
import { saveFile } from '../download/save-file.ts';
import { addFiles, kindOfFile, removeFile, type FileKind } from '../projects/files.ts';
import { Confirm, type Question } from '../ui/Confirm.tsx';
import { FileButton } from '../ui/FileButton.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { AddedPages } from './AddedPages.tsx';
import { insertFileTag } from './insert.ts';

const ICONS: Record<FileKind, LucideIcon> = {
  template: FileText,
  picture: Image,
  font: Type,
  pdf: Files,
  other: Paperclip,
};

function sizeOf({ bytes }: NamedFile): string {
  return bytes.length < 1e6
    ? `${Math.ceil(bytes.length / 1e3)} kB`
    : `${(bytes.length / 1e6).toFixed(1)} MB`;
}

function FileRow({ file, onRemove }: { file: NamedFile; onRemove: () => void }): ReactElement {
  const { name, bytes } = file;
  const kind = kindOfFile(name);
  const Icon = ICONS[kind];
  const summary = (
    <>
      <Icon size={13} className="kind" aria-hidden />
      <span className="side-name truncate">{name}</span>
      <span className="side-detail truncate">{sizeOf(file)}</span>
    </>
  );
  return (
    <li className="file-row">
      {kind === 'font' ? (
        <div className="side-row" title="A font for the PDF. It needs no tag.">
          {summary}
        </div>
      ) : (
        <button
          type="button"
          className="side-row"
          title={`Insert a tag for ${name}`}
          onClick={() => insertFileTag(name)}
        >
          {summary}
        </button>
      )}
      <button
        type="button"
        className="row-action"
        aria-label={`Save ${name}`}
        title="Save a copy"
        onClick={() => saveFile(name, bytes)}
      >
        <Download size={13} aria-hidden />
      </button>
      <button
        type="button"
        className="row-action"
        aria-label={`Remove ${name}`}
        title="Remove"
        onClick={onRemove}
      >
        <X size={13} aria-hidden />
      </button>
    </li>
  );
}

export function FilesPanel(): ReactElement {
  const files = useWorkspace((state) => state.project?.files) ?? [];
  const [question, setQuestion] = useState<Question>();

  function askToRemove({ name }: NamedFile): void {
    setQuestion({
      title: `Remove ${name}?`,
      explanation: 'It is removed from this project, and undo does not bring it back.',
      action: 'Remove',
      onConfirm: () => removeFile(name),
    });
  }

  return (
    <div className="side-scroll files">
      <FileButton label="Add files" isMultiple onFile={(file) => void addFiles([file])} />
      <ul>
        {files.map((file) => (
          <FileRow key={file.name} file={file} onRemove={() => askToRemove(file)} />
        ))}
      </ul>
      <p className="side-note">
        Sub-templates, pictures, PDFs, attachments, and fonts for the PDF. A tag or a value of the
        data names one by its file name. Adding a file again replaces it.
      </p>
      <AddedPages />
      <Confirm question={question} onClose={() => setQuestion(undefined)} />
    </div>
  );
}
