import { DASHES } from '../../../../content/charts/model.ts';
import type { ChartTextStyle, ChartTitle, Fill, Stroke } from '../../../../content/charts/model.ts';
import { UNITS_PER_DEGREE } from '../../content/picture.ts';
import type { XmlElement } from '../../package/xml.ts';
import { EMU_PER_POINT } from '../../units.ts';
import { mergeStyles } from '../write-look.ts';
import { cornerOf } from './layout.ts';
import { colourIn, meanOf, type Theme } from './theme.ts';
import { childrenOf, flagOf, isTrue, nameOf } from './values.ts';

/** Of the axes, gridlines and border of a chart that doesn't say. */
export const AUTOMATIC_LINE: Stroke = { colour: '868686' };

const PATTERN_OPACITY = 0.5;

function positive(text: string | undefined, unit: number): number | undefined {
  const number = Number(text ?? NaN);
  return number > 0 && Number.isFinite(number) ? number / unit : undefined;
}

/** A gradient or a pattern is given as one colour. */
function fillIn(properties: XmlElement | undefined, { colours }: Theme): Fill | undefined {
  if (properties?.child('a:noFill')) return { opacity: 0 };
  const pattern = colourIn(properties?.child('a:pattFill')?.child('a:fgClr'), colours);
  if (pattern) return { ...pattern, opacity: PATTERN_OPACITY };
  const stops = properties?.child('a:gradFill')?.all('a:gs') ?? [];
  if (stops.length > 0) return meanOf(stops.flatMap((stop) => colourIn(stop, colours) ?? []));
  return colourIn(properties?.child('a:solidFill'), colours);
}

/** `owner` is the element that has the `c:spPr`. */
export function fillOf(owner: XmlElement | undefined, theme: Theme): Fill | undefined {
  return fillIn(owner?.child('c:spPr'), theme);
}

/** Nothing if the line is automatic in all respects. */
export function strokeOf(owner: XmlElement | undefined, theme: Theme): Stroke | undefined {
  const line = owner?.child('c:spPr')?.child('a:ln');
  const fill = fillIn(line, theme);
  if (fill?.opacity === 0) return { width: 0 };
  const dash = line?.child('a:prstDash')?.attribute('val');
  const stroke = {
    colour: fill?.colour,
    width: positive(line?.attribute('w'), EMU_PER_POINT),
    dash: DASHES.find((known) => known === dash),
  };
  const given = Object.entries(stroke).filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

function fontIn(properties: XmlElement | undefined, theme: Theme): ChartTextStyle {
  const flag = (name: string): boolean | undefined => {
    const text = properties?.attribute(name);
    return text === undefined ? undefined : isTrue(text);
  };
  const face = properties?.child('a:latin')?.attribute('typeface');
  const ofTheme = face?.startsWith('+mj') ? theme.headingFont : theme.bodyFont;
  return {
    font: face?.startsWith('+') ? ofTheme : face,
    size: positive(properties?.attribute('sz'), 100),
    colour: fillIn(properties, theme)?.colour,
    bold: flag('b'),
    italic: flag('i'),
  };
}

/** That of the first run of a `c:txPr` or `c:rich`. */
function styleIn(body: XmlElement | undefined, theme: Theme): ChartTextStyle {
  const paragraph = body?.child('a:p');
  return mergeStyles(
    fontIn(paragraph?.child('a:pPr')?.child('a:defRPr'), theme),
    fontIn(paragraph?.child('a:r')?.child('a:rPr'), theme),
  );
}

export function textStyleOf(owner: XmlElement | undefined, theme: Theme): ChartTextStyle {
  return styleIn(owner?.child('c:txPr'), theme);
}

/** Word writes a turn of 1,000 degrees for "automatic". */
export function rotationIn(body: XmlElement | undefined): number | undefined {
  const degrees = Number(body?.child('a:bodyPr')?.attribute('rot') ?? NaN) / UNITS_PER_DEGREE;
  return Math.abs(degrees) <= 90 ? degrees : undefined;
}

function textIn(rich: XmlElement): string {
  const lineOf = (paragraph: XmlElement): string =>
    paragraph
      .find(({ name }) => name === 'a:t' || name === 'a:br')
      .map(({ name, text }) => (name === 'a:br' ? '\n' : text))
      .join('');
  return childrenOf(rich, 'a:p').map(lineOf).join('\n');
}

/** `usual` has the text and style of a title that names none. */
export function titleOf(title: XmlElement, usual: ChartTitle, theme: Theme): ChartTitle {
  const text = title.child('c:tx');
  const rich = text?.child('c:rich');
  const body = rich ?? title.child('c:txPr');
  return {
    text: rich ? textIn(rich) : (nameOf(text) ?? usual.text),
    style: mergeStyles(usual.style, styleIn(body, theme)),
    rotation: rotationIn(body),
    corner: cornerOf(title),
    overlays: flagOf(title, 'c:overlay'),
  };
}
