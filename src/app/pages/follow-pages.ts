import { currentSource, isSameSource, makePdf, type PdfSource } from '../pdf/pdf-maker.ts';
import type { PreviewFrame } from '../preview/frame.ts';
import { useMode } from '../shell/mode.ts';
import { messageOf, useWorkspace } from '../workspace/store.ts';
import { whenIdle } from '../workspace/sync.ts';
import { PageMarks } from './marks/page-marks.ts';
import { NO_PAGES, usePages } from './store.ts';
import { openPdf } from './viewer/open-pdf.ts';
import { Viewer } from './viewer/viewer.ts';

/** How long typing has to pause, in milliseconds. */
const PAUSE = 300;
/** In Fill in, the live preview takes the place of pages that are out of date for longer than this. */
const PATIENCE = 2_500;

/** Keeps the PDF of the open project in a scrolling element, until it is stopped. */
export class PagesFollower {
  readonly viewer: Viewer;
  private readonly frame: PreviewFrame;
  private readonly marks: PageMarks;
  private readonly unsubscribers: (() => unknown)[];
  private wanted: PdfSource | undefined;
  /** Aborted when its PDF is no longer the one that is wanted. */
  private attempt = new AbortController();
  private openCount: number | undefined;
  /** The record that was last asked for. Another one is not typed, so it needs no pause. */
  private record: number | undefined;
  private isFirst = true;

  constructor(scroller: HTMLElement, frame: PreviewFrame) {
    this.frame = frame;
    this.viewer = new Viewer(scroller, {
      onMove: (position) => usePages.setState({ position }),
      onFailure: (error) => this.fail(error),
    });
    this.marks = new PageMarks(this.viewer, frame);
    // While the user types, the marks belong to the pages that are shown.
    const onMark = (scrolls: boolean): void => {
      if (scrolls || !usePages.getState().isUpdating) this.mark(scrolls);
    };
    frame.markListeners.add(onMark);
    this.viewer.setZoom(usePages.getState().zoom);
    this.unsubscribers = [
      () => frame.markListeners.delete(onMark),
      useWorkspace.subscribe(() => this.follow()),
      usePages.subscribe(({ zoom }, previous) => {
        if (zoom !== previous.zoom) this.viewer.setZoom(zoom);
      }),
    ];
    this.follow();
  }

  pick(event: MouseEvent): void {
    this.marks.pick(event).catch(() => undefined);
  }

  retry(): void {
    this.wanted = undefined;
    this.follow();
  }

  stop(): void {
    for (const unsubscribe of this.unsubscribers) unsubscribe();
    this.attempt.abort();
    this.viewer.close();
    usePages.setState(NO_PAGES);
  }

  private follow(): void {
    const { openCount, preview, data } = useWorkspace.getState();
    if (openCount !== this.openCount) {
      this.attempt.abort();
      this.openCount = openCount;
      this.wanted = undefined;
      this.record = undefined;
      this.isFirst = true;
      usePages.setState(NO_PAGES);
    }
    const source = currentSource();
    if (!source || preview?.openCount !== openCount) return;
    if (data.isBroken) {
      this.attempt.abort();
      this.wanted = undefined;
      usePages.setState({ isUpdating: false });
    } else if (!isSameSource(source, this.wanted)) {
      this.start(source, source.record === this.record ? PAUSE : 0);
      this.wanted = source;
      this.record = source.record;
    }
  }

  private start(source: PdfSource, delay: number): void {
    this.attempt.abort();
    this.attempt = new AbortController();
    const { signal } = this.attempt;
    usePages.setState({ isUpdating: true });
    setTimeout(() => {
      this.update(source, signal).catch((error: unknown) => {
        if (!signal.aborted) this.fail(error);
      });
    }, delay);
    setTimeout(() => {
      const isWaiting = !signal.aborted && usePages.getState().isUpdating;
      if (isWaiting && useMode.getState().mode === 'fill-in') usePages.setState({ isShown: false });
    }, PATIENCE);
  }

  private async update(source: PdfSource, signal: AbortSignal): Promise<void> {
    // The live preview and the linter come first, and find out whether the data can be read.
    if (!signal.aborted) await whenIdle();
    const { bytes, warnings } = await makePdf(source, signal);
    const file = await openPdf(bytes);
    if (signal.aborted) file.close();
    signal.throwIfAborted();
    const { isFirst } = this;
    await this.viewer.show(file, isFirst ? this.frame.scrolled : undefined);
    signal.throwIfAborted();
    this.isFirst = false;
    usePages.setState({ isShown: true, isUpdating: false, failure: undefined, warnings });
    this.mark(isFirst && useMode.getState().mode === 'fill-in');
  }

  /** It fails only if the file is closed meanwhile, and then the next one is marked. */
  private mark(scrolls: boolean): void {
    this.marks.update(scrolls).catch(() => undefined);
  }

  private fail(error: unknown): void {
    this.attempt.abort();
    usePages.setState({ ...NO_PAGES, failure: messageOf(error) });
  }
}
