import type { List, Marker } from '../../../../content/rich/model.ts';
import type { DocumentState } from '../../compile/document-state.ts';
import type { XmlElement } from '../../package/xml.ts';
import { measureOf } from '../room.ts';
import { emptyElement, indentation } from './properties.ts';
import { RichStyles } from './rich-styles.ts';

export const LEVELS = 9;
const STEP = 27;
const HANGING = 20;

/** Word's number format, and the label, in which `#` stands for the number. */
const LABELS: Record<Marker, [format: string, label: string]> = {
  disc: ['bullet', '•'],
  circle: ['bullet', '◦'],
  square: ['bullet', '▪'],
  none: ['none', ''],
  decimal: ['decimal', '#.'],
  'decimal-leading-zero': ['decimalZero', '#.'],
  'lower-alpha': ['lowerLetter', '#)'],
  'upper-alpha': ['upperLetter', '#)'],
  'lower-latin': ['lowerLetter', '#.'],
  'upper-latin': ['upperLetter', '#.'],
  'lower-roman': ['lowerRoman', '#.'],
  'upper-roman': ['upperRoman', '#.'],
};
const BULLETS: Marker[] = ['disc', 'circle', 'square'];

/** One level of a list definition. */
export interface Level {
  /** The inside of its `w:lvl`, after the start. */
  look: string;
  /** Where its text starts, and how far its label hangs out, in points. */
  indent: number;
  hanging: number;
  /** The template's paragraph style for such items. */
  style?: string;
}

/** A list of the document, and the inside of each of its levels. */
export interface Numbering {
  id: number;
  levels: string[];
}

/** The `w:lvl` elements that an option asks for, by whether a list is ordered. */
export type ChosenLevels = (isOrdered: boolean) => XmlElement[] | undefined;

export function levelInside({ look }: Level, start: number): string {
  return `<w:start w:val="${start}"/>${look}`;
}

/** A level of the template as one of ours, perhaps at another depth, and tied to no style. */
function copyLevel(level: XmlElement, depth: number, style?: string): Level {
  const from = Number(level.attribute('w:ilvl'));
  const look = level.children
    .filter(({ name }) => !/^w:(start|pStyle|lvlRestart)$/.test(name))
    .map(({ name, xml }) =>
      name === 'w:lvlText' ? xml.replace(`%${from + 1}`, `%${depth + 1}`) : xml,
    );
  const indent = level.child('w:pPr')?.child('w:ind');
  return {
    look: look.join(''),
    indent: measureOf(indent, 'w:left', 'w:start') ?? 0,
    hanging: measureOf(indent, 'w:hanging') ?? 0,
    style,
  };
}

/** The list definitions of one render. */
export class RichNumbering {
  private readonly document: DocumentState;
  private readonly styles: RichStyles;
  private readonly usual = new Map<string, Level>();
  /** Bullets don't count, so lists of them can share one numbering. */
  private readonly shared = new Map<string, Numbering>();

  constructor(document: DocumentState) {
    this.document = document;
    this.styles = document.feature(RichStyles);
  }

  /** The levels of one of the template's lists, by its number or by the name of a style that has it. */
  templateLevels(name: string): XmlElement[] | undefined {
    const lists = this.document.source.numbering?.root.children ?? [];
    const style = /^\d+$/.test(name) ? undefined : this.styles.find(name, 'paragraph', 'numbering');
    const id = style?.child('w:pPr')?.child('w:numPr')?.value('w:numId') ?? name;
    const list = lists.find((other) => other.attribute('w:numId') === id);
    const abstractId = list?.value('w:abstractNumId');
    if (!list || abstractId === undefined) return undefined;
    let definition = lists.find((other) => other.attribute('w:abstractNumId') === abstractId);
    const linked = definition?.value('w:numStyleLink');
    if (linked) definition = lists.find((other) => other.value('w:styleLink') === linked);
    return [...list.all('w:lvl'), ...(definition?.all('w:lvl') ?? [])];
  }

  levelFor({ isOrdered, marker }: List, depth: number, chosen: ChosenLevels): Level {
    const asked = chosen(isOrdered)?.find((level) => level.attribute('w:ilvl') === String(depth));
    if (asked && !marker) return copyLevel(asked, depth);
    const key = `${String(isOrdered)} ${depth} ${marker ?? ''}`;
    let level = this.usual.get(key);
    if (!level) {
      const styled = this.styledLevel(isOrdered, depth);
      const usual = isOrdered ? 'decimal' : (BULLETS[depth % BULLETS.length] ?? 'disc');
      level = (marker ? undefined : styled) ?? this.ownLevel(marker ?? usual, depth, styled);
      this.usual.set(key, level);
    }
    return level;
  }

  /** A list that counts anew from `start`. Its deeper levels look like the first lists inside it. */
  add(list: List, depth: number, start: number, chosen: ChosenLevels): Numbering {
    let model = list;
    let isCounting = list.isOrdered;
    const levels = Array.from({ length: LEVELS }, (_unused, at) => {
      const blocks = at > depth ? model.items.flatMap((item) => item.blocks) : [];
      const inner = blocks.find((block) => block.kind === 'list');
      model = inner ?? (at > depth ? { ...model, marker: undefined, start: 1, items: [] } : model);
      isCounting ||= model.isOrdered;
      return levelInside(this.levelFor(model, at, chosen), at === depth ? start : model.start);
    });
    const xml = levels.map((inside, at) => `<w:lvl w:ilvl="${at}">${inside}</w:lvl>`).join('');
    const known = isCounting ? undefined : this.shared.get(xml);
    if (known) return known;

    const { numbering } = this.document.additions;
    const definition = numbering.addDefinition(`<w:multiLevelType w:val="multilevel"/>${xml}`);
    const restart = `<w:lvlOverride w:ilvl="${depth}"><w:startOverride w:val="${start}"/></w:lvlOverride>`;
    const id = numbering.addList(`<w:abstractNumId w:val="${definition}"/>${restart}`);
    if (!isCounting) this.shared.set(xml, { id, levels });
    return { id, levels };
  }

  /** From Word's List Bullet and List Number styles, where the template has them. */
  private styledLevel(isOrdered: boolean, depth: number): Level | undefined {
    const base = isOrdered ? 'List Number' : 'List Bullet';
    const name = depth === 0 ? base : `${base} ${depth + 1}`;
    const style = this.styles.find(name, 'paragraph');
    const wanted = style?.child('w:pPr')?.child('w:numPr')?.value('w:ilvl') ?? '0';
    const level = this.templateLevels(name)?.find((other) => other.attribute('w:ilvl') === wanted);
    return level && copyLevel(level, depth, style?.attribute('w:styleId'));
  }

  private ownLevel(marker: Marker, depth: number, styled: Level | undefined): Level {
    const { isStrict } = this.document.additions;
    const [format, label] = LABELS[marker];
    const top = this.styledLevel(format !== 'bullet', 0);
    const indent = styled?.indent ?? (top?.indent ?? STEP) + STEP * depth;
    const hanging = Math.min(indent, HANGING);
    const look = [
      emptyElement('w:numFmt', { val: format }),
      emptyElement('w:lvlText', { val: label.replace('#', `%${depth + 1}`) }),
      `<w:pPr>${indentation(indent, -hanging, isStrict)}</w:pPr>`,
    ];
    return { look: look.join(''), indent, hanging, style: (styled ?? top)?.style };
  }
}
