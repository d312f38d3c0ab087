import type { XmlElement } from '../../package/xml.ts';

/** The copy of some cells that a chart keeps. Its workbook is not read. */
export interface Cells {
  /** A cell that is empty has no text. */
  texts: (string | undefined)[];
  areNumbers: boolean;
  formatCode?: string;
}

/** A series in Word has no more. */
const MOST_POINTS = 32_000;

export function childrenOf(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

export function textOf(parent: XmlElement | undefined, name: string): string | undefined {
  return parent?.child(name)?.attribute('val');
}

export function numberOf(parent: XmlElement | undefined, name: string): number | undefined {
  const number = parseFloat(textOf(parent, name) ?? '');
  return Number.isFinite(number) ? number : undefined;
}

export function isTrue(text: string): boolean {
  return text === '1' || text === 'true';
}

/** A setting that has no value is on. */
export function flagOf(parent: XmlElement | undefined, name: string): boolean | undefined {
  const setting = parent?.child(name);
  return setting && isTrue(setting.attribute('val') ?? '1');
}

export function numbersOf(cells: Cells | undefined): (number | null)[] {
  const numbers = cells?.texts.map((text) => (text?.trim() ? Number(text) : NaN)) ?? [];
  return numbers.map((number) => (Number.isFinite(number) ? number : null));
}

/** `source` is an element such as `c:val`. Of categories in several levels, it gives the finest. */
export function cellsOf(source: XmlElement | undefined): Cells | undefined {
  const [cache] = source?.find(({ name }) => /(Cache|Lit)$/.test(name)) ?? [];
  if (!cache) return undefined;
  const points = childrenOf(cache.child('c:lvl') ?? cache, 'c:pt');
  const byIndex = new Map(points.map((point) => [Number(point.attribute('idx')), point]));
  const declared = numberOf(cache, 'c:ptCount') ?? points.length;
  const formatCode = cache.child('c:formatCode')?.text;
  return {
    texts: Array.from(
      { length: Math.max(0, Math.min(declared, MOST_POINTS)) },
      (_, index) => byIndex.get(index)?.child('c:v')?.text,
    ),
    areNumbers: cache.name.startsWith('c:num'),
    formatCode: formatCode === 'General' ? undefined : formatCode,
  };
}

/** The text of a `c:tx` that refers to cells, or has a plain value. */
export function nameOf(text: XmlElement | undefined): string | undefined {
  return text?.child('c:v')?.text ?? cellsOf(text)?.texts.filter(Boolean).join(' ');
}

/** Nothing if the format is that of the cells. */
export function ownFormatOf(parent: XmlElement | undefined): string | undefined {
  const format = parent?.child('c:numFmt');
  return isTrue(format?.attribute('sourceLinked') ?? '')
    ? undefined
    : format?.attribute('formatCode');
}
