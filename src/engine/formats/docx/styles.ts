import type { Part } from './package/package.ts';
import type { XmlElement } from './package/xml.ts';

export const OFF = ['0', 'false', 'off', 'none'];
const LONGEST_CHAIN = 20;

export interface ListLevel {
  listId: string;
  level: number;
}

/** Answers what formatting applies to a paragraph or run, through its styles. */
export class Styles {
  private readonly part: Part | undefined;
  private byId: Map<string | undefined, XmlElement> | undefined;
  private readonly chains = new Map<string | undefined, XmlElement[]>();

  constructor(part: Part | undefined) {
    this.part = part;
  }

  paragraphProperty(paragraph: XmlElement, name: string): XmlElement | undefined {
    return firstProperty([paragraph, ...this.paragraphStyles(paragraph)], 'w:pPr', name);
  }

  /** Every value that applies, from the paragraph's own to that of its most basic style. */
  paragraphProperties(paragraph: XmlElement, name: string): XmlElement[] {
    const owners = [paragraph, ...this.paragraphStyles(paragraph)];
    return owners.flatMap((owner) => owner.child('w:pPr')?.child(name) ?? []);
  }

  runProperty(run: XmlElement, paragraph: XmlElement, name: string): XmlElement | undefined {
    const characterStyles = this.chain(run.child('w:rPr')?.value('w:rStyle'));
    return firstProperty(
      [run, ...characterStyles, ...this.paragraphStyles(paragraph)],
      'w:rPr',
      name,
    );
  }

  isOn(run: XmlElement, paragraph: XmlElement, name: string): boolean {
    const property = this.runProperty(run, paragraph, name);
    return property !== undefined && !OFF.includes(property.attribute('w:val') ?? '');
  }

  isHeading(paragraph: XmlElement): boolean {
    const outlineLevel =
      this.paragraphProperty(paragraph, 'w:outlineLvl')?.attribute('w:val') ?? '9';
    const styleName = this.paragraphStyles(paragraph)[0]?.value('w:name') ?? '';
    return outlineLevel !== '9' || /^(heading \d|title)$/i.test(styleName);
  }

  paragraphStyleName(paragraph: XmlElement): string | undefined {
    return this.paragraphStyles(paragraph)[0]?.value('w:name');
  }

  /** From 1 to 9 for a heading, else 0. */
  headingLevel(paragraph: XmlElement): number {
    const outlineLevel = this.paragraphProperty(paragraph, 'w:outlineLvl')?.attribute('w:val');
    if (outlineLevel !== undefined) return (Number(outlineLevel) + 1) % 10 || 0;
    return Number(/^heading (\d)$/i.exec(this.paragraphStyleName(paragraph) ?? '')?.[1] ?? 0);
  }

  /** The style that Word gives the paragraph after this one, if that is another. */
  nextStyle(paragraph: XmlElement): string | undefined {
    const [style] = this.paragraphStyles(paragraph);
    const next = style?.value('w:next');
    return next === style?.attribute('w:styleId') ? undefined : next;
  }

  listLevel(paragraph: XmlElement): ListLevel | undefined {
    // A style may give the level alone, and take the list from the style that it is based on.
    const numberings = this.paragraphProperties(paragraph, 'w:numPr');
    const [numbering] = numberings;
    const listId = numberings.map((other) => other.value('w:numId')).find(Boolean);
    if (!listId || listId === '0') return undefined;
    return { listId, level: Number(numbering?.value('w:ilvl') ?? 0) };
  }

  /** The indent that a paragraph's styles set over that of the list which they give it. */
  indentOverList(paragraph: XmlElement): XmlElement | undefined {
    const owners = [paragraph, ...this.paragraphStyles(paragraph)];
    const last = owners.findIndex((owner) =>
      owner.child('w:pPr')?.child('w:numPr')?.child('w:numId'),
    );
    return firstProperty(owners.slice(0, last + 1), 'w:pPr', 'w:ind');
  }

  private paragraphStyles(paragraph: XmlElement): XmlElement[] {
    return this.chain(paragraph.child('w:pPr')?.value('w:pStyle'));
  }

  /** The part is often larger than the document's body, so it is read only when a style matters. */
  private style(id: string | undefined): XmlElement | undefined {
    if (id === undefined) return undefined;
    this.byId ??= new Map(
      this.part?.root.children.map((style) => [style.attribute('w:styleId'), style]),
    );
    return this.byId.get(id);
  }

  /** A style, then the one that it is based on, and so on. */
  private chain(id: string | undefined): XmlElement[] {
    let chain = this.chains.get(id);
    if (chain) return chain;
    chain = [];
    for (
      let style = this.style(id);
      style && chain.length < LONGEST_CHAIN;
      style = this.style(style.value('w:basedOn'))
    ) {
      chain.push(style);
    }
    this.chains.set(id, chain);
    return chain;
  }
}

function firstProperty(owners: XmlElement[], group: string, name: string): XmlElement | undefined {
  for (const owner of owners) {
    const property = owner.child(group)?.child(name);
    if (property) return property;
  }
  return undefined;
}
