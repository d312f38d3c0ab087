import type { PdfFile } from './pdf-file.ts';

/** Loads PDF.js on first use. The caller closes the file. */
export async function openPdf(bytes: Uint8Array): Promise<PdfFile> {
  const { PdfFile } = await import('./pdf-file.ts');
  return PdfFile.open(bytes);
}
