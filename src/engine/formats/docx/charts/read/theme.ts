import { colord } from 'colord';
import type { Fill } from '../../../../content/charts/model.ts';
import { toColour } from '../../../../content/measures.ts';
import { lookUp } from '../../../../look-up.ts';
import { UNITS_PER_DEGREE } from '../../content/picture.ts';
import type { XmlElement } from '../../package/xml.ts';

/** What a chart's colours and fonts refer to. */
export interface Theme {
  /** By the names that a chart uses, such as `accent1` and `tx1`. */
  colours: Record<string, string>;
  headingFont: string;
  bodyFont: string;
}

type Colour = ReturnType<typeof colord>;

/** What Word uses for a file that has no theme. */
const OFFICE_COLOURS: Record<string, string> = {
  dk1: '000000',
  lt1: 'FFFFFF',
  dk2: '44546A',
  lt2: 'E7E6E6',
  accent1: '4472C4',
  accent2: 'ED7D31',
  accent3: 'A5A5A5',
  accent4: 'FFC000',
  accent5: '5B9BD5',
  accent6: '70AD47',
  hlink: '0563C1',
  folHlink: '954F72',
};
const USUAL_MAPPING = { bg1: 'lt1', tx1: 'dk1', bg2: 'lt2', tx2: 'dk2' };
const GAMMA = 2.2;

/** A Strict file writes `65%` where a Transitional one has `65000`. */
function shareOf(element: XmlElement, attribute = 'val'): number {
  const text = element.attribute(attribute) ?? '';
  return (parseFloat(text) || 0) / (text.endsWith('%') ? 100 : 100_000);
}

/** Changes the light that each channel gives off, from 0 to 1. */
function withLight(colour: Colour, change: (light: number) => number): Colour {
  const { r, g, b, a } = colour.toRgb();
  const changed = (channel: number): number =>
    255 * Math.max(0, change((channel / 255) ** GAMMA)) ** (1 / GAMMA);
  return colord({ r: changed(r), g: changed(g), b: changed(b), a });
}

/** colord's own lighten and saturate don't round in between, which its toHsl does. */
function transformed(colour: Colour, step: XmlElement): Colour {
  const share = shareOf(step);
  const { r, g, b } = colour.toRgb();
  const lightness = (Math.max(r, g, b) + Math.min(r, g, b)) / 2 / 255;
  switch (step.name) {
    case 'a:lumMod':
      return colour.lighten(lightness * (share - 1));
    case 'a:lumOff':
      return colour.lighten(share);
    case 'a:satMod':
      return colour.saturate((colour.toHsl().s / 100) * (share - 1));
    case 'a:shade':
      return withLight(colour, (light) => light * share);
    case 'a:tint':
      return withLight(colour, (light) => 1 - (1 - light) * share);
    case 'a:alpha':
      return colour.alpha(share);
    default:
      return colour;
  }
}

function baseOf(element: XmlElement, colours: Theme['colours']): Colour | undefined {
  const value = element.attribute('val') ?? '';
  const parsed = (text: unknown): Colour | undefined => {
    const hex = toColour(text)?.hex;
    return hex === undefined ? undefined : colord(`#${hex}`);
  };
  switch (element.name) {
    case 'a:srgbClr':
      return parsed(value);
    case 'a:schemeClr':
      return Object.hasOwn(colours, value) ? parsed(colours[value]) : undefined;
    case 'a:sysClr':
      return parsed(element.attribute('lastClr') ?? (value === 'window' ? 'white' : 'black'));
    case 'a:prstClr':
      return parsed(
        value
          .replace(/^dk/, 'dark')
          .replace(/^lt/, 'light')
          .replace(/^med(?=[A-Z])/, 'medium'),
      );
    case 'a:scrgbClr': {
      const channel = (name: string): number => 255 * shareOf(element, name) ** (1 / GAMMA);
      return colord({ r: channel('r'), g: channel('g'), b: channel('b') });
    }
    case 'a:hslClr': {
      const h = Number(element.attribute('hue')) / UNITS_PER_DEGREE;
      return colord({ h, s: 100 * shareOf(element, 'sat'), l: 100 * shareOf(element, 'lum') });
    }
    default:
      return undefined;
  }
}

function fillWith(colour: Colour): Fill {
  const hex = colour.alpha(1).toHex().slice(1).toUpperCase();
  return colour.alpha() < 1 ? { colour: hex, opacity: colour.alpha() } : { colour: hex };
}

/** The colour that `holder`, such as an `a:solidFill`, has as its child. */
export function colourIn(
  holder: XmlElement | undefined,
  colours: Theme['colours'],
): Fill | undefined {
  const element = holder?.children[0];
  const base = element && baseOf(element, colours);
  if (!base) return undefined;
  return fillWith(element.children.reduce(transformed, base));
}

export function meanOf(fills: Fill[]): Fill | undefined {
  if (fills.length === 0) return undefined;
  const all = fills.map(({ colour = '', opacity = 1 }) =>
    colord(`#${colour}`).alpha(opacity).toRgb(),
  );
  const mean = (key: 'r' | 'g' | 'b' | 'a'): number =>
    all.reduce((sum, channels) => sum + channels[key], 0) / all.length;
  return fillWith(colord({ r: mean('r'), g: mean('g'), b: mean('b'), a: mean('a') }));
}

/** `themes` are roots of theme parts, a chart's own first. `mapping` is a chart's `c:clrMapOvr`. */
export function readTheme(themes: XmlElement[], mapping: XmlElement | undefined): Theme {
  const first = (name: string): XmlElement | undefined =>
    themes.flatMap((root) => root.all(name))[0];
  const scheme = first('a:clrScheme');
  const own = Object.fromEntries(
    Object.entries(OFFICE_COLOURS).map(([name, usual]) => [
      name,
      colourIn(scheme?.child(`a:${name}`), {})?.colour ?? usual,
    ]),
  );
  const colours = { ...own };
  for (const [name, usual] of [
    ...Object.keys(own).map((key) => [key, key] as const),
    ...Object.entries(USUAL_MAPPING),
  ])
    colours[name] = lookUp(own, mapping?.attribute(name) ?? usual) ?? '000000';
  const font = (name: string): string =>
    first(name)?.child('a:latin')?.attribute('typeface') ?? 'Calibri';
  return { colours, headingFont: font('a:majorFont'), bodyFont: font('a:minorFont') };
}
