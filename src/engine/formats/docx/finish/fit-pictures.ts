import type { XmlElement } from '../package/xml.ts';
import { EMU_PER_POINT } from '../units.ts';

export type NewSize = Record<'cx' | 'cy', string>;

/** The new size for each element that holds the size of a picture or chart wider than `width` points. Those in a table within `container` are left. */
export function fitPictures(container: XmlElement, width: number): Map<XmlElement, NewSize> {
  const sizes = new Map<XmlElement, NewSize>();
  for (const inline of container.all('wp:inline')) {
    const extent = inline.child('wp:extent');
    const holder = inline.ancestors().find((outer) => outer === container || outer.name === 'w:tc');
    const factor = (width * EMU_PER_POINT) / Number(extent?.attribute('cx'));
    const isPicture = inline.all('pic:pic').length + inline.all('c:chart').length === 1;
    if (!extent || holder !== container || !isPicture || !(factor < 1)) continue;
    for (const size of [extent, ...inline.all('a:xfrm').flatMap((place) => place.all('a:ext'))]) {
      const scaled = (side: string): string =>
        String(Math.floor(Number(size.attribute(side)) * factor));
      sizes.set(size, { cx: scaled('cx'), cy: scaled('cy') });
    }
  }
  return sizes;
}
