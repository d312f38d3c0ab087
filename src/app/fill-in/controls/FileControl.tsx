import { File as FileIcon, Image, X } from 'lucide-react';
import { useCallback, useState, type ChangeEvent, type ReactElement } from 'react';
import type { NamedFile } from '../../../worker/protocol.ts';
import { readFile } from '../../projects/files.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { reportFailure, useWorkspace } from '../../workspace/store.ts';
import { changeFiles } from '../../workspace/changes.ts';
import { setText } from '../changes.ts';
import type { ControlProps } from './props.ts';

const LONGEST_NAME = 260;

function isSame({ bytes }: NamedFile, other: NamedFile): boolean {
  return bytes.length === other.bytes.length && bytes.every((byte, at) => byte === other.bytes[at]);
}

/** Adds a file to the project, and gives its name there. Another record may use the file that has its own name. */
function keep(file: NamedFile): string {
  const files = useWorkspace.getState().project?.files ?? [];
  for (let number = 1; ; number++) {
    const name = number === 1 ? file.name : file.name.replace(/(\.[^.]*)?$/, ` ${number}$1`);
    const namesake = files.find((other) => other.name.toLowerCase() === name.toLowerCase());
    if (!namesake) changeFiles([...files, { ...file, name }]);
    if (!namesake || isSame(namesake, file)) return name;
  }
}

function Thumbnail({ value }: { value: string }): ReactElement {
  const file = useWorkspace((state) => state.project?.files.find(({ name }) => name === value));
  const [isDrawn, setIsDrawn] = useState(true);
  const showFile = useCallback(
    (image: HTMLImageElement) => {
      if (!file) return undefined;
      // As a blob's address, an SVG opened in a tab of its own would run with the app's origin.
      const type = /\.svg$/i.test(file.name) ? 'image/svg+xml' : 'image/png';
      const reader = new FileReader();
      reader.onload = () => image.setAttribute('src', reader.result as string);
      reader.readAsDataURL(new Blob([file.bytes as BlobPart], { type }));
      return () => reader.abort();
    },
    [file],
  );
  const inData = value.startsWith('data:image/') ? value : undefined;
  const asBase64 = value.length > LONGEST_NAME ? `data:image/png;base64,${value}` : undefined;
  const source = inData ?? asBase64;
  if (!isDrawn || !(file ?? source)) return <Image size={18} aria-hidden />;
  return <img alt="" ref={showFile} src={source} onError={() => setIsDrawn(false)} />;
}

export function FileControl({ field, path, value, attributes }: ControlProps): ReactElement {
  const isPicture = field.control === 'picture';
  const isInData = value.length > LONGEST_NAME || value.startsWith('data:');

  function take({ target }: ChangeEvent<HTMLInputElement>): void {
    const [chosen] = target.files ?? [];
    if (chosen) readFile(chosen).then((file) => setText(field, path, keep(file)), reportFailure);
    target.value = '';
  }

  return (
    <div className="file-control">
      <span className="thumbnail">
        {isPicture ? <Thumbnail key={value} value={value} /> : <FileIcon size={18} aria-hidden />}
      </span>
      <span className="truncate">{isInData ? `A ${field.control}` : value || 'None'}</span>
      <label className="button">
        Choose…
        <input
          {...attributes}
          type="file"
          className="visually-hidden"
          accept={isPicture ? 'image/*,.heic,.tif,.tiff' : undefined}
          onChange={take}
        />
      </label>
      {value !== '' && (
        <IconButton
          label={`Remove ${field.label}`}
          icon={X}
          onClick={() => setText(field, path, '')}
        />
      )}
    </div>
  );
}
