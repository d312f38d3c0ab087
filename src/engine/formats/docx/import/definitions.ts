import CRC32 from 'crc-32';
import { memoizeByObject } from '../../../evaluate/memoize.ts';
import type { DocumentState } from '../compile/document-state.ts';
import type { StyleType } from '../finish/added-styles.ts';
import type { Additions } from '../finish/additions.ts';
import type { XmlElement } from '../package/xml.ts';
import type { Guest } from './guest.ts';
import { transplant } from './namespaces.ts';
import { rewrite, type Changes, type Rules } from './rewrite.ts';

const STYLE_TYPES: StyleType[] = ['paragraph', 'character', 'table', 'numbering'];
const STYLE_REFERENCE = /^w:(pStyle|rStyle|tblStyle|basedOn|link|next)$/;
/** What names or identifies a definition in its own file, or points at what stays behind. */
const LEFT_BEHIND =
  /^w:(name|aliases|nsid|tmpl|styleLink|numStyleLink|lvlPicBulletId|rsid|\w+Change)$/;

/** What a render has taken from one file so far. */
class Taken {
  /** The id in the template for each of the file's. */
  readonly styleIds = new Map<string, string>();
  /** Those that the template lacked. */
  readonly addedStyles = new Set<string>();
  readonly definitionIds = new Map<XmlElement, number>();
  /** The lists that count on from one use of the file to the next. */
  readonly lastingLists = new Map<string, number>();
}

class TakenByFile {
  readonly files = new Map<string, Taken>();
}

/** The styles, lists or list definitions of a part, by name and id: `w:num 3`. */
const indexOf = memoizeByObject((root: XmlElement) => {
  const idOf = (child: XmlElement): string | undefined =>
    child.attribute('w:styleId') ??
    child.attribute('w:numId') ??
    child.attribute('w:abstractNumId');
  return new Map(root.children.map((child) => [`${child.name} ${idOf(child) ?? ''}`, child]));
});

function levelIn(parent: XmlElement, level: string): XmlElement | undefined {
  return parent.children.find((child) => child.attribute('w:ilvl') === level);
}

/** Brings over the styles and lists that one use of a document needs, which refer to each other. */
export class ImportedDefinitions {
  private readonly guest: Guest;
  private readonly additions: Additions;
  private readonly taken: Taken;
  private readonly listIds = new Map<string, number>();
  private readonly restarted = new Set<XmlElement>();
  private readonly rules: Rules = {
    replace: (element) => (LEFT_BEHIND.test(element.name) ? '' : this.replace(element)),
    change: (element) => this.change(element, true),
  };

  constructor(guest: Guest, document: DocumentState) {
    const { files } = document.feature(TakenByFile);
    this.guest = guest;
    this.additions = document.additions;
    this.taken = files.get(guest.key) ?? new Taken();
    files.set(guest.key, this.taken);
  }

  /** Drops a reference to a style that the document lacks, and a list's claim to one of the template's. */
  replace(element: XmlElement): string | undefined {
    if (!STYLE_REFERENCE.test(element.name)) return undefined;
    const id = element.attribute('w:val') ?? '';
    if (this.styleId(id) === undefined) return '';
    const isClaim = element.name === 'w:link' || element.parent?.name === 'w:lvl';
    return isClaim && !this.taken.addedStyles.has(id) ? '' : undefined;
  }

  /** `countsOn` says that a list which the element names doesn't start again with each use. */
  change(element: XmlElement, countsOn: boolean): Changes {
    const isList = element.name === 'w:numId';
    if (!isList && !STYLE_REFERENCE.test(element.name)) return {};
    const id = element.attribute('w:val') ?? '';
    if (!isList) return { 'w:val': this.styleId(id) };
    return { 'w:val': String(this.listId(id, element.parent?.value('w:ilvl') ?? '0', countsOn)) };
  }

  private find(type: 'styles' | 'numbering', name: string, id = ''): XmlElement | undefined {
    const { container, main } = this.guest;
    const [part] = container.related(main.path, type);
    return part && indexOf(part.root).get(`${name} ${id}`);
  }

