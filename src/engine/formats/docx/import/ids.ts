import type { IdPool } from '../compile/id-pool.ts';
import { RANGE_MARK, TRACKED_CHANGE } from '../markup.ts';
import { escapeXml, type XmlElement } from '../package/xml.ts';
import type { Changes } from './rewrite.ts';

const BOOKMARK_IN_FIELD = /(\b(?:REF|PAGEREF|NOTEREF)\s+|\\l\s+"?)([^\s"\\]+)/gi;
const LONGEST_BOOKMARK_PREFIX = 30;

function rangeOf(element: XmlElement): { key: string; side: string } | undefined {
  const [, kind, side = ''] = RANGE_MARK.exec(element.name) ?? [];
  return kind ? { key: `${kind} ${element.attribute('w:id') ?? ''}`, side } : undefined;
}

/** The ids of one copy of XML from outside. What points at an id within the copy follows it. */
export class FreshIds {
  private readonly document: IdPool;
  private readonly outer: FreshIds | undefined;
  /** By kind and old id, for the ranges that have both ends. */
  private readonly ranges = new Map<string, string>();
  private readonly bookmarks = new Map<string, string>();
  private readonly shapes = new Map<string, string>();

  /** `outer` has the bookmarks that the copy may point at without holding them. */
  constructor(document: IdPool, roots: readonly XmlElement[], outer?: FreshIds) {
    this.document = document;
    this.outer = outer;
    const starts = new Map<string, XmlElement>();
    for (const mark of roots.flatMap((root) => root.find(({ name }) => RANGE_MARK.test(name)))) {
      const { key = '', side } = rangeOf(mark) ?? {};
      const start = starts.get(key);
      if (side === 'Start') starts.set(key, mark);
      else if (start && !this.ranges.has(key)) this.addRange(key, start);
    }
  }

  /** Drops half a range, and leads a field to its bookmark's new name. */
  replace(element: XmlElement): string | undefined {
    const range = rangeOf(element);
    if (range && !this.ranges.has(range.key)) return '';
    if (element.name !== 'w:instrText') return undefined;
    return element.startTag + escapeXml(this.instruction(element.text)) + element.endTag;
  }

  change(element: XmlElement): Changes {
    const { name } = element;
    const { document } = this;
    const old = (attribute: string): string => element.attribute(attribute) ?? '';
    switch (name) {
      case 'w:p':
      case 'w:tr':
        return old('w14:paraId') ? { 'w14:paraId': undefined, 'w14:textId': undefined } : {};
      case 'wp:docPr':
        return { id: document.freshId() };
      case 'w:id':
        return { 'w:val': document.freshId() };
      case 'w:hyperlink':
        return { 'w:anchor': this.bookmark(old('w:anchor')) };
      case 'w:fldSimple':
        return { 'w:instr': this.instruction(old('w:instr')) };
      case 'o:OLEObject':
        return { ShapeID: this.shape(old('ShapeID')), ObjectID: document.freshId('_') };
      case 'w:control':
      case 'w:objectEmbed':
        return {
          'w:shapeid': this.shape(old('w:shapeid')),
          'w:shapeId': this.shape(old('w:shapeId')),
        };
    }
    if (TRACKED_CHANGE.test(name)) return { 'w:id': document.freshId() };
    if (name.startsWith('v:')) return this.shapeChanges(old('id'), old('type'));
    const range = rangeOf(element);
    return range
      ? { 'w:id': this.ranges.get(range.key), 'w:name': this.bookmark(old('w:name')) }
      : {};
  }

  /** The id for a comment, which its range has too. */
  commentId(id: string): string {
    return this.ranges.get(`commentRange ${id}`) ?? this.document.freshId();
  }

  /** A name stays if it is free, so that the template can link to it. */
  private addRange(key: string, start: XmlElement): void {
    this.ranges.set(key, this.document.freshId());
    const name = start.attribute('w:name');
    if (name !== undefined && !this.document.claim(name))
      this.bookmarks.set(name, this.document.freshId(`${name.slice(0, LONGEST_BOOKMARK_PREFIX)}_`));
  }

  private bookmark(name: string): string {
    return this.bookmarks.get(name) ?? this.outer?.bookmark(name) ?? name;
  }

  /** A field's instruction, with the new names of bookmarks. */
  instruction(text: string): string {
    return text.replace(
      BOOKMARK_IN_FIELD,
      (_all, sign: string, name: string) => sign + this.bookmark(name),
    );
  }

  private shape(id: string): string {
    return this.shapes.get(id) ?? id;
  }

  private shapeChanges(id: string, type: string): Changes {
    if (id === '') return type.startsWith('#') ? { type: `#${this.shape(type.slice(1))}` } : {};
    this.shapes.set(id, this.document.freshId(`${id}_`));
    return { ...this.shapeChanges('', type), id: this.shape(id) };
  }
}
