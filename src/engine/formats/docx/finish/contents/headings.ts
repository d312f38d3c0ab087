import type { XmlElement } from '../../package/xml.ts';
import type { Styles } from '../../styles.ts';

export interface Heading {
  paragraph: XmlElement;
  level: number;
  text: string;
  /** As its list shows it, such as "2.1". */
  number: string;
}

const ROMAN: [number, string][] = [
  [1000, 'm'],
  [900, 'cm'],
  [500, 'd'],
  [400, 'cd'],
  [100, 'c'],
  [90, 'xc'],
  [50, 'l'],
  [40, 'xl'],
  [10, 'x'],
  [9, 'ix'],
  [5, 'v'],
  [4, 'iv'],
  [1, 'i'],
];

function toRoman(number: number): string {
  const [value, letters] = ROMAN.find(([least]) => number >= least) ?? [];
  return value && letters && number < 10_000 ? letters + toRoman(number - value) : '';
}

/** a to z, then aa to zz, as Word counts. */
function toLetters(number: number): string {
  const letter = String.fromCharCode(97 + ((number - 1) % 26));
  return letter.repeat(Math.min(30, Math.max(0, Math.ceil(number / 26))));
}

export function formatNumber(number: number, format = 'decimal'): string {
  if (format === 'bullet' || format === 'none') return '';
  if (format === 'decimalZero') return String(number).padStart(2, '0');
  let lower = String(number);
  if (format.endsWith('Roman')) lower = toRoman(number);
  if (format.endsWith('Letter')) lower = toLetters(number);
  return format.startsWith('upper') ? lower.toUpperCase() : lower;
}

/** Counts along the numbered paragraphs of a document, as Word does when it shows them. */
class Counter {
  private readonly numbering: XmlElement | undefined;
  private readonly counts = new Map<XmlElement, number[]>();
  private readonly started = new Set<string>();

  constructor(numbering: XmlElement | undefined) {
    this.numbering = numbering;
  }

  next(listId: string, level: number): string {
    const children = this.numbering?.children ?? [];
    const list = children.find((child) => child.attribute('w:numId') === listId);
    const definition = children.find(
      (child) => child.attribute('w:abstractNumId') === (list?.value('w:abstractNumId') ?? ''),
    );
    if (!list || !definition || !(level >= 0 && level < 9)) return '';
    const at = (owner: XmlElement, index: number): XmlElement | undefined =>
      owner.children.find((child) => child.attribute('w:ilvl') === String(index));
    const levelAt = (index: number): XmlElement | undefined =>
      at(list, index)?.child('w:lvl') ?? at(definition, index);
    const startAt = (index: number): number => Number(levelAt(index)?.value('w:start') ?? 1);

    const counts = (this.counts.get(definition) ?? []).slice(0, level + 1);
    const restart = this.started.has(listId)
      ? undefined
      : at(list, level)?.value('w:startOverride');
    counts[level] =
      restart === undefined ? (counts[level] ?? startAt(level) - 1) + 1 : Number(restart);
    this.started.add(listId);
    this.counts.set(definition, counts);
    if (levelAt(level)?.value('w:numFmt') === 'bullet') return '';
    return (levelAt(level)?.value('w:lvlText') ?? '').replace(/%(\d)/g, (_place, digit: string) => {
      const index = Number(digit) - 1;
      return formatNumber(counts[index] ?? startAt(index), levelAt(index)?.value('w:numFmt'));
    });
  }
}

function textOf(element: XmlElement): string {
  if (element.name === 'w:t') return element.text;
  if (element.name === 'w:tab' || element.name === 'w:br') return ' ';
  if (/^(w:pPr|w:del|w:moveFrom|w:drawing|w:pict|mc:AlternateContent)$/.test(element.name))
    return '';
  return element.children.map(textOf).join('');
}

/** The body's paragraphs that have text and to which `levelOf` gives a level. */
export function findHeadings(
  root: XmlElement,
  styles: Styles,
  numbering: XmlElement | undefined,
  levelOf: (paragraph: XmlElement) => number,
): Heading[] {
  const counter = new Counter(numbering);
  return root.all('w:p').flatMap((paragraph) => {
    const item = styles.listLevel(paragraph);
    const number = item ? counter.next(item.listId, item.level) : '';
    const level = levelOf(paragraph);
    const text = level > 0 ? textOf(paragraph).replace(/\s+/g, ' ').trim() : '';
    const isInBox =
      text !== '' && paragraph.ancestors().some(({ name }) => name === 'w:txbxContent');
    return text === '' || isInBox ? [] : { paragraph, level, text, number };
  });
}
