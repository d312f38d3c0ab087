import { FreshIds } from '../import/ids.ts';
import { declarationsAt, transplant } from '../import/namespaces.ts';
import { ImportedParts } from '../import/parts.ts';
import { rewrite, type Rules } from '../import/rewrite.ts';
import { textElement } from '../markup.ts';
import { namespaceOf } from '../package/namespaces.ts';
import type { Package, Part } from '../package/package.ts';
import { declareWordPrefix, type XmlElement } from '../package/xml.ts';
import type { Styles } from '../styles.ts';
import { NOTE_REFERENCES, type NoteKind } from '../view/model.ts';
import { notesPart } from '../view/stories.ts';
import { extentOf, type Extent } from './extent.ts';
import { LetterFields } from './fields.ts';
import { FootnoteMarks } from './footnote-marks.ts';
import type { HeaderKind } from './headers.ts';
import { NO_HEIGHT, withProperties } from './properties.ts';
import { sectionProperties } from './sections.ts';
import type { Shared } from './shared.ts';

/** Stands for the last section's properties until their place is known. XML can't hold it. */
const SECTION_PLACE = '\u0001';

const FORMATTING = new Set([
  'w:rPr',
  'w:tcPr',
  'w:trPr',
  'w:tblPr',
  'w:tblGrid',
  'w:tabs',
  'w:pBdr',
]);

/** With these, Word would show the first letter's properties in all. */
const BINDINGS = ['w:dataBinding', 'w15:dataBinding'];

/** A letter's body. `section` goes between the two halves; or, for the last letter, after both. */
export interface LetterXml {
  before: string;
  section: string;
  after: string;
}

/** One part of a letter, on its way into the part at `to`. */
interface Passage {
  from: Part;
  to: string;
  ids: FreshIds;
  replacements: Map<XmlElement, string>;
}

/** Text and formatting with no id in it, which is most of a letter and is copied as it is. */
function isPlain(element: XmlElement): boolean {
  const { name, children } = element;
  if (name === 'w:r') return children.every(isPlain);
  return name === 'w:t' || (FORMATTING.has(name) && !/:id\s*=/.test(element.xml));
}

/** One filled document on its way into the merged one. */
export class Letter {
  private readonly container: Package;
  private readonly main: Part;
  private readonly shared: Shared;
  private readonly body: XmlElement;
  private readonly extent: Extent;
  private readonly ids: FreshIds;
  private readonly parts: ImportedParts;
  private readonly fields: LetterFields;
  private readonly styles: Styles;
  private readonly listId: (id: string) => string;
  private readonly headerIds = new Map<string, string | undefined>();
  private readonly marks: { whole?: string; end?: string } = {};
  private footnoteMarks: FootnoteMarks | undefined;

  constructor(container: Package, main: Part, shared: Shared, isFirst: boolean) {
    const related = (type: string): Part | undefined => container.related(main.path, type)[0];
    this.container = container;
    this.main = main;
    this.shared = shared;
    this.body = main.root.child('w:body') ?? main.root;
    this.extent = extentOf(main, this.body);
    const notes = [...NOTE_REFERENCES.values()].flatMap((kind) => related(`${kind}s`)?.root ?? []);
    this.ids = new FreshIds(shared.ids, [this.body, ...notes]);
    this.parts = new ImportedParts(
      { container, main, key: '', isFromData: false },
      shared.additions,
    );
    this.listId = isFirst ? (id) => id : shared.lists.forLetter(related('numbering')?.root);
    this.styles = shared.styles.take(related('styles'), this.listId);
    this.fields = new LetterFields(
      {
        whole: () => (this.marks.whole ??= shared.ids.freshId('_Letter')),
        end: () => (this.marks.end ??= shared.ids.freshId('_LetterEnd')),
      },
      this.extent.sections.length === 1,
    );
  }

  toXml(): LetterXml {
    const { blocks, closing, sections, lastMarks, startsAfloat } = this.extent;
    const rules = this.rulesFor(
      this.passage(this.main, this.shared.additions.main.path, this.body),
    );
    const copy = (elements: XmlElement[]): string =>
      elements.map((element) => rewrite(element, rules)).join('');

    const opening = copy(blocks.filter((block) => block !== closing));
    const properties = closing
      ? this.paragraphProperties(closing, rules, { 'w:sectPr': SECTION_PLACE })
      : `<w:pPr>${NO_HEIGHT}${SECTION_PLACE}</w:pPr>`;
    const runs = copy([
      ...(closing?.children.filter(({ name }) => name !== 'w:pPr') ?? []),
      ...lastMarks,
    ]);
    const section = this.section(sections.length - 1);

    // Only now is it known which marks the fields of the body and the headers ask for.
    const [whole, end] = [this.bookmark(this.marks.whole), this.bookmark(this.marks.end)];
    const startTag = closing?.startTagWith(rules.change(closing)) ?? '<w:p>';
    const last = `${startTag}${properties}${runs}${end.join('')}${closing?.endTag ?? '</w:p>'}`;
    const [before = '', after = ''] = last.split(SECTION_PLACE);
    // LibreOffice loses the break before something that floats,
    const lead = startsAfloat ? `<w:p><w:pPr>${NO_HEIGHT}</w:pPr></w:p>` : '';
    // and the mark of the end if that of the whole letter takes in the last paragraph.
    return { before: lead + whole.join(opening) + before, section, after };
  }

