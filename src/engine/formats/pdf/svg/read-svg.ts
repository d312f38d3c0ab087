/** The part of SVG that our charts are written in, as marks. It is no reader for SVG at large. */
import { toColour } from '../../../content/measures.ts';
import { lookUp } from '../../../look-up.ts';
import { parseXml, type XmlElement } from '../../docx/package/xml.ts';
import type { FontSet } from '../fonts/font-set.ts';
import {
  combined,
  ellipse,
  moved,
  polygon,
  polyline,
  rectangle,
  roundedRectangle,
  scaled,
  turned,
  type Matrix,
  type Path,
  type Point,
} from '../geometry.ts';
import type { Mark, Paint, Stroke } from '../marks.ts';
import { numbersIn, readPathData } from './path-data.ts';

type Style = Partial<Record<string, string>>;

const INHERITED = [
  ...['fill', 'fill-opacity', 'fill-rule', 'stroke', 'stroke-opacity', 'stroke-width'],
  ...['stroke-dasharray', 'stroke-linecap', 'stroke-linejoin', 'text-anchor', 'dominant-baseline'],
  ...['font-family', 'font-size', 'font-weight', 'font-style'],
];
const ANCHORS: Record<string, number> = { middle: 0.5, end: 1 };
/** How far the baseline lies below the middle of a line, in ems. */
const CENTRAL = 0.33;

function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

function styleOf(element: XmlElement, outer: Style): Style {
  const style = { ...outer };
  for (const name of INHERITED) style[name] = element.attribute(name) ?? outer[name];
  for (const declaration of element.attribute('style')?.split(';') ?? []) {
    const [name = '', value] = declaration.split(':');
    style[name.trim()] = value?.trim();
  }
  return style;
}

function matrixOf(transform: string): Matrix {
  const steps = Array.from(transform.matchAll(/(\w+)\(([^)]*)\)/g), ([, name, list]): Matrix => {
    const [a = 0, b, c = 0, d = 0, e = 0, f = 0] = numbersIn(list);
    if (name === 'translate') return moved(a, b ?? 0);
    if (name === 'scale') return scaled(a, b);
    return name === 'rotate' ? turned(a, { x: b ?? 0, y: c }) : [a, b ?? 0, c, d, e, f];
  });
  return combined(...steps);
}

function paintOf(style: Style, property: 'fill' | 'stroke'): Paint | undefined {
  const colour = toColour(style[property]);
  const opacity = (colour?.alpha ?? 0) * Number(style[`${property}-opacity`] ?? 1);
  return colour && opacity > 0 ? { colour: colour.hex, opacity } : undefined;
}

function strokeOf(style: Style): Stroke | undefined {
  const paint = paintOf(style, 'stroke');
  const width = parseFloat(style['stroke-width'] ?? '1');
  if (!paint || !(width > 0)) return undefined;
  const cap = (['round', 'square'] as const).find((name) => name === style['stroke-linecap']);
  const join = (['round', 'bevel'] as const).find((name) => name === style['stroke-linejoin']);
  return { ...paint, width, cap, join, dashes: numbersIn(style['stroke-dasharray']) };
}

function pathOf(element: XmlElement): Path {
  const length = (name: string): number => parseFloat(element.attribute(name) ?? '0');
  const point = (x: string, y: string): Point => ({ x: length(x), y: length(y) });
  const name = localName(element);
  if (name === 'path') return readPathData(element.attribute('d') ?? '');
  if (name === 'line') return polyline([point('x1', 'y1'), point('x2', 'y2')]);
  if (name === 'rect') {
    const box = { ...point('x', 'y'), width: length('width'), height: length('height') };
    return length('rx') > 0 ? roundedRectangle(box, length('rx')) : rectangle(box);
  }
  if (name === 'circle') {
    const radius = length('r');
    return ellipse({
      x: length('cx') - radius,
      y: length('cy') - radius,
      width: 2 * radius,
      height: 2 * radius,
    });
  }
  const values = numbersIn(element.attribute('points'));
  const points = values.flatMap((x, index) =>
    index % 2 === 0 ? { x, y: values[index + 1] ?? 0 } : [],
  );
  return name === 'polygon' ? polygon(points) : polyline(points);
}

function textMarks(element: XmlElement, style: Style, fonts: FontSet): Mark[] {
  const fill = paintOf(style, 'fill');
  if (!fill) return [];
  const size = parseFloat(style['font-size'] ?? '16');
  const text = fonts.shapeLine(element.text, {
    family: style['font-family']?.split(',')[0]?.replace(/['"]/g, '').trim() ?? 'sans-serif',
    isBold: style['font-weight'] === 'bold',
    isItalic: style['font-style'] === 'italic',
  });
  const x =
    Number(element.attribute('x') ?? 0) -
    text.width * size * (lookUp(ANCHORS, style['text-anchor'] ?? '') ?? 0);
  const y =
    Number(element.attribute('y') ?? 0) +
    (style['dominant-baseline'] === 'central' ? CENTRAL * size : 0);
  return [{ kind: 'text', text, x, y, size, fill }];
}

/** In the SVG's own units. */
export function readSvg(svg: string, fonts: FontSet): Mark[] {
  const root = parseXml(svg);
  const clipPaths = root.find((element) => localName(element) === 'clipPath');
  const clips = new Map(
    clipPaths.map((clip) => [`url(#${clip.attribute('id') ?? ''})`, clip.children.flatMap(pathOf)]),
  );

  function ownMarks(element: XmlElement, style: Style): Mark[] {
    const name = localName(element);
    if (name === 'svg' || name === 'g')
      return element.children.flatMap((child) => marksOf(child, style));
    if (name === 'text') return textMarks(element, style, fonts);
    const isEvenOdd = style['fill-rule'] === 'evenodd';
    const fill = name === 'line' ? undefined : paintOf(style, 'fill');
    return [{ kind: 'path', path: pathOf(element), fill, stroke: strokeOf(style), isEvenOdd }];
  }

  function marksOf(element: XmlElement, outer: Style): Mark[] {
    const marks = ownMarks(element, styleOf(element, outer));
    const transform = element.attribute('transform');
    const clip = clips.get(element.attribute('clip-path') ?? '');
    if (!transform && !clip) return marks;
    return [{ kind: 'group', marks, clip, matrix: transform ? matrixOf(transform) : undefined }];
  }

  return marksOf(root, { fill: 'black' });
}
