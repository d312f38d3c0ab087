import { memoizeByObject } from '../../../evaluate/memoize.ts';
import type { Additions } from '../finish/additions.ts';
import { innerXml, type XmlElement } from '../package/xml.ts';

interface List {
  num: XmlElement;
  definition: XmlElement;
  levels: XmlElement[];
}

/** By their ids. A definition may only name a list style, whose own definition has the levels. */
const listsIn = memoizeByObject((numbering: XmlElement): Map<string | undefined, List> => {
  const definitions = numbering.children.filter(({ name }) => name === 'w:abstractNum');
  const byId = new Map(definitions.map((each) => [each.attribute('w:abstractNumId'), each]));
  const lists = new Map<string | undefined, List>();
  for (const num of numbering.children.filter(({ name }) => name === 'w:num')) {
    const definition = byId.get(num.value('w:abstractNumId'));
    if (!definition) continue;
    const style = definition.value('w:numStyleLink');
    const linked =
      style === undefined
        ? undefined
        : definitions.find((each) => each.value('w:styleLink') === style);
    const levels = (linked ?? definition).children.filter(({ name }) => name === 'w:lvl');
    lists.set(num.attribute('w:numId'), { num, definition, levels });
  }
  return lists;
});

function overridesOf({ num }: List): XmlElement[] {
  return num.children.filter(({ name }) => name === 'w:lvlOverride');
}

function counts(list: List): boolean {
  const levels = [
    ...list.levels,
    ...overridesOf(list).flatMap((each) => each.child('w:lvl') ?? []),
  ];
  return levels.some((level) => level.value('w:numFmt') !== 'bullet');
}

/** The list's own overrides, with a start for every level. */
function restarting(list: List): string {
  const restart = (level: XmlElement): string => {
    const index = level.attribute('w:ilvl') ?? '0';
    const own = overridesOf(list).find((each) => each.attribute('w:ilvl') === index);
    if (own?.child('w:startOverride')) return own.xml;
    const start = Number((own?.child('w:lvl') ?? level).value('w:start')) || 0;
    return `<w:lvlOverride w:ilvl="${Number(index)}"><w:startOverride w:val="${start}"/>${own ? innerXml(own) : ''}</w:lvlOverride>`;
  };
  return list.levels.map(restart).join('');
}

/** The lists of the merged document. Definitions and lists of bullets are shared by all letters. */
export class MergedLists {
  private readonly additions: Additions;
  /** By their XML. */
  private readonly definitions = new Map<string, string | undefined>();
  private readonly bullets = new Map<string, string | undefined>();

  /** `numbering` is that of the first letter, which the document starts with. */
  constructor(additions: Additions, numbering: XmlElement | undefined) {
    this.additions = additions;
    for (const [id, list] of numbering ? listsIn(numbering) : []) {
      const inside = innerXml(list.definition);
      if (!this.definitions.has(inside))
        this.definitions.set(inside, list.definition.attribute('w:abstractNumId'));
      if (!counts(list)) this.bullets.set(this.insideOf(list, false), id);
    }
  }

  /** Gives the id in the merged document for each list of a further letter. */
  forLetter(numbering: XmlElement | undefined): (id: string) => string {
    const ids = new Map<string, string>();
    const restarted = new Set<XmlElement>();
    return (id) => {
      const list = numbering && listsIn(numbering).get(id);
      if (!list) return '0';
      // Lists of one definition count on from each other, so only a letter's first starts again.
      const newId = ids.get(id) ?? this.add(list, !restarted.has(list.definition));
      restarted.add(list.definition);
      ids.set(id, newId);
      return newId;
    };
  }

  private add(list: List, restarts: boolean): string {
    const { numbering } = this.additions;
    if (counts(list)) return String(numbering.addList(this.insideOf(list, restarts)));
    const inside = this.insideOf(list, false);
    const id = this.bullets.get(inside) ?? String(numbering.addList(inside));
    this.bullets.set(inside, id);
    return id;
  }

  private insideOf(list: List, restarts: boolean): string {
    const inside = innerXml(list.definition);
    const id =
      this.definitions.get(inside) ?? String(this.additions.numbering.addDefinition(inside));
    const overrides = restarts
      ? restarting(list)
      : overridesOf(list)
          .map(({ xml }) => xml)
          .join('');
    return `<w:abstractNumId w:val="${id}"/>${overrides}`;
  }
}
