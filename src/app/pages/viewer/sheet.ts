import type { PageSize, PdfFile } from './pdf-file.ts';

/** One page on the screen. It outlives the files that it shows, and keeps its picture until the next is ready. */
export class Sheet {
  readonly element = document.createElement('div');
  readonly marks = document.createElement('div');
  private readonly index: number;
  private drawn:
    { file: PdfFile; density: number; canvas: HTMLCanvasElement; text: HTMLElement } | undefined;

  constructor(index: number) {
    this.index = index;
    this.element.className = 'page-sheet';
    this.element.role = 'group';
    this.element.ariaLabel = `Page ${index + 1}`;
    this.marks.ariaHidden = 'true';
    this.element.append(this.marks);
  }

  resize({ width, height }: PageSize): void {
    this.element.style.setProperty('--width', String(width));
    this.element.style.setProperty('--height', String(height));
  }

  shows(file: PdfFile, density: number): boolean {
    return this.drawn?.file === file && this.drawn.density === density;
  }

  async draw(file: PdfFile, density: number): Promise<void> {
    // A zoom keeps the text, and with it the selection.
    const kept = this.drawn?.file === file ? this.drawn.text : undefined;
    const [canvas, text] = await Promise.all([
      file.paint(this.index, density),
      kept ?? file.textLayer(this.index),
    ]);
    this.clear(text);
    this.element.prepend(canvas);
    if (!text.isConnected) canvas.after(text);
    this.drawn = { file, density, canvas, text };
  }

  clear(kept?: HTMLElement): void {
    if (!this.drawn) return;
    const { canvas, text } = this.drawn;
    if (text !== kept) text.remove();
    canvas.remove();
    // Frees the pixels at once, which phones run short of.
    canvas.width = 0;
    this.drawn = undefined;
  }
}
