import { lookUp } from '../../../look-up.ts';
import type { XmlElement } from '../package/xml.ts';

/** Fields whose text Word works out. It is never a tag, and typing in it would be undone. */
const COMPUTED_FIELDS =
  /^(PAGE|NUMPAGES|SECTIONPAGES|SECTION|PAGEREF|NOTEREF|SEQ|DATE|TIME|(CREATE|SAVE|PRINT)DATE)$/;
const GENERATED_LISTS = /^(TOC|INDEX|TOA|BIBLIOGRAPHY)$/;

const MARK_NAMES: Record<string, string> = {
  'w:sym': 'symbol',
  'w:ruby': 'ruby',
  'w:ptab': 'tab',
  'w:object': 'object',
  'w:pgNum': 'PAGE',
  'w:footnoteRef': 'number',
  'w:endnoteRef': 'number',
  'm:oMath': 'equation',
  'm:oMathPara': 'equation',
};

export const LINE_BREAK_MARK = '↵';

export function mark(name: string): string {
  return `⟦${name}⟧`;
}

export function fieldName(instruction: string): string {
  return /[A-Za-z]+/.exec(instruction)?.[0].toUpperCase() ?? 'field';
}

export function isComputedField(instruction: string): boolean {
  return COMPUTED_FIELDS.test(fieldName(instruction));
}

export function isGeneratedList(instruction: string): boolean {
  return GENERATED_LISTS.test(fieldName(instruction));
}

/** A link shows as its text alone. */
export function fieldMark(instruction: string): string {
  const name = fieldName(instruction);
  return name === 'HYPERLINK' ? '' : mark(name);
}

export function isDrawing({ name }: XmlElement): boolean {
  return name === 'w:drawing' || name === 'w:pict' || name === 'mc:AlternateContent';
}

export function drawingName(drawing: XmlElement): string {
  const uri = drawing.all('a:graphicData')[0]?.attribute('uri') ?? '';
  if (/chart/i.test(uri)) return 'chart';
  if (/diagram/i.test(uri)) return 'diagram';
  return /picture/i.test(uri) || (!uri && drawing.all('v:imagedata').length > 0)
    ? 'picture'
    : 'shape';
}

/** What the text view shows for a leaf that is not text; empty for one that isn't seen on the page. */
export function markFor(node: XmlElement): string {
  if (node.name === 'w:br' || node.name === 'w:cr') {
    const type = node.attribute('w:type');
    return type === 'page' || type === 'column' ? mark(`${type} break`) : LINE_BREAK_MARK;
  }
  if (node.name === 'w:noBreakHyphen') return '‑';
  if (isDrawing(node)) return mark(drawingName(node));
  const name = lookUp(MARK_NAMES, node.name);
  return name ? mark(name) : '';
}
