import { standInFonts } from './frame-styles.ts';
import type { Page } from './page.ts';
import { patch } from './patch.ts';
import { hangListMarkers, layOutTabs } from './stand-ins.ts';
import { markOutput, outputAt, traceStyle } from './traces.ts';

/** On top of the sandbox, which allows no script: a document can load nothing from anywhere. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data: blob:; font-src 'self' data:";
const PAGE_MARGINS = 48;

export const frameSource = `<!doctype html><html lang="en"><head><meta http-equiv="Content-Security-Policy" content="${POLICY}"><title>Preview</title></head><body></body></html>`;

/** Gets the offset of the tag whose output was clicked, and which of its outputs that is. */
export type PickHandler = (origin: number, pass: number) => void;

/** The document inside the preview's iframe. It is filled from outside, since it runs no script. */
export class PreviewFrame {
  readonly document: Document;
  readonly onPick: PickHandler;
  marked: Element[] = [];
  /** Goes up with each preview that is shown. */
  showCount = 0;
  /** Called after each marking, and so after each new preview. */
  readonly markListeners = new Set<(scrolls: boolean) => void>();
  private readonly styles: HTMLStyleElement[] = [];
  private isWord = false;
  private zoom = 1;

  constructor(document: Document, onPick: PickHandler) {
    this.document = document;
    this.onPick = onPick;
    this.addStyle().textContent = standInFonts + traceStyle;
    document.addEventListener('click', (event) => {
      this.followLink(event);
      const output = outputAt(event.target as Element);
      // Selecting text ends in a click too.
      if (output && document.getSelection()?.isCollapsed) onPick(output.origin, output.pass);
    });
    document.addEventListener('auxclick', (event) => this.followLink(event));
    document.defaultView?.addEventListener('resize', () => this.fit());
    document.fonts.addEventListener('loadingdone', () => this.fit());
  }

  setCanvasColour(colour: string): void {
    this.document.documentElement.style.setProperty('--canvas', colour);
  }

  show(page: Page, keepsScroll: boolean): void {
    const root = this.document.documentElement;
    const { scrollLeft, scrollTop } = root;
    // A style that stays the same is left alone, or its fonts would be loaded again.
    for (let index = 0; index < Math.max(page.styles.length, this.styles.length); index++) {
      const style = (this.styles[index] ??= this.addStyle());
      const text = page.styles[index] ?? '';
      if (style.textContent !== text) style.textContent = text;
    }
    // The elements of an HTML template have state that their attributes don't show, so they are never reused.
    if (keepsScroll && this.isWord && page.isWord) patch(this.document.body, page.body);
    else this.document.body.replaceWith(page.body);
    this.isWord = page.isWord ?? false;
    this.showCount++;
    if (this.isWord) hangListMarkers(this.document.body);
    this.fit();
    root.scrollTo(keepsScroll ? scrollLeft : 0, keepsScroll ? scrollTop : 0);
  }

  /** Marks these outputs and no others. With `scrolls`, one of them is brought into view. */
  mark(marked: Element[], scrolls: boolean): void {
    markOutput(this.document.body, marked);
    const isInView = (element: Element): boolean => {
      const { top, bottom } = element.getBoundingClientRect();
      return top >= 0 && bottom <= this.document.documentElement.clientHeight;
    };
    if (scrolls && !marked.some(isInView)) marked[0]?.scrollIntoView({ block: 'center' });
    this.marked = marked;
    for (const listener of this.markListeners) listener(scrolls);
  }

  /** What a pixel of the preview is on paper. */
  get pointsPerPixel(): number {
    return 0.75 / (this.isWord ? this.zoom : 1);
  }

  /** The share of the document that lies above the view. */
  get scrolled(): number {
    const { scrollTop, scrollHeight } = this.document.documentElement;
    return scrollTop / scrollHeight;
  }

  private addStyle(): HTMLStyleElement {
    return this.document.head.appendChild(this.document.createElement('style'));
  }

  /** Shrinks Word pages to the width of the pane. */
  private fit(): void {
    if (!this.isWord) return;
    const { documentElement: root, body } = this.document;
    const sheets = body.querySelectorAll<HTMLElement>('section.docx');
    const widest = Math.max(
      1,
      ...Array.from(sheets, (sheet) => (parseFloat(sheet.style.width) * 4) / 3 || 0),
    );
    const zoom = Math.max(0.25, Math.min(1, root.clientWidth / (widest + PAGE_MARGINS)));
    if (zoom !== this.zoom) root.style.setProperty('--page-zoom', String(zoom));
    this.zoom = zoom;
    layOutTabs(body, zoom);
  }

  /** A link never takes the frame elsewhere. One within the document scrolls to its target. */
  private followLink(event: MouseEvent): void {
    const link = (event.target as Element).closest('a, area');
    if (!link) return;
    event.preventDefault();
    const address = link.getAttribute('href') ?? '';
    if (address.startsWith('#')) this.document.getElementById(address.slice(1))?.scrollIntoView();
  }
}
