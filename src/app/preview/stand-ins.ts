import {
  decodeStandIn,
  STAND_IN_PREFIX,
  type StandIn,
  type TabStop,
} from '../../worker/protocol.ts';
import { drawWatermark } from './watermark.ts';

const POINTS_PER_PIXEL = 0.75;
const DEFAULT_TAB_POINTS = 36;

interface Tab {
  element: HTMLElement;
  standIn: StandIn & { kind: 'tab' };
}

/** Takes a text box's paragraphs out of their SVG, which can't grow with them. */
function freeTextBox(marker: HTMLElement, width: number): void {
  const frame = marker.closest('svg');
  const markerParagraph = marker.closest('p');
  const content = markerParagraph?.parentElement;
  if (!frame || !content) return;
  markerParagraph.remove();
  const box = marker.ownerDocument.createElement('div');
  box.className = 'stand-in-text-box';
  if (width > 0) box.style.width = `${width}pt`;
  box.append(...content.childNodes);
  frame.replaceWith(box);
}

/** For headers and footers only: one page of the preview may hold the body of many. */
function pinToPage(frame: HTMLElement, { place }: StandIn & { kind: 'picture' }): void {
  const paperHeight = frame.closest<HTMLElement>('section.docx')?.style.minHeight;
  const story = frame.closest('header, footer');
  if (!place || !paperHeight || !story) return;
  const { top, left } = place;
  Object.assign(frame.style, {
    position: 'absolute',
    top: story.localName === 'footer' ? `calc(100% - ${paperHeight} + ${top}pt)` : `${top}pt`,
    left: left === undefined ? 'auto' : `${left}pt`,
    marginLeft: left === undefined ? frame.style.left : '0',
  });
}

/** Turns the bookmarks of the preview copy into boxes and tabs. The tabs get their widths once they are on the page. */
export function drawStandIns(root: Element): void {
  for (const element of root.querySelectorAll<HTMLElement>(`[id^="${STAND_IN_PREFIX}"]`)) {
    const { id } = element;
    const standIn = decodeStandIn(id);
    element.removeAttribute('id');
    if (standIn?.kind === 'watermark') {
      drawWatermark(element, standIn);
    } else if (standIn?.kind === 'box') {
      element.className = 'stand-in-box';
      element.textContent = `${standIn.label} (in the download, not drawn here)`;
      if (standIn.width > 0)
        Object.assign(element.style, {
          width: `${standIn.width}pt`,
          height: `${standIn.height}pt`,
        });
    } else if (standIn?.kind === 'picture') {
      const picture = element.nextElementSibling?.querySelector('img');
      if (standIn.description) picture?.setAttribute('alt', standIn.description);
      picture?.style.setProperty('opacity', String(standIn.opacity));
      // Dark text then shows through it, as if it lay behind.
      if (standIn.isBehindText) picture?.style.setProperty('mix-blend-mode', 'multiply');
      if (picture?.parentElement) pinToPage(picture.parentElement, standIn);
    } else if (standIn?.kind === 'text-box') {
      freeTextBox(element, standIn.width);
    } else if (standIn?.kind === 'tab') {
      element.className = 'stand-in-tab';
      element.dataset.standIn = id;
    }
  }
}

/** The tabs of each paragraph. */
function findTabs(root: Element): Map<HTMLElement, Tab[]> {
  const tabs = new Map<HTMLElement, Tab[]>();
  for (const element of root.querySelectorAll<HTMLElement>('.stand-in-tab')) {
    const standIn = decodeStandIn(element.dataset.standIn ?? '');
    const paragraph = element.closest('p');
    if (standIn?.kind === 'tab' && paragraph)
      tabs.set(paragraph, [...(tabs.get(paragraph) ?? []), { element, standIn }]);
  }
  return tabs;
}

function nextStop(
  { stops, alignment }: Tab['standIn'],
  position: number,
  indent: number,
  width: number,
): TabStop {
  if (alignment)
    return {
      position: alignment === 'center' ? width / 2 : width,
      align: alignment,
      leader: 'none',
    };
  // A hanging indent is a tab stop too.
  const candidates = [...stops, { position: indent, align: 'left', leader: 'none' }];
  const [nearest] = candidates
    .filter((stop) => stop.position > position + 0.5)
    .sort((a, b) => a.position - b.position);
  const next = (Math.floor((position + 0.5) / DEFAULT_TAB_POINTS) + 1) * DEFAULT_TAB_POINTS;
  return nearest ?? { position: next, align: 'left', leader: 'none' };
}

function measureTab(
  paragraph: HTMLElement,
  tab: Tab,
  following: Tab | undefined,
  zoom: number,
): { width: number; leader: string } {
  const toPoints = (pixels: number): number => (pixels / zoom) * POINTS_PER_PIXEL;
  const box = paragraph.getBoundingClientRect();
  const indent = parseFloat(getComputedStyle(paragraph).marginLeft) * POINTS_PER_PIXEL;
  const position = indent + toPoints(tab.element.getBoundingClientRect().left - box.left);
  const lineEnd = indent + toPoints(box.width);
  const stop = nextStop(tab.standIn, position, indent, lineEnd);

  const text = paragraph.ownerDocument.createRange();
  text.selectNodeContents(paragraph);
  text.setStartAfter(tab.element);
  if (following) text.setEndBefore(following.element);
  const textWidth = toPoints(text.getBoundingClientRect().width);
  const share = { right: 1, end: 1, decimal: 1, center: 0.5 }[stop.align] ?? 0;
  const width = Math.min(stop.position, lineEnd - 0.5) - position - share * textWidth;
  return { width: Math.max(0, width), leader: stop.leader };
}

/** Each round measures one tab of every paragraph and then sets them all, so the page is laid out only a few times. */
export function layOutTabs(root: Element, zoom: number): void {
  const tabs = findTabs(root);
  for (const { element } of [...tabs.values()].flat()) element.style.width = '0';
  for (let round = 0; ; round++) {
    const measured = [...tabs].flatMap(([paragraph, inParagraph]) => {
      const tab = inParagraph[round];
      return tab
        ? { element: tab.element, ...measureTab(paragraph, tab, inParagraph[round + 1], zoom) }
        : [];
    });
    if (measured.length === 0) return;
    for (const { element, width, leader } of measured) {
      element.style.width = `${width.toFixed(1)}pt`;
      element.dataset.leader = leader;
    }
  }
}

/**
 * Gives each list marker the width of its paragraph's hanging indent, so that the text lines up, and the
 * font of the paragraph's style, which docx-preview gives to spans only.
 */
export function hangListMarkers(root: Element): void {
  const items = [...root.querySelectorAll<HTMLElement>('p[class*="docx-num-"]')];
  const probes = items.map((item) => item.appendChild(item.ownerDocument.createElement('span')));
  const looks = probes.map((probe) => {
    const { textIndent, fontWeight, fontSize, fontFamily, color } = getComputedStyle(probe);
    return {
      '--hanging': `${Math.max(0, -parseFloat(textIndent))}px`,
      '--marker-font': `${fontWeight} ${fontSize} ${fontFamily}`,
      '--marker-colour': color,
    };
  });
  for (const [index, item] of items.entries()) {
    probes[index]?.remove();
    for (const [name, value] of Object.entries(looks[index] ?? {}))
      item.style.setProperty(name, value);
  }
}