  private bookmark(name: string | undefined): [string, string] {
    if (name === undefined) return ['', ''];
    const id = this.shared.ids.freshId();
    return [`<w:bookmarkStart w:id="${id}" w:name="${name}"/>`, `<w:bookmarkEnd w:id="${id}"/>`];
  }

  private passage(from: Part, to: string, root: XmlElement, ids = this.ids): Passage {
    return {
      from,
      to,
      ids,
      replacements: this.fields.changesIn(root, (text) => ids.instruction(text)),
    };
  }

  private rulesFor({ from, to, ids, replacements }: Passage): Rules {
    const rules: Rules = {
      replace: (element) =>
        replacements.get(element) ?? this.replace(element, rules) ?? ids.replace(element),
      change: (element) => ({ ...ids.change(element), ...this.parts.change(element, from, to) }),
    };
    return rules;
  }

  private replace(element: XmlElement, rules: Rules): string | undefined {
    const { name, parent } = element;
    if (isPlain(element)) return element.xml;
    if (name === 'w:pPr' && parent?.name === 'w:p') return this.paragraphProperties(parent, rules);
    if (name === 'w:sectPr') return this.section(this.extent.sections.indexOf(element));
    if (BINDINGS.includes(name) || this.extent.idleBreaks.has(element)) return '';
    const kind = NOTE_REFERENCES.get(name);
    return kind && this.noteReference(element, kind);
  }

  private paragraphProperties(
    paragraph: XmlElement,
    rules: Rules,
    changes: Record<string, string> = {},
  ): string {
    const item = this.styles.listLevel(paragraph);
    const id = item && this.listId(item.listId);
    if (item && id !== item.listId) {
      changes['w:numPr'] =
        `<w:numPr><w:ilvl w:val="${item.level}"/><w:numId w:val="${id ?? ''}"/></w:numPr>`;
      // A list that the paragraph names itself would override the indent of its style.
      const indent = this.styles.indentOverList(paragraph);
      if (indent) changes['w:ind'] = indent.xml;
    }
    return withProperties('w:pPr', paragraph.child('w:pPr'), changes, (child) =>
      rewrite(child, rules),
    );
  }

  private section(index: number): string {
    const { sections } = this.extent;
    const { additions, headers } = this.shared;
    const hasPrefix =
      declarationsAt(this.body).namespaces.get('r') === namespaceOf('r', additions.isStrict);
    return sectionProperties(sections[index], {
      headers,
      isFirst: index === 0,
      isLast: index === sections.length - 1,
      hasFootnotes: this.main.includes('footnoteReference'),
      hasEndnotes: this.main.includes('endnoteReference'),
      declaration: hasPrefix ? '' : ` ${additions.xmlns('r')}`,
      headerId: (kind, id) => {
        if (!this.headerIds.has(id)) this.headerIds.set(id, this.header(kind, id));
        return this.headerIds.get(id);
      },
    });
  }

  private header(kind: HeaderKind, id: string): string | undefined {
    const part = this.container.relationships(this.main.path).find((each) => each.id === id)?.part;
    if (!part) return undefined;
    return this.shared.headers.idOf(kind, part, this.parts, (path) => {
      const { root } = part;
      const ids = new FreshIds(this.shared.ids, [root], this.ids);
      const xml = rewrite(root, this.rulesFor(this.passage(part, path, root, ids)));
      return declareWordPrefix(root.source.slice(0, root.start) + xml, root);
    });
  }

  private noteReference(reference: XmlElement, kind: NoteKind): string {
    const { notes, additions } = this.shared;
    const oldId = reference.attribute('w:id') ?? '';
    const from = notesPart(this.container, this.main, kind);
    const note = from?.root.children.find((child) => child.attribute('w:id') === oldId);
    if (!from || !note) return '';
    const to = notes.partFor(kind);
    const id = { 'w:id': kind === 'comment' ? this.ids.commentId(oldId) : notes.nextId(kind) };
    const mark = kind === 'footnote' ? this.footnoteMark(reference) : undefined;
    const passage = this.passage(from, to.path, note);
    if (mark !== undefined) {
      for (const number of note.all('w:footnoteRef'))
        passage.replacements.set(number, textElement(mark));
    }
    const rules = this.rulesFor(passage);
    const xml =
      note.startTagWith(id) +
      note.children.map((block) => rewrite(block, rules)).join('') +
      note.endTag;
    notes.add(kind, transplant(xml, from.root, to.root, additions.isStrict));
    if (mark === undefined) return reference.startTagWith(id) + reference.endTag;
    return `<w:footnoteReference w:customMarkFollows="1" w:id="${id['w:id']}"/>${textElement(mark)}`;
  }

  private footnoteMark(reference: XmlElement): string | undefined {
    const [settings] = this.container.related(this.main.path, 'settings');
    return (this.footnoteMarks ??= new FootnoteMarks(this.extent.sections, settings)).next(
      reference,
    );
  }
}
