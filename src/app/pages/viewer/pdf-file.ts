/** All use of PDF.js. Only its parser and painter are loaded, so nothing can run a PDF's scripts. */
import {
  getDocument,
  GlobalWorkerOptions,
  OPS,
  PDFWorker,
  TextLayer,
  Util,
  VerbosityLevel,
  type PDFDocumentProxy,
  type PDFPageProxy,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
// Built as a worker, it ends in .js. Some hosts give .mjs a type that browsers refuse.
import workerAddress from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker&url';
import { ViewerFiles } from './viewer-files.ts';

/** Phones refuse a larger canvas. */
const MOST_PIXELS = 2 ** 24;
/** For opening a file, in milliseconds. */
const TIMEOUT = 20_000;

/** In points, as all measures here are. */
export interface PageSize {
  width: number;
  height: number;
}

/** Text in one font on one line. It is placed from the top left corner of its page. */
export interface Stretch {
  text: string;
  left: number;
  baseline: number;
  width: number;
  size: number;
  font: string;
  isRightToLeft: boolean;
}

/** The width of each character, as a share of the font's size, by font. */
export type Advances = Map<string, Map<string, number>>;

/** A number between glyphs moves the pen. */
type Glyph = { unicode: string; width: number } | number;

let worker: PDFWorker | undefined;

/** Gives nothing, and ends the worker, if that has died or hangs. */
async function load(bytes: Uint8Array): Promise<PDFDocumentProxy | undefined> {
  const verbosity = VerbosityLevel.ERRORS;
  GlobalWorkerOptions.workerSrc = workerAddress;
  const used = (worker ??= PDFWorker.create({ verbosity }));
  const { promise } = getDocument({
    // PDF.js takes the buffer away.
    data: bytes.slice(),
    worker: used,
    verbosity,
    isEvalSupported: false,
    useWorkerFetch: false,
    StandardFontDataFactory: ViewerFiles,
    WasmFactory: ViewerFiles,
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), TIMEOUT);
  });
  const document = await Promise.race([promise, silence]).finally(() => clearTimeout(timer));
  if (!document && worker === used) {
    used.destroy();
    worker = undefined;
  }
  return document;
}

export class PdfFile {
  readonly sizes: PageSize[];
  private readonly document: PDFDocumentProxy;

  private constructor(document: PDFDocumentProxy, pages: PDFPageProxy[]) {
    this.document = document;
    this.sizes = pages.map((page) => page.getViewport({ scale: 1 }));
  }

  /** A worker that doesn't answer is replaced, once. */
  static async open(bytes: Uint8Array): Promise<PdfFile> {
    const document = (await load(bytes)) ?? (await load(bytes));
    if (!document) throw new Error("Its pages can't be shown. Download it, or reload the page.");
    const pages = Array.from({ length: document.numPages }, (_, index) =>
      document.getPage(index + 1),
    );
    return new PdfFile(document, await Promise.all(pages));
  }

  /** `density` is in pixels to the point. */
  async paint(
    index: number,
    density: number,
    intent: 'display' | 'print' = 'display',
  ): Promise<HTMLCanvasElement> {
    const page = await this.document.getPage(index + 1);
    const { width, height } = page.getViewport({ scale: 1 });
    const scale = Math.min(density, Math.sqrt(MOST_PIXELS / (width * height)));
    const viewport = page.getViewport({ scale });
    const canvas = document.createElement('canvas');
    canvas.width = Math.floor(viewport.width);
    canvas.height = Math.floor(viewport.height);
    await page.render({ canvas, viewport, intent }).promise;
    page.cleanup();
    return canvas;
  }

  /** The page's words, unseen, to lie over its picture and be selected. */
  async textLayer(index: number): Promise<HTMLElement> {
    const page = await this.document.getPage(index + 1);
    const container = document.createElement('div');
    container.className = 'page-text';
    await new TextLayer({
      container,
      textContentSource: page.streamTextContent(),
      viewport: page.getViewport({ scale: 2 }),
    }).render();
    return container;
  }

  /** The page's level text, in the order in which it was written. */
  async stretches(index: number): Promise<Stretch[]> {
    const page = await this.document.getPage(index + 1);
    const { transform } = page.getViewport({ scale: 1 });
    const { items } = await page.getTextContent();
    return items.flatMap((item) => {
      if (!('str' in item)) return [];
      const matrix = Util.transform(transform, item.transform) as number[];
      const [, slope = 0, , size = 0, left = 0, baseline = 0] = matrix;
      if (Math.abs(slope) > 0.01) return [];
      const { str: text, width, fontName: font, dir } = item;
      return { text, left, baseline, width, size: -size, font, isRightToLeft: dir === 'rtl' };
    });
  }

  async advances(index: number): Promise<Advances> {
    const page = await this.document.getPage(index + 1);
    const { fnArray, argsArray } = await page.getOperatorList();
    const fonts: Advances = new Map();
    let font = new Map<string, number>();
    for (const [at, operator] of fnArray.entries()) {
      if (operator === OPS.setFont) {
        const [name] = argsArray[at] as [string];
        font = fonts.get(name) ?? new Map<string, number>();
        fonts.set(name, font);
      } else if (operator === OPS.showText) {
        const [glyphs] = argsArray[at] as [Glyph[]];
        for (const glyph of glyphs)
          if (typeof glyph === 'object') font.set(glyph.unicode, glyph.width / 1000);
      }
    }
    return fonts;
  }

  close(): void {
    void this.document.destroy();
  }
}
