import type { XmlElement } from '../package/xml.ts';

/** Of a chart of any kind, also those that came with Word 2016. */
export function isChartReference(element: XmlElement): boolean {
  return element.name.endsWith(':chart') && element.attribute('r:id') !== undefined;
}
