import type { PdfFile } from './pdf-file.ts';

/** Loads PDF.js on first use. The caller closes the file. */
export async function openPdf(bytes: Uint8Array): Promise<PdfFile> {
  const { PdfFile } = await import('./pdf-file.ts').catch((error: unknown) => {
    throw new Error(
      'A part of Galley could not be loaded. Check the connection, and reload the page.',
      { cause: error },
    );
  });
  return PdfFile.open(bytes);
}
