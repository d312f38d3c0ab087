import { toColour, toPoints } from '../../../content/measures.ts';
import type { TextEdit } from '../../../types.ts';
import type { XmlElement } from '../package/xml.ts';
import { bookmark, outsideRun } from './bookmark.ts';

export function styleOf(element: XmlElement, property: string): string | undefined {
  return new RegExp(`(?:^|;)\\s*${property}:([^;]*)`).exec(element.attribute('style') ?? '')?.[1];
}

/** VML gives a fraction as such, or in 65,536ths with an "f". */
export function fractionOf(text = '1'): number {
  return parseFloat(text) / (text.endsWith('f') ? 65_536 : 1);
}

/** A stand-in for a text watermark, be it a tag's or one that was made in Word. */
export function watermark(drawing: XmlElement): TextEdit[] | undefined {
  const shape = drawing
    .all('v:shape')
    .find((other) => other.attribute('id')?.includes('WaterMark'));
  const path = shape?.child('v:textpath');
  if (!shape || !path) return undefined;
  return outsideRun(
    drawing,
    bookmark({
      kind: 'watermark',
      text: path.attribute('string') ?? '',
      font: styleOf(path, 'font-family')?.replaceAll('"', '') ?? 'Calibri',
      colour: toColour(shape.attribute('fillcolor')?.split(' ')[0])?.hex ?? 'C0C0C0',
      opacity: fractionOf(shape.child('v:fill')?.attribute('opacity')),
      width: toPoints(styleOf(shape, 'width')) ?? 400,
      height: toPoints(styleOf(shape, 'height')) ?? 100,
      rotation: parseFloat(styleOf(shape, 'rotation') ?? '0'),
    }),
  );
}
