import type { StandIn } from '../../worker/protocol.ts';

const SVG = 'http://www.w3.org/2000/svg';

function svgElement(name: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

/** Draws a watermark behind the text, in the middle of the page that `marker` stands on. */
export function drawWatermark(
  marker: HTMLElement,
  watermark: StandIn & { kind: 'watermark' },
): void {
  const { text, font, colour, opacity, width, height, rotation } = watermark;
  const words = svgElement('text', {
    y: height * 0.86,
    textLength: width,
    lengthAdjust: 'spacingAndGlyphs',
    'font-size': height * 1.1,
    'font-family': `"${font}", sans-serif`,
    fill: `#${colour}`,
    opacity,
  });
  words.textContent = text;
  const picture = svgElement('svg', {
    class: 'stand-in-watermark',
    viewBox: `0 0 ${width} ${height}`,
  });
  const page = marker.closest<HTMLElement>('section.docx');
  // The preview's pages grow with their text, so the middle is that of the paper.
  const top = `${(parseFloat(page?.style.minHeight ?? '') || 792) / 2}pt`;
  Object.assign(picture.style, {
    width: `${width}pt`,
    height: `${height}pt`,
    rotate: `${rotation}deg`,
    top,
  });
  picture.append(words);
  page?.prepend(picture);
  marker.remove();
}
