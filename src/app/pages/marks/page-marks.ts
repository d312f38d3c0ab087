import type { PreviewFrame } from '../../preview/frame.ts';
import { outputAt } from '../../preview/traces.ts';
import type { PdfFile } from '../viewer/pdf-file.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { PdfText } from './pdf-text.ts';
import { Places, type Place } from './places.ts';

/** How far from a place a click still hits it, in points. */
const SLACK = 2;

function markElement({ left, top, width, height, blank }: Place, isMarked: boolean): HTMLElement {
  const element = document.createElement('div');
  element.className = 'page-mark';
  for (const [name, value] of Object.entries({ left, top, width, height }))
    element.style.setProperty(`--${name}`, String(value));
  element.toggleAttribute('data-marked', isMarked);
  if (blank) {
    element.dataset.blank = blank.isCaret ? 'caret' : 'box';
    element.dataset.label = blank.label;
  }
  return element;
}

/** Shows on the pages what the live preview marks, and leads a click on them to its tag. */
export class PageMarks {
  private readonly viewer: Viewer;
  private readonly frame: PreviewFrame;
  private text: { file: PdfFile; reading: Promise<PdfText> } | undefined;
  private places: Places | undefined;
  /** Of the live preview that the places were found in. */
  private showCount = 0;
  private turn = 0;
  private owesScroll = false;

  constructor(viewer: Viewer, frame: PreviewFrame) {
    this.viewer = viewer;
    this.frame = frame;
  }

  /** The earlier marks stay until the new ones are known. With `scrolls`, one is brought into view. */
  async update(scrolls: boolean): Promise<void> {
    const turn = ++this.turn;
    this.owesScroll ||= scrolls;
    const places = await this.currentPlaces();
    if (!places) return;
    const marked = new Set(this.frame.marked);
    const wanted = new Set([...marked, ...places.blanks]);
    const found = await places.find((output) => wanted.has(output));
    if (turn !== this.turn) return;
    for (const [page, { marks }] of this.viewer.sheets.entries()) {
      const own = found.filter((place) => place.page === page);
      marks.replaceChildren(...own.map((place) => markElement(place, marked.has(place.output))));
    }
    if (this.owesScroll) this.scrollToMark();
    this.owesScroll = false;
  }

  async pick({ target, clientX, clientY }: MouseEvent): Promise<void> {
    const { sheets, scale } = this.viewer;
    const page = sheets.findIndex(({ element }) => element.contains(target as Node));
    const corner = sheets[page]?.element.getBoundingClientRect();
    // Selecting text ends in a click too.
    if (!corner || getSelection()?.isCollapsed === false) return;
    const [x, y] = [(clientX - corner.left) / scale, (clientY - corner.top) / scale];
    const distanceOf = ({ left, top, width, height }: Place): number =>
      Math.max(left - x, x - left - width, top - y, y - top - height);
    const places = (await (await this.currentPlaces())?.find(() => true, page)) ?? [];
    const [hit] = places
      .filter((place) => distanceOf(place) <= SLACK)
      .sort((a, b) => distanceOf(a) - distanceOf(b));
    const output = hit && outputAt(hit.output);
    if (output) this.frame.onPick(output.origin, output.pass);
  }

  private async currentPlaces(): Promise<Places | undefined> {
    const { file } = this.viewer;
    if (!file) return undefined;
    if (this.text?.file !== file) this.text = { file, reading: PdfText.read(file) };
    const text = await this.text.reading;
    const { document, showCount } = this.frame;
    if (this.places?.pdf !== text || this.showCount !== showCount)
      this.places = new Places(document.body, text, () => this.frame.pointsPerPixel);
    this.showCount = showCount;
    return this.places;
  }

  private scrollToMark(): void {
    const { scroller } = this.viewer;
    const view = scroller.getBoundingClientRect();
    const marks = [...scroller.querySelectorAll('[data-marked]')];
    const isInView = (mark: Element): boolean => {
      const { top, bottom, left, right } = mark.getBoundingClientRect();
      return top >= view.top && bottom <= view.bottom && right > view.left && left < view.right;
    };
    if (!marks.some(isInView)) marks[0]?.scrollIntoView({ block: 'center', inline: 'nearest' });
  }
}
