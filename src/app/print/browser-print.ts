/**
 * The Print command of the browser's own menu, which takes the page as it is and waits for nothing. So pictures
 * of the pages are kept ready while Pages shows a short document. Failing that, our own print follows the browser's.
 */
import { usePages } from '../pages/store.ts';
import { currentSource, isSameSource, makePdf, type PdfSource } from '../pdf/pdf-maker.ts';
import { useWorkspace } from '../workspace/store.ts';
import { pagePictures, releasePictures } from './page-pictures.ts';
import './print.css';

const MOST_READY_PAGES = 10;
/** How long the pages have to stay as they are, in milliseconds. */
const PAUSE = 1_500;
const NOT_READY =
  'The document is not ready to print yet. Cancel this dialog, and another opens with the document.';

export class BrowserPrint {
  /** All that is printed, and never on the screen. */
  private readonly paper = document.createElement('div');
  private readonly listening = new AbortController();
  private readonly unsubscribe: () => void;
  private preparing = new AbortController();
  private ready: { source: PdfSource; pictures: HTMLElement } | undefined;
  private isOwed = false;

  constructor(print: () => void) {
    const { signal } = this.listening;
    this.paper.className = 'browser-print';
    document.body.append(this.paper);
    addEventListener('beforeprint', () => this.fill(), { signal });
    const finish = (): void => {
      this.paper.replaceChildren();
      if (this.isOwed) setTimeout(print);
      this.isOwed = false;
    };
    addEventListener('afterprint', finish, { signal });
    this.unsubscribe = usePages.subscribe((now, before) => {
      if (now.isShown !== before.isShown || now.isUpdating !== before.isUpdating) this.follow();
    });
  }

  stop(): void {
    this.unsubscribe();
    this.listening.abort();
    this.forget();
    this.paper.remove();
  }

  private fill(): void {
    const source = currentSource();
    const isCurrent = source && isSameSource(source, this.ready?.source);
    const pictures = isCurrent && !useWorkspace.getState().data.isBroken && this.ready?.pictures;
    this.isOwed = !pictures;
    this.paper.replaceChildren(pictures || NOT_READY);
  }

  private forget(): void {
    this.preparing.abort();
    if (this.ready) releasePictures(this.ready.pictures);
    this.ready = undefined;
    delete this.paper.dataset.ready;
  }

  private follow(): void {
    this.forget();
    this.preparing = new AbortController();
    const { signal } = this.preparing;
    // If this fails, the print that follows the browser's tells why.
    setTimeout(() => void this.prepare(signal).catch(() => undefined), PAUSE);
  }

  private async prepare(signal: AbortSignal): Promise<void> {
    const { isShown, isUpdating, position } = usePages.getState();
    const source = currentSource();
    // HTML is printed as HTML, which has to stay in a sandbox.
    const isHtml = useWorkspace.getState().view?.format === 'html';
    const isShort = position !== undefined && position.pageCount <= MOST_READY_PAGES;
    if (!source || !isShown || isUpdating || isHtml || !isShort) return;
    const { bytes } = await makePdf(source, signal);
    this.ready = { source, pictures: await pagePictures(bytes, signal) };
    this.paper.dataset.ready = '';
  }
}
