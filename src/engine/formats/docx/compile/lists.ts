import { spansWithin } from '../../../syntax/span.ts';
import type { Section } from '../../../syntax/tag.ts';
import { restartsIn, type Layout, type ListItems } from '../../list-restarts.ts';
import type { Additions } from '../finish/additions.ts';
import type { XmlElement } from '../package/xml.ts';
import type { Paragraph } from '../view/model.ts';
import type { Plan } from './plan.ts';

/** A numbered list of the template. */
export interface NumberedList extends ListItems {
  id: string;
  paragraphs: Paragraph[];
  /** The inside of a `w:num` that makes the same list start again. */
  copyXml: string;
}

function describeList(
  numbering: XmlElement,
  id: string,
  items: { paragraph: Paragraph; level: number }[],
): NumberedList | undefined {
  const instance = numbering.children.find(
    (child) => child.name === 'w:num' && child.attribute('w:numId') === id,
  );
  const abstractId = instance?.value('w:abstractNumId');
  const abstract = numbering.children.find(
    (child) => child.attribute('w:abstractNumId') === abstractId,
  );
  if (!instance || !abstract) return undefined;

  const topLevel = items.reduce((top, { level }) => Math.min(top, level), Infinity);
  const isTop = (child: XmlElement): boolean => child.attribute('w:ilvl') === String(topLevel);
  const override = instance.children.find(isTop);
  const level = override?.child('w:lvl') ?? abstract.children.find(isTop);
  if (level?.value('w:numFmt') === 'bullet') return undefined;

  const start = Number(override?.value('w:startOverride') ?? level?.value('w:start') ?? 1);
  const others = instance.children.filter((child) => child !== override).map((child) => child.xml);
  const restart = `<w:lvlOverride w:ilvl="${topLevel}"><w:startOverride w:val="${start}"/>${override?.child('w:lvl')?.xml ?? ''}</w:lvlOverride>`;
  return {
    id,
    topItems: items.filter(({ level }) => level === topLevel).length,
    paragraphs: items.map(({ paragraph }) => paragraph),
    copyXml: others.join('') + restart,
  };
}

/** Numbered headings are no list: they count on through the whole document. */
function findLists({ source }: Plan, numbering: XmlElement): NumberedList[] {
  const itemsById = new Map<string, { paragraph: Paragraph; level: number }[]>();
  for (const paragraph of source.view.paragraphs) {
    const item = source.styles.listLevel(paragraph.element);
    if (!item) continue;
    const items = itemsById.get(item.listId) ?? [];
    itemsById.set(item.listId, items);
    items.push({ paragraph, level: item.level });
  }
  return [...itemsById]
    .filter(
      ([, items]) => !items.some(({ paragraph }) => source.styles.isHeading(paragraph.element)),
    )
    .flatMap(([id, items]) => describeList(numbering, id, items) ?? []);
}

function repeatsListItem({ source, sections }: Plan): boolean {
  return sections.some(({ extent }) =>
    spansWithin(source.view.paragraphs, extent).some(
      ({ element }) => source.styles.listLevel(element) !== undefined,
    ),
  );
}

/** For each section, the lists that start again with each of its passes. */
export function planRestarts(plan: Plan): Map<Section, NumberedList[]> {
  const { numbering } = plan.source;
  const lists = numbering && repeatsListItem(plan) ? findLists(plan, numbering.root) : [];
  const layout: Layout = {
    text: plan.source.view.text,
    paragraphs: plan.source.view.paragraphs,
    sections: plan.sections,
    tagsIn: (span) => plan.tagsIn(span),
    repeatsRows: (section) => plan.placementOf(section)?.kind === 'rows',
  };
  return new Map(
    plan.sections.map((section) => [
      section,
      lists.filter((list) => restartsIn(layout, section, list)),
    ]),
  );
}

/** The copies of lists that one render makes. */
export class ListCopies {
  private readonly additions: Additions;
  private readonly currentIds = new Map<NumberedList, string>();
  private readonly restarting = new Set<NumberedList>();

  constructor(additions: Additions) {
    this.additions = additions;
  }

  restart(list: NumberedList): void {
    if (this.currentIds.has(list)) this.restarting.add(list);
  }

  /** The id for the list's next item. */
  idFor(list: NumberedList): string {
    if (this.restarting.delete(list))
      this.currentIds.set(list, String(this.additions.numbering.addList(list.copyXml)));
    const id = this.currentIds.get(list) ?? list.id;
    this.currentIds.set(list, id);
    return id;
  }
}
