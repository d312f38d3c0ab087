import { FolderOpen } from 'lucide-react';
import type { ChangeEvent, ReactElement } from 'react';

interface FileButtonProps {
  label: string;
  accept?: string;
  isMultiple?: boolean;
  /** Called for each file. */
  onFile: (file: File) => void;
}

export function FileButton({ label, accept, isMultiple, onFile }: FileButtonProps): ReactElement {
  function takeFile({ target }: ChangeEvent<HTMLInputElement>): void {
    for (const file of target.files ?? []) onFile(file);
    // Otherwise choosing the same file again, after changing it in Word, would do nothing.
    target.value = '';
  }

  return (
    <label className="button quiet">
      <FolderOpen size={14} aria-hidden />
      {label}
      <input
        type="file"
        className="visually-hidden"
        accept={accept}
        multiple={isMultiple}
        onChange={takeFile}
      />
    </label>
  );
}
