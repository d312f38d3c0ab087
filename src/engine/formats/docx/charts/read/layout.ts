import type { Frame } from '../../../../content/charts/model.ts';
import type { XmlElement } from '../../package/xml.ts';
import { numberOf, textOf } from './values.ts';

export function manualLayoutOf(owner: XmlElement | undefined): XmlElement | undefined {
  return owner?.child('c:layout')?.child('c:manualLayout');
}

function shareOf(layout: XmlElement | undefined, name: string): number | undefined {
  const share = numberOf(layout, name);
  return share !== undefined && Math.abs(share) <= 1 ? share : undefined;
}

/** Where something was moved to. Nothing if that is given from its automatic place, and not from the chart's edges. */
export function cornerOf(owner: XmlElement | undefined): Pick<Frame, 'x' | 'y'> | undefined {
  const layout = manualLayoutOf(owner);
  const [x, y] = [shareOf(layout, 'c:x'), shareOf(layout, 'c:y')];
  const isFromEdges = textOf(layout, 'c:xMode') === 'edge' && textOf(layout, 'c:yMode') === 'edge';
  return isFromEdges && x !== undefined && y !== undefined ? { x, y } : undefined;
}

export function frameOf(owner: XmlElement | undefined): Frame | undefined {
  const corner = cornerOf(owner);
  if (!corner) return undefined;
  const layout = manualLayoutOf(owner);
  const length = (name: string, start: number): number =>
    (shareOf(layout, name) ?? 0) - (textOf(layout, `${name}Mode`) === 'edge' ? start : 0);
  const [width, height] = [length('c:w', corner.x), length('c:h', corner.y)];
  return width > 0 && height > 0 ? { ...corner, width, height } : undefined;
}
