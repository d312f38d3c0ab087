import { SIDES, type Border, type BySide } from '../../../../content/rich/model.ts';
import type { ParagraphFormat, Side, Width } from '../../../../content/rich/model.ts';
import { escapeXmlAttribute } from '../../package/xml.ts';
import { MOST_TWIPS } from '../../units.ts';

/** The XML of properties, by their names. */
export type Properties = Record<string, string>;

/** The schema's order, which Word insists on. */
const PARAGRAPH_ORDER =
  `pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs
  suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi
  adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection
  textAlignment textboxTightWrap outlineLvl rPr`
    .split(/\s+/)
    .map((name) => `w:${name}`);

const LINES = {
  none: 'nil',
  solid: 'single',
  dashed: 'dashed',
  dotted: 'dotted',
  double: 'double',
};

/** Twentieths of a point. */
export function twips(points: number): number {
  return Math.max(-MOST_TWIPS, Math.min(MOST_TWIPS, Math.round(points * 20)));
}

/** An element without content. Its attributes are named without their prefix. */
export function emptyElement(
  name: string,
  attributes: Record<string, string | number | undefined>,
): string {
  const given = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` w:${key}="${escapeXmlAttribute(String(value))}"`,
  );
  return `<${name}${given.join('')}/>`;
}

export function property(name: string, val: string | number): Properties {
  return { [name]: emptyElement(name, { val }) };
}

/** What the schema doesn't list, such as a section break or a tracked change, is left out. */
export function paragraphProperties(properties: Properties): string {
  const xml = PARAGRAPH_ORDER.map((name) => properties[name] ?? '').join('');
  return xml && `<w:pPr>${xml}</w:pPr>`;
}

export function shading(fill: string): string {
  return `<w:shd w:val="clear" w:color="auto" w:fill="${fill}"/>`;
}

/** Strict files have other names for left and right. */
export function sideName(side: Side, isStrict: boolean): string {
  if (!isStrict || side === 'top' || side === 'bottom') return side;
  return side === 'left' ? 'start' : 'end';
}

export function border(side: string, { line, width, colour }: Border, space = 0): string {
  const sz = Math.max(2, Math.min(96, Math.round(width * 8)));
  const look = line === 'none' ? {} : { sz, space, color: colour ?? 'auto' };
  return emptyElement(`w:${side}`, { val: LINES[line], ...look });
}

/** The XML for each side that has a value, in the schema's order. */
export function eachSide<T>(
  values: BySide<T> | undefined,
  write: (side: Side, value: T) => string,
): string {
  return SIDES.map((side) => (values?.[side] === undefined ? '' : write(side, values[side]))).join(
    '',
  );
}

/** In right-to-left text, Word's "left" is the side where lines start. */
export function justification(
  { align = 'start', isRightToLeft }: Pick<ParagraphFormat, 'align' | 'isRightToLeft'>,
  isStrict: boolean,
): string {
  if (align === 'center') return align;
  if (align === 'justify') return 'both';
  const isAtStart = align === 'start' || align === (isRightToLeft ? 'right' : 'left');
  return sideName(isAtStart ? 'left' : 'right', isStrict);
}

export function indentation(
  indent: number,
  firstLine: number | undefined,
  isStrict: boolean,
): string {
  const first =
    firstLine === undefined
      ? {}
      : { [firstLine < 0 ? 'hanging' : 'firstLine']: Math.abs(twips(firstLine)) };
  return emptyElement('w:ind', { [sideName('left', isStrict)]: twips(indent), ...first });
}

export type Spacing = Partial<Record<'before' | 'after' | 'line' | 'lineRule', string | number>>;

function lineSpacing(height: Width, isExact = false): Spacing {
  if ('share' in height) return { line: Math.round(height.share * 240), lineRule: 'auto' };
  return { line: twips(height.points), lineRule: isExact ? 'exact' : 'atLeast' };
}

/** What a format says, apart from its indent. `base` is the spacing that it changes. */
export function formatProperties(
  format: ParagraphFormat,
  base: Spacing,
  isStrict: boolean,
): Properties {
  const { align, isRightToLeft, background, spaceBefore, spaceAfter, lineHeight } = format;
  const properties = align ? property('w:jc', justification(format, isStrict)) : {};
  if (isRightToLeft !== undefined)
    Object.assign(properties, property('w:bidi', Number(isRightToLeft)));
  if (background) properties['w:shd'] = shading(background);
  const borders = eachSide(format.borders, (side, line) => border(side, line, 4));
  if (borders) properties['w:pBdr'] = `<w:pBdr>${borders}</w:pBdr>`;

  const spacing: Spacing = lineHeight ? lineSpacing(lineHeight, format.isLineExact) : {};
  if (spaceBefore !== undefined) spacing.before = twips(Math.max(0, spaceBefore));
  if (spaceAfter !== undefined) spacing.after = twips(Math.max(0, spaceAfter));
  if (Object.keys(spacing).length > 0)
    properties['w:spacing'] = emptyElement('w:spacing', { ...base, ...spacing });
  return properties;
}
