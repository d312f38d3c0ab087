import { CHART_COLOURS, CHART_SIZES } from '../../../content/charts/defaults.ts';
import type { ChartTextStyle, ChartTitle, Fill, Stroke } from '../../../content/charts/model.ts';
import { startsRightToLeft } from '../../../content/direction.ts';
import { UNITS_PER_DEGREE } from '../content/picture.ts';
import { escapeXml, escapeXmlAttribute } from '../package/xml.ts';
import { EMU_PER_POINT } from '../units.ts';

/** In points. */
const WIDEST_LINE = 1584;

export const NO_FILL = '<a:noFill/>';
export const NO_LINE = `<a:ln>${NO_FILL}</a:ln>`;
export const UNBROKEN_BODY = '<a:bodyPr wrap="none"/><a:lstStyle/>';

/** An element of a chart with one value, or nothing if that is absent. */
export function setting(name: string, value: string | number | boolean | undefined): string {
  if (value === undefined) return '';
  return `<c:${name} val="${typeof value === 'boolean' ? Number(value) : value}"/>`;
}

export function wholeWithin(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, Math.round(value)));
}

export function fillXml(fill: Fill | undefined, usualColour: string): string {
  const { colour = usualColour, opacity = 1 } = fill ?? {};
  if (opacity === 0) return NO_FILL;
  const alpha = opacity < 1 ? `<a:alpha val="${Math.round(opacity * 100_000)}"/>` : '';
  return `<a:solidFill><a:srgbClr val="${colour}">${alpha}</a:srgbClr></a:solidFill>`;
}

export function lineXml(stroke: Stroke | undefined, usualColour: string): string {
  const { colour, width = CHART_SIZES.hairline, dash } = stroke ?? {};
  if (width === 0) return NO_LINE;
  const emu = Math.round(Math.min(width, WIDEST_LINE) * EMU_PER_POINT);
  const dashes = dash ? `<a:prstDash val="${dash}"/>` : '';
  return `<a:ln w="${emu}">${fillXml({ colour }, usualColour)}${dashes}<a:round/></a:ln>`;
}

export function shapeXml(...properties: string[]): string {
  return `<c:spPr>${properties.join('')}</c:spPr>`;
}

export function numberFormatXml(code: string | undefined): string {
  const linked = code === undefined ? 1 : 0;
  return `<c:numFmt formatCode="${escapeXmlAttribute(code ?? 'General')}" sourceLinked="${linked}"/>`;
}

/** Later styles go before earlier ones, in what they name. */
export function mergeStyles(...styles: (ChartTextStyle | undefined)[]): ChartTextStyle {
  const entries = styles.flatMap((style) => Object.entries<unknown>({ ...style }));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function fontXml(name: string, { size, bold, italic, colour, font }: ChartTextStyle): string {
  const hundredths = wholeWithin((size ?? CHART_SIZES.text) * 100, 100, 400_000);
  const face = font ? `<a:latin typeface="${escapeXmlAttribute(font)}"/>` : '';
  const attributes = `sz="${hundredths}" b="${bold ? 1 : 0}" i="${italic ? 1 : 0}"`;
  return `<${name} ${attributes}>${fillXml({ colour }, CHART_COLOURS.text)}${face}</${name}>`;
}

/** Word turns a chart's text by a right angle at most. */
export function bodyXml(rotation: number | undefined): string {
  if (rotation === undefined) return '<a:bodyPr/><a:lstStyle/>';
  const degrees = wholeWithin(((rotation + 540) % 360) - 180, -90, 90);
  return `<a:bodyPr rot="${degrees * UNITS_PER_DEGREE}" vert="horz"/><a:lstStyle/>`;
}

export function textStyleXml(style: ChartTextStyle, body = bodyXml(undefined)): string {
  return `<c:txPr>${body}<a:p><a:pPr>${fontXml('a:defRPr', style)}</a:pPr></a:p></c:txPr>`;
}

export function paragraphsXml(text: string, ofParagraph: string, ofRun: string): string {
  return text
    .split(/\r\n|[\r\n]/)
    .map((line) => `<a:p>${ofParagraph}<a:r>${ofRun}<a:t>${escapeXml(line)}</a:t></a:r></a:p>`)
    .join('');
}

export function titleXml(
  title: ChartTitle | undefined,
  usualStyle: ChartTextStyle,
  usualRotation?: number,
): string {
  if (!title) return '';
  const style = mergeStyles(usualStyle, title.style);
  const direction = startsRightToLeft(title.text) ? ' rtl="1"' : '';
  const ofParagraph = `<a:pPr${direction}>${fontXml('a:defRPr', style)}</a:pPr>`;
  const text = paragraphsXml(title.text, ofParagraph, fontXml('a:rPr', style));
  const body = bodyXml(title.rotation ?? usualRotation);
  return `<c:title><c:tx><c:rich>${body}${text}</c:rich></c:tx>${setting('overlay', false)}</c:title>`;
}
