export const FORMAT_NAMES: Record<string, string> = {
  docx: 'Word',
  docm: 'Word with macros',
  rtf: 'Rich Text',
  md: 'Markdown',
  html: 'HTML',
  txt: 'Text',
  csv: 'CSV',
  pdf: 'PDF',
};

export function saveFile(name: string, content: Uint8Array | string | Blob): void {
  const link = document.createElement('a');
  // With a text type, browsers may add an ending of their own to the name.
  link.href = URL.createObjectURL(
    new Blob([content as BlobPart], { type: 'application/octet-stream' }),
  );
  link.download = name.replace(/[\\/:*?"<>|]/g, '-');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
