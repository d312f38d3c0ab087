import { appendTo, type Additions } from '../finish/additions.ts';
import { Part } from '../package/package.ts';
import { declareWordPrefix, replacement, splice } from '../package/xml.ts';
import type { NoteKind } from '../view/model.ts';
import { withProperties } from './properties.ts';

/** The settings that the schema puts after `w:endnotePr`, and those of later versions of Word. */
const AFTER_ENDNOTES =
  /^(?!w:)|^w:(compat|docVars|rsids|attachedSchema|themeFontLang|clrSchemeMapping|doNotIncludeSubdocsInStats|doNotAutoCompressPictures|forceUpgrade|captions|readModeInkLockDown|smartTagType|shapeDefaults|doNotEmbedSmartTags|decimalSymbol|listSeparator)$/;

/** The settings, with endnotes at the end of their section and not of the document. */
function withEndnotesInSections(settings: Part): Part {
  const { root, path, text } = settings;
  const old = root.child('w:endnotePr');
  const xml = withProperties('w:endnotePr', old, { 'w:pos': '<w:pos w:val="sectEnd"/>' });
  const next = root.children.find(({ name }) => AFTER_ENDNOTES.test(name));
  const place = old ?? (next && { start: next.start, end: next.start });
  if (!place) return appendTo(settings, xml);
  return new Part(path, declareWordPrefix(splice(text, [replacement(place, xml)]), root));
}

/** The footnotes, endnotes and comments of all letters, each kind in the order of its references. */
export class MergedNotes {
  private readonly additions: Additions;
  private readonly kinds = new Map<NoteKind, { part: Part; firstId: number; notes: string[] }>();

  constructor(additions: Additions) {
    this.additions = additions;
  }

  /** The part that a kind goes into. */
  partFor(kind: NoteKind): Part {
    return this.of(kind).part;
  }

  /** The id for a footnote or endnote that is added next. LibreOffice finds them by their position. */
  nextId(kind: NoteKind): string {
    const { firstId, notes } = this.of(kind);
    return String(firstId + notes.length);
  }

  add(kind: NoteKind, xml: string): void {
    this.of(kind).notes.push(xml);
  }

  parts(): Part[] {
    const parts = Array.from(this.kinds.values(), ({ part, notes }) =>
      appendTo(part, notes.join('')),
    );
    if (this.kinds.has('endnote'))
      parts.push(withEndnotesInSections(this.additions.wordPart('settings')));
    return parts;
  }

  private of(kind: NoteKind): { part: Part; firstId: number; notes: string[] } {
    let known = this.kinds.get(kind);
    if (known) return known;
    const { additions } = this;
    if (kind !== 'comment') additions.notes.pathOf(kind);
    const part = additions.wordPart(`${kind}s`);
    const ids = part.root.children.map((separator) => Number(separator.attribute('w:id')));
    known = { part, firstId: Math.max(0, ...ids) + 1, notes: [] };
    this.kinds.set(kind, known);
    return known;
  }
}
