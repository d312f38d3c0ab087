import type { PdfFile } from './pdf-file.ts';
import { Sheet } from './sheet.ts';

const PIXELS_PER_POINT = 4 / 3;
const SMALLEST_FIT = 0.25;

/** 1 is the paper's own size. `fit` is that, or as much of it as the pane has room for. */
export type Zoom = number | 'fit';

export interface Position {
  /** Counted from 1. */
  page: number;
  pageCount: number;
  shownZoom: number;
}

export interface ViewerEvents {
  onMove: (position: Position) => void;
  onFailure: (error: unknown) => void;
}

/** The pages of a PDF in a scrolling element. Only those in view and next to it are drawn. */
export class Viewer {
  readonly scroller: HTMLElement;
  readonly sheets: Sheet[] = [];
  file: PdfFile | undefined;
  /** In CSS pixels to the point. */
  scale = PIXELS_PER_POINT;
  private readonly events: ViewerEvents;
  private readonly resizing = new ResizeObserver(() => this.setZoom(this.zoom));
  private readonly listening = new AbortController();
  private zoom: Zoom = 'fit';
  private drawing = Promise.resolve();

  constructor(scroller: HTMLElement, events: ViewerEvents) {
    this.scroller = scroller;
    this.events = events;
    this.resizing.observe(scroller);
    scroller.addEventListener('scroll', () => this.update(), { signal: this.listening.signal });
  }

  /**
   * Takes the file over, and resolves when it is drawn. `scrolled` is the share of the document to scroll past;
   * without it, the position stays.
   */
  async show(file: PdfFile, scrolled?: number): Promise<void> {
    this.replaceFile(file);
    for (const [index, size] of file.sizes.entries()) {
      const sheet = (this.sheets[index] ??= new Sheet(index));
      sheet.resize(size);
      if (!sheet.element.isConnected) this.scroller.append(sheet.element);
    }
    this.setZoom(this.zoom);
    if (scrolled !== undefined) this.scroller.scrollTop = scrolled * this.scroller.scrollHeight;
    this.update();
    await this.drawing;
  }

  setZoom(zoom: Zoom): void {
    this.zoom = zoom;
    const { scroller } = this;
    const { scrollTop, scrollHeight, scrollLeft, scrollWidth, clientWidth } = scroller;
    const scale = (zoom === 'fit' ? this.fittingZoom() : zoom) * PIXELS_PER_POINT;
    const isChanged = scale !== this.scale;
    this.scale = scale;
    scroller.style.setProperty('--total-scale-factor', String(scale));
    if (isChanged) {
      const middle = (scrollLeft + clientWidth / 2) / scrollWidth;
      scroller.scrollTo(
        middle * scroller.scrollWidth - clientWidth / 2,
        (scrollTop / scrollHeight) * scroller.scrollHeight,
      );
    }
    this.update();
  }

  goToPage(page: number): void {
    const [first, wanted] = [this.sheets[0], this.sheets[page - 1]];
    if (first && wanted)
      this.scroller.scrollTop = wanted.element.offsetTop - first.element.offsetTop;
  }

  close(): void {
    this.resizing.disconnect();
    this.listening.abort();
    this.replaceFile(undefined);
  }

  private replaceFile(file: PdfFile | undefined): void {
    const earlier = this.file;
    this.file = file;
    void this.drawing.then(() => earlier?.close());
    for (const sheet of this.sheets.splice(file?.sizes.length ?? 0)) {
      sheet.clear();
      sheet.element.remove();
    }
  }

  private fittingZoom(): number {
    const widest = this.file?.sizes.reduce((most, { width }) => Math.max(most, width), 1) ?? 1;
    const padding = parseFloat(getComputedStyle(this.scroller).paddingLeft);
    const room = this.scroller.clientWidth - 2 * padding;
    return Math.max(SMALLEST_FIT, Math.min(1, room / (widest * PIXELS_PER_POINT)));
  }

  /** How far a sheet lies outside the view. Within it, the negative of the height that shows. */
  private distanceOf({ element }: Sheet): number {
    const { scrollTop, clientHeight } = this.scroller;
    const top = Math.max(element.offsetTop, scrollTop);
    return top - Math.min(element.offsetTop + element.offsetHeight, scrollTop + clientHeight);
  }

  /** The one that shows most comes first. */
  private nearSheets(): Sheet[] {
    return this.sheets
      .filter((sheet) => this.distanceOf(sheet) < this.scroller.clientHeight)
      .sort((a, b) => this.distanceOf(a) - this.distanceOf(b));
  }

  private update(): void {
    const [current] = this.nearSheets();
    if (!current) return;
    this.events.onMove({
      page: this.sheets.indexOf(current) + 1,
      pageCount: this.sheets.length,
      shownZoom: this.scale / PIXELS_PER_POINT,
    });
    this.drawing = this.drawing.then(() => this.drawNear()).catch(this.events.onFailure);
  }

  /** One page at a time, since the view or the file may change meanwhile. */
  private async drawNear(): Promise<void> {
    for (let file; (file = this.file);) {
      const shown = file;
      const density = this.scale * devicePixelRatio;
      const near = this.nearSheets();
      for (const sheet of this.sheets) if (!near.includes(sheet)) sheet.clear();
      const next = near.find((sheet) => !sheet.shows(shown, density));
      if (!next) return;
      await next.draw(file, density);
    }
  }
}
