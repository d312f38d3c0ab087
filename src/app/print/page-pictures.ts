import type { PdfProgress } from '../../worker/pdf-making.ts';
import { openPdf } from '../pages/viewer/open-pdf.ts';
import type { PageSize } from '../pages/viewer/pdf-file.ts';

/** In dots to the inch. A long document would take too much memory at the finer one. */
const RESOLUTIONS = { fine: 300, coarse: 150 };
const MOST_FINE_PAGES = 40;

const STYLE = `@media print {
html, body { margin: 0; }
.page-pictures img { display: block; max-width: 100vw; max-height: 100vh; object-fit: contain; break-inside: avoid; }
.page-pictures img + img { break-before: page; }
}`;

function paperName({ width, height }: PageSize): string {
  return `paper-${Math.round(width)}-${Math.round(height)}`;
}

async function addressOf(canvas: HTMLCanvasElement): Promise<string> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  canvas.width = 0;
  if (!blob) throw new Error('The browser is short of memory. Download the PDF, and print that.');
  return URL.createObjectURL(blob);
}

export function releasePictures(holder: HTMLElement): void {
  for (const { src } of holder.querySelectorAll('img')) URL.revokeObjectURL(src);
}

/** A picture of each page of a PDF, on paper of its size, for the caller to release. Browsers can't be told to print a PDF itself. */
export async function pagePictures(
  bytes: Uint8Array,
  signal: AbortSignal,
  onProgress?: (progress: PdfProgress) => void,
): Promise<HTMLElement> {
  const holder = document.createElement('div');
  holder.className = 'page-pictures';
  const file = await openPdf(bytes);
  const total = file.sizes.length;
  const density = RESOLUTIONS[total > MOST_FINE_PAGES ? 'coarse' : 'fine'] / 72;
  const rules = new Set([STYLE]);
  try {
    for (const [index, size] of file.sizes.entries()) {
      onProgress?.({ done: index + 1, total });
      const paper = paperName(size);
      const [width, height] = [`${size.width}pt`, `${size.height}pt`];
      rules.add(`@page ${paper} { size: ${width} ${height}; margin: 0; }`);
      const image = holder.appendChild(document.createElement('img'));
      image.style.cssText = `page: ${paper}; width: ${width}; height: ${height};`;
      image.src = await addressOf(await file.paint(index, density, 'print'));
      signal.throwIfAborted();
    }
  } catch (error) {
    releasePictures(holder);
    throw error;
  } finally {
    file.close();
  }
  holder.appendChild(document.createElement('style')).textContent = [...rules].join('\n');
  return holder;
}