  private inside(parent: XmlElement, children = parent.children): string {
    const { isStrict } = this.additions;
    return children
      .map((child) => transplant(rewrite(child, this.rules), parent, undefined, isStrict))
      .join('');
  }

  private styleId(id: string): string | undefined {
    const { styleIds, addedStyles } = this.taken;
    const style = styleIds.has(id) ? undefined : this.find('styles', 'w:style', id);
    if (!style) return styleIds.get(id);
    const { styles } = this.additions;
    const type = STYLE_TYPES.find((known) => known === style.attribute('w:type')) ?? 'paragraph';
    const newId = styles.ensure(type, style.value('w:name') ?? id, () => {
      addedStyles.add(id);
      return this.inside(style);
    });
    styleIds.set(id, newId);
    return newId;
  }

  /** A definition may only name a list style, whose own list has the levels. */
  private definitionOf(list: XmlElement | undefined): XmlElement | undefined {
    const of = (num: XmlElement | undefined): XmlElement | undefined =>
      this.find('numbering', 'w:abstractNum', num?.value('w:abstractNumId'));
    const own = of(list);
    const link = own?.value('w:numStyleLink');
    if (link === undefined) return own;
    const id = this.find('styles', 'w:style', link)?.all('w:numId')[0]?.attribute('w:val');
    return of(this.find('numbering', 'w:num', id)) ?? own;
  }

  private definitionId(definition: XmlElement): number {
    const known = this.taken.definitionIds.get(definition);
    if (known !== undefined) return known;
    // Word takes definitions with the same nsid for one.
    const sum = CRC32.str(`${this.guest.key} ${definition.attribute('w:abstractNumId') ?? ''}`);
    const nsid = (sum >>> 1).toString(16).toUpperCase().padStart(8, '0');
    const id = this.additions.numbering.addDefinition(
      `<w:nsid w:val="${nsid}"/>${this.inside(definition)}`,
    );
    this.taken.definitionIds.set(definition, id);
    return id;
  }

  /** 0 is no list. */
  private listId(id: string, level: string, countsOn: boolean): number {
    const known = this.listIds.get(id);
    if (known !== undefined) return known;
    const list = this.find('numbering', 'w:num', id);
    const definition = this.definitionOf(list);
    if (!list || !definition) return 0;

    // This brings over the styles of its levels, which may ask for this very list.
    const head = `<w:abstractNumId w:val="${this.definitionId(definition)}"/>`;
    const lasts = countsOn || levelIn(definition, level)?.value('w:numFmt') === 'bullet';
    // Lists of one definition count on from each other, so the first of each use starts again.
    const restarts = !lasts && !this.restarted.has(definition);
    const { lastingLists } = this.taken;
    const key = `${id} ${head}`;
    const newId =
      lastingLists.get(key) ??
      this.additions.numbering.addList(
        head + this.overrides(list, definition, restarts ? level : undefined),
      );
    if (lasts) lastingLists.set(key, newId);
    this.restarted.add(definition);
    this.listIds.set(id, newId);
    return newId;
  }

  /** Those that the list has, and one that makes a level start again. */
  private overrides(list: XmlElement, definition: XmlElement, level: string | undefined): string {
    const all = list.children.filter(({ name }) => name === 'w:lvlOverride');
    const own = level === undefined ? undefined : levelIn(list, level);
    if (level === undefined || own?.child('w:startOverride')) return this.inside(list, all);
    const start =
      Number((own?.child('w:lvl') ?? levelIn(definition, level))?.value('w:start')) || 0;
    const restart = `<w:startOverride w:val="${start}"/>${own ? this.inside(own) : ''}`;
    const others = this.inside(
      list,
      all.filter((other) => other !== own),
    );
    return `<w:lvlOverride w:ilvl="${Number(level) || 0}">${restart}</w:lvlOverride>${others}`;
  }
}
