import type { ReactElement } from 'react';
import type { Diagnostic } from '../../worker/protocol.ts';
import { addFiles, FONT_ENDINGS } from '../projects/files.ts';
import { FileButton } from '../ui/FileButton.tsx';

const OF_FONTS = ['replaced-font', 'bad-font', 'missing-glyph'];

/** It offers the remedy itself, since Fill in has no Files tab. */
export function PdfWarnings({
  warnings,
  onFont,
}: {
  warnings: Diagnostic[];
  onFont?: () => void;
}): ReactElement {
  const messages = [...new Set(warnings.map(({ message }) => message))];
  return (
    <div className="pdf-warnings">
      <ul tabIndex={0} aria-label="Warnings">
        {messages.map((message) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
      {warnings.some(({ code }) => OF_FONTS.includes(code)) && (
        <FileButton
          label="Add font files"
          accept={FONT_ENDINGS}
          isMultiple
          onFile={(file) => void addFiles([file]).then(onFont)}
        />
      )}
    </div>
  );
}
